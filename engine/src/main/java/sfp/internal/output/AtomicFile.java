package sfp.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written beside its target as {@code NAME.xxxxxxxx.partial} and renamed when it is
 * complete. Until then an earlier file of that name stays as it is.
 */
public final class AtomicFile implements Closeable {
  /** How the name of an unfinished file ends. */
  public static final String SUFFIX = ".partial";

  private static final int MAX_LINKS = 40;

  /** Characters of the target's name that fit in the temporary one, at three bytes each. */
  private static final int MAX_STEM = 78;

  private final Path target;
  private final Path temporary;
  private final WriteBehind stream;

  /** Starts a file. If {@code path} is a symbolic link, the file that it names is the target. */
  public AtomicFile(Path path) throws IOException {
    target = followLinks(path.toAbsolutePath());
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    if (!exists && !Files.notExists(target)) {
      // Neither: the name is too long, or the like. This throws the reason.
      Files.size(target);
    }
    String name = String.valueOf(target.getFileName());
    int stem = Math.min(MAX_STEM, name.codePointCount(0, name.length()));
    String tag = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    temporary =
        target.resolveSibling(
            name.substring(0, name.offsetByCodePoints(0, stem)) + "." + tag + SUFFIX);
    stream =
        new WriteBehind(
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
    if (exists) {
      copyPermissions();
    }
  }

  /** Returns an unbuffered stream into the file. It need not be closed. */
  public OutputStream stream() {
    return stream;
  }

  /** Returns whether a commit would replace a file that is not empty. */
  public boolean replacesContent() throws IOException {
    return Files.exists(target) && Files.size(target) > 0;
  }

  /** Puts the file on the disk and gives it its name. */
  public void commit() throws IOException {
    stream.sync();
    stream.close();
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    syncDirectory();
  }

  /** Has the unfinished file removed if a signal ends the JVM. */
  public void discardOnExit() {
    if (temporary.getFileSystem().equals(FileSystems.getDefault())) {
      temporary.toFile().deleteOnExit();
    }
  }

  /** Removes the file unless it was committed. */
  @Override
  public void close() throws IOException {
    try (stream) {
      Files.deleteIfExists(temporary);
    }
  }

  private void copyPermissions() {
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    try {
      if (view != null) {
        Files.setPosixFilePermissions(temporary, view.readAttributes().permissions());
      }
    } catch (IOException ignored) {
      // Some file systems have no permissions to keep.
    }
  }

  private void syncDirectory() {
    try (FileChannel directory = FileChannel.open(target.resolveSibling("."))) {
      directory.force(true);
    } catch (IOException ignored) {
      // Not every system can sync a directory; the rename is atomic all the same.
    }
  }

  /** Returns the name, which need not exist, that a chain of symbolic links ends in. */
  public static Path followLinks(Path path) throws IOException {
    Path current = path;
    for (int links = 0; Files.isSymbolicLink(current); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
      }
      current = current.resolveSibling(Files.readSymbolicLink(current));
    }
    return current;
  }
}
