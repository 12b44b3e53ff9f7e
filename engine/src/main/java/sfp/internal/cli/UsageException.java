package sfp.internal.cli;

import java.util.function.Supplier;
import sfp.SfpException;

/** Arguments that parse but make no sense, alone or together. The exit code is 2. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }

  /** Has the library read an argument, and takes its refusal as bad usage. */
  static <T> T from(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (SfpException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
