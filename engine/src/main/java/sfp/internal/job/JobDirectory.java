package sfp.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.SfpException;
import sfp.internal.Reasons;
import sfp.internal.run.RunDirectory;

/** A directory of run directories, as it was when it was listed. It may hold other files too. */
final class JobDirectory {
  /** Ledgers of version 1 named theirs {@code row-NNNN}, with a suffix until it was finished. */
  private static final Pattern NAME =
      Pattern.compile("shard-(0|[1-9][0-9]{0,6})|row-([0-9]{4,7})(?:\\.partial)?");

  private final Path path;
  private final NavigableMap<Integer, Path> present = new TreeMap<>();

  /** Lists a directory, which need not exist. */
  JobDirectory(Path path) {
    this.path = path;
    try {
      if (RunDirectory.isRun(path)) {
        throw new SfpException(path + " is the directory of a single run; choose another");
      } else if (Files.exists(path)) {
        for (Path entry : RunDirectory.list(path)) {
          Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
          if (name.matches()) {
            present.putIfAbsent(Integer.valueOf(name.group(name.group(1) == null ? 2 : 1)), entry);
          }
        }
      }
    } catch (IOException e) {
      throw new SfpException(Reasons.withFile(e), e);
    }
  }

  /** Returns the directory of a shard, which need not exist. */
  Path of(int shard) {
    return present.getOrDefault(shard, path.resolve("shard-" + shard));
  }

  /** Returns the shards that have a directory. */
  NavigableSet<Integer> present() {
    return present.navigableKeySet();
  }
}
