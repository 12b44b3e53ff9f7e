package sfp.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;

/**
 * What a run directory held when it was read, with every checksum verified.
 *
 * <p>A checkpoint holds the polytopes found since the one before, and a state that counts from the
 * start. The files therefore fit together exactly if they are of one run and the numbers add up.
 *
 * @param files the intact checkpoints, oldest first
 * @param last the state in the newest of them, or null if there is none
 * @param torn a last file that was cut short, whose work is to be done again
 */
public record RunDirectory(
    Path path, List<StoredFile> files, @Nullable Checkpoint last, @Nullable Path torn) {
  private static final String PREFIX = "checkpoint-";
  private static final Pattern CHECKPOINT = Pattern.compile(PREFIX + "[0-9]{6,18}");
  private static final int ATTEMPTS = 20;

  /** An intact checkpoint file and how many polytopes it holds. */
  record StoredFile(Path file, long polytopes) {
    /** Hands over the file's blocks. */
    void read(Consumer<Frame> blocks) {
      // A running process removes the files that hold nothing.
      if (polytopes == 0) {
        return;
      }
      try {
        if (CheckpointFile.read(file, blocks)
            .filter(now -> now.polytopes() == polytopes)
            .isEmpty()) {
          throw CheckpointFile.damaged(file, "it changed while it was read");
        }
      } catch (IOException e) {
        throw new SfpException(Reasons.withFile(e), e);
      }
    }
  }

  /** Reads a directory, which a process may be writing to. */
  public static RunDirectory read(Path path) throws IOException {
    for (int attempt = 1; ; attempt++) {
      List<Path> files = checkpoints(path);
      try {
        return verify(path, files);
      } catch (NoSuchFileException | SfpException e) {
        // A running process adds and removes files while they are listed and read.
        if (attempt == ATTEMPTS || files.equals(checkpoints(path))) {
          throw e;
        }
      }
    }
  }

  /** Reads a directory that must be absent, empty or of this run. */
  static RunDirectory readOwn(Path path, RunSpec spec) {
    if (!Files.isDirectory(path)) {
      if (Files.exists(path)) {
        throw new SfpException(path + " is not a directory");
      }
      return new RunDirectory(path, List.of(), null, null);
    }
    try {
      if (!isRun(path) && !list(path).stream().allMatch(file -> file.endsWith("lost+found"))) {
        throw new SfpException(path + " is neither empty nor a run directory; choose another");
      }
      RunDirectory directory = read(path);
      if (directory.last != null && !directory.last.spec().equals(spec)) {
        throw new SfpException(
            "%s holds another run: \"%s\", not \"%s\""
                .formatted(path, directory.last.spec().command(), spec.command()));
      }
      return directory;
    } catch (IOException e) {
      throw new SfpException(Reasons.withFile(e), e);
    }
  }

  /** Returns whether a checkpoint says that the shard is complete. */
  public boolean isFinished() {
    return last != null && last.isFinished();
  }

  /** Returns whether a run was ever started in a directory. */
  public static boolean isRun(Path path) throws IOException {
    return Files.isDirectory(path)
        && (Files.isRegularFile(path.resolve(RunLock.NAME)) || !checkpoints(path).isEmpty());
  }

  /**
   * Returns whether a file, if it were written, would be a run's lock or one of its checkpoints.
   */
  public static boolean owns(Path file) throws IOException {
    // Some file systems ignore case.
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return (name.equals(RunLock.NAME) || CHECKPOINT.matcher(name).matches())
        && isRun(file.resolveSibling("."));
  }

  /** Returns the entries of a directory, sorted. */
  public static List<Path> list(Path path) throws IOException {
    try (Stream<Path> entries = Files.list(path)) {
      return entries.sorted().toList();
    }
  }

  /** Deletes the checkpoints that a killed process was writing. */
  static void removeUnfinished(Path path) throws IOException {
    for (Path file : list(path)) {
      String name = String.valueOf(file.getFileName());
      if (CHECKPOINT.matcher(name).lookingAt() && name.endsWith(AtomicFile.SUFFIX)) {
        Files.delete(file);
      }
    }
  }

  /** Returns the number of the next checkpoint, which takes the place of a torn one. */
  long nextNumber() {
    if (torn != null) {
      return number(torn);
    }
    return files.isEmpty() ? 0 : number(files.get(files.size() - 1).file) + 1;
  }

  Path file(long number) {
    return path.resolve(String.format(Locale.ROOT, "%s%06d", PREFIX, number));
  }

  private static long number(Path file) {
    return Long.parseLong(String.valueOf(file.getFileName()).substring(PREFIX.length()));
  }

  private static List<Path> checkpoints(Path path) throws IOException {
    return list(path).stream()
        .filter(file -> CHECKPOINT.matcher(String.valueOf(file.getFileName())).matches())
        .sorted(Comparator.comparingLong(RunDirectory::number))
        .toList();
  }

  private static RunDirectory verify(Path path, List<Path> files) throws IOException {
    List<StoredFile> entries = new ArrayList<>();
    Checkpoint last = null;
    long stored = 0;
    for (Path file : files) {
      Optional<CheckpointFile.Summary> summary = CheckpointFile.read(file, block -> {});
      if (summary.isEmpty()) {
        if (entries.size() == files.size() - 1) {
          return new RunDirectory(path, entries, last, file);
        }
        throw CheckpointFile.damaged(file, "it has the wrong length");
      }
      Checkpoint state = summary.get().state();
      stored += summary.get().polytopes();
      if (last != null
          && !(state.spec().equals(last.spec()) && state.scope().equals(last.scope()))) {
        throw CheckpointFile.damaged(file, "it belongs to another run than the one before it");
      } else if (stored < state.stored()) {
        throw new SfpException(
            "a checkpoint before "
                + file
                + " is missing. Restore it, or delete this and the later checkpoints to recompute"
                + " from there");
      } else if (stored > state.stored()) {
        throw CheckpointFile.damaged(file, "it repeats polytopes of an earlier checkpoint");
      }
      entries.add(new StoredFile(file, summary.get().polytopes()));
      last = state;
    }
    return new RunDirectory(path, entries, last, null);
  }
}
