package sfp;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;
import sfp.internal.output.ParallelGzip;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Sink;
import sfp.internal.run.RunDirectory;

/**
 * A buffered stream into a file that appears only on {@link #commit}, as {@code -o} writes it.
 * Closing without a commit, and a signal that ends the JVM, leave no file and keep an earlier one.
 *
 * <pre>{@code
 * try (Output out = Output.to(Path.of("d7.txt.gz"), 4)) {
 *   Query.of(Classification.of(7)).write(Layout.of(Format.LINES), out);
 *   out.commit();
 * }
 * }</pre>
 *
 * <p>It never replaces a run directory's own file, or a file that a {@link Query} reads into it.
 * Nor does it replace an earlier file if all that was read into it was input with no polytope.
 *
 * <p>A failure names the destination, and has the system's own as its cause. One thread may use an
 * instance.
 */
public final class Output extends OutputStream {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final OutputStream buffered;
  private final @Nullable ParallelGzip gzip;
  private final @Nullable AtomicFile file;
  private final @Nullable OutputStream device;
  private @Nullable Path path;
  private boolean fedNothing;
  private boolean fedSome;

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
  }

  /** Returns an output to a stream such as standard output, which is never closed. */
  public static Output to(OutputStream stream) {
    return new Output("the output", stream, 0, null, null);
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
      if (RunDirectory.owns(AtomicFile.followLinks(path.toAbsolutePath()))) {
        throw new IOException("it is a run directory's own file");
      }
      Output output;
      if (isStream(path)) {
        OutputStream device = Files.newOutputStream(path, StandardOpenOption.APPEND);
        output = new Output(name, device, gzipThreads, null, device);
      } else {
        AtomicFile file = new AtomicFile(path);
        file.discardOnExit();
        output = new Output(name, file.stream(), gzipThreads, file, null);
      }
      output.path = path;
      return output;
    } catch (IOException e) {
      throw cannotWrite(name, e);
    }
  }

  /**
   * Fails as {@link #to(Path, int)} would, or if the file is one of these inputs under any name.
   * This leaves nothing open and writes nothing.
   */
  public static void check(Path path, List<Path> inputs) throws IOException {
    requireApart(path, inputs);
    // Opening a named pipe and closing it again would end its reader.
    if (Files.isDirectory(path) || !isStream(path)) {
      to(path, 1).close();
    }
  }

  private static void requireApart(Path path, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.isRegularFile(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        String alias = path.equals(input) ? "" : " " + input;
        throw new IOException(
            "cannot write " + path + ": it is also the input" + alias + "; choose another file");
      }
    }
  }

  /** Lets a pipeline write here, unless it reads this file. */
  Progress take(Pipeline pipeline, Sink writer) throws IOException {
    if (path != null) {
      requireApart(path, pipeline.source().files());
    }
    boolean reads = pipeline.source().isInput();
    Progress done = pipeline.write(writer);
    fedNothing |= reads && done.examined() == 0;
    fedSome |= !reads || done.examined() > 0;
    return done;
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

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      buffered.write(bytes, offset, length);
    } catch (IOException e) {
      throw cannotWrite(name, e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      buffered.flush();
    } catch (IOException e) {
      throw cannotWrite(name, e);
    }
  }

  /** Declares the output complete: writes what is buffered, and gives a file its name. */
  public void commit() throws IOException {
    try {
      if (fedNothing && !fedSome && file != null && file.replacesContent()) {
        throw new IOException("the input holds no polytope, so the file is left as it was");
      }
      buffered.flush();
      if (gzip != null) {
        gzip.finish();
      }
      if (file != null) {
        file.commit();
      }
    } catch (IOException e) {
      throw cannotWrite(name, e);
    }
  }

  /** Discards a file that was not committed. A stream gets what was written to it so far. */
  @Override
  public void close() throws IOException {
    try (device;
        file;
        gzip) {
      if (file == null) {
        flush();
      }
    }
  }

  private static IOException cannotWrite(String name, IOException failure) {
    return new IOException("cannot write " + name + ": " + Reasons.of(failure), failure);
  }
}
