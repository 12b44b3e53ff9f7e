package sfp.internal.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Tells that the reader of the output has gone, as after {@code | head}. That is no failure. */
final class BrokenPipe {
  private BrokenPipe() {}

  /** Java reports EPIPE only as the system's translated text, so this provokes one to compare. */
  static boolean explains(Throwable failure) {
    if (!(failure.getCause() instanceof IOException cause)) {
      return false;
    }
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException sample) {
      return Objects.equals(sample.getMessage(), cause.getMessage()) || explains(cause);
    }
  }
}
