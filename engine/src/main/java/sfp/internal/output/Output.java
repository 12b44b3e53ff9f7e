package sfp.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A command's buffered output: standard output, or a file that appears only on {@link #commit}.
 * Closing without a commit, and a signal that ends the JVM, leave no file and keep an earlier one.
 *
 * <p>Failures name the destination, and a reader that has gone gives a {@link BrokenPipeException}.
 * One thread may use an instance.
 */
public final class Output extends OutputStream {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final OutputStream buffered;
  private final @Nullable ParallelGzip gzip;
  private final @Nullable AtomicFile file;
  private final @Nullable OutputStream device;
  private final @Nullable ShutdownHook cleanUp;

  private Output(
      String name,
      OutputStream target,
      int gzipThreads,
      @Nullable AtomicFile file,
      @Nullable OutputStream device) {
    this.name = name;
    this.gzip = gzipThreads > 0 ? new ParallelGzip(target, gzipThreads) : null;
    this.buffered = new BufferedOutputStream(gzip == null ? target : gzip, BUFFER);
    this.file = file;
    this.device = device;
    this.cleanUp = file == null ? null : new ShutdownHook(file::discard);
  }

  /** Returns an output to a stream, which is never closed. */
  public static Output to(OutputStream standardOutput) {
    return new Output("the output", standardOutput, 0, null, null);
  }

  /**
   * Opens an output to a file, at once, so that an unwritable path is found before any work is
   * done. A name that ends in {@code .gz} is compressed on up to {@code threads} threads. Devices
   * and named pipes are written in place.
   */
  public static Output to(Path path, int threads) throws IOException {
    String name = path.toString();
    int gzipThreads = name.endsWith(".gz") ? threads : 0;
    try {
      if (name.isEmpty() || Files.isDirectory(path)) {
        throw new FileSystemException(name, null, "Is a directory");
      }
      if (isStream(path)) {
        OutputStream device = Files.newOutputStream(path, StandardOpenOption.APPEND);
        return new Output(name, device, gzipThreads, null, device);
      }
      AtomicFile file = new AtomicFile(path);
      return new Output(name, file.stream(), gzipThreads, file, null);
    } catch (IOException e) {
      throw cannotWrite(name, e);
    }
  }

  /** Fails as {@link #to(Path, int)} would, but leaves nothing open and writes nothing. */
  public static void check(Path path) throws IOException {
    // Opening a named pipe and closing it again would end its reader.
    if (Files.isDirectory(path) || !isStream(path)) {
      to(path, 1).close();
    }
  }

  /** Names such as /dev/stdout may lead to a regular file, which must not be replaced. */
  private static boolean isStream(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    boolean descriptor =
        Files.isSymbolicLink(path)
            && (absolute.startsWith("/proc")
                || (absolute.startsWith("/dev") && !absolute.startsWith("/dev/shm")));
    return descriptor || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Writes text as UTF-8. */
  public void print(CharSequence text) throws IOException {
    write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void write(int value) throws IOException {
    try {
      buffered.write(value);
    } catch (IOException e) {
      throw explain(e);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      buffered.write(bytes, offset, length);
    } catch (IOException e) {
      throw explain(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      buffered.flush();
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** Declares the output complete: writes what is buffered, and gives a file its name. */
  public void commit() throws IOException {
    try {
      buffered.flush();
      if (gzip != null) {
        gzip.finish();
      }
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** Discards a file that was not committed. A stream gets what was written to it so far. */
  @Override
  public void close() throws IOException {
    try (device;
        cleanUp;
        file;
        gzip) {
      if (file == null) {
        flush();
      }
    }
  }

  private IOException explain(IOException failure) {
    return file == null && BrokenPipeException.explains(failure)
        ? new BrokenPipeException(failure)
        : cannotWrite(name, failure);
  }

  private static IOException cannotWrite(String name, IOException failure) {
    return new IOException("cannot write " + name + ": " + Reasons.of(failure), failure);
  }
}
