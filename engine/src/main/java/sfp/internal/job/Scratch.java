package sfp.internal.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import sfp.internal.Reasons;
import sfp.internal.run.RunDirectory;

/** Temporary run directories, for shards that have no lasting one. Any thread may use it. */
final class Scratch implements Closeable {
  private @Nullable Path root;

  /** Returns the place for a shard, which does not exist yet. */
  synchronized Path of(int shard) throws IOException {
    if (root == null) {
      try {
        root = Files.createTempDirectory("sfp-job");
      } catch (IOException e) {
        throw new IOException(
            "cannot make a temporary directory: " + Reasons.of(e) + "; give --run-dir", e);
      }
    }
    return root.resolve("shard-" + shard);
  }

  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      for (Path entry : RunDirectory.list(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }

  @Override
  public synchronized void close() throws IOException {
    if (root != null) {
      delete(root);
    }
  }
}
