package sfp.internal.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import sfp.internal.read.Input;

/**
 * Tells how much of some files has been dealt with. The parser runs ahead of the workers, so the
 * share of the bytes that are read is scaled by that of the records that are checked.
 */
final class ReadMeter {
  private final long size;
  private final LongAdder checked = new LongAdder();
  private long bytes;
  private long parsed;

  ReadMeter(List<Input> inputs) {
    size = sizeOf(inputs);
  }

  /** Returns 0 if an input is a stream or a pipe, or cannot be read. */
  private static long sizeOf(List<Input> inputs) {
    long sum = 0;
    for (Input input : inputs) {
      Path file = input.file();
      if (file == null || !Files.isRegularFile(file)) {
        return 0;
      }
      try {
        sum += Files.size(file);
      } catch (IOException reportedWhenRead) {
        return 0;
      }
    }
    return sum;
  }

  boolean knowsShare() {
    return size > 0;
  }

  double share() {
    return Math.min(1, (double) bytes / size) * (parsed == 0 ? 1 : (double) checked.sum() / parsed);
  }

  void countParsed() {
    parsed++;
  }

  /** Workers may call this; all else is for the thread that parses. */
  void countChecked() {
    checked.increment();
  }

  /** Returns the same bytes, counted as they are read. */
  InputStream counting(InputStream file) {
    return new FilterInputStream(file) {
      @Override
      public int read() throws IOException {
        int value = in.read();
        bytes += value < 0 ? 0 : 1;
        return value;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        bytes += Math.max(0, count);
        return count;
      }
    };
  }
}
