package sfp.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** The reader of the output has gone, as after {@code | head}. That is no failure. */
public final class BrokenPipeException extends IOException {
  private static final long serialVersionUID = 1L;

  BrokenPipeException(IOException cause) {
    super("broken pipe", cause);
  }

  /** Java reports EPIPE only as the system's translated text, so this provokes one to compare. */
  static boolean explains(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException sample) {
      return Objects.equals(sample.getMessage(), failure.getMessage());
    }
  }
}
