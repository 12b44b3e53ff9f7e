package sfp.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import sfp.Balance;
import sfp.Ledger;
import sfp.SfpException;
import sfp.StoredRun;

/**
 * The arguments of {@code verify --balanced}, sorted by what they hold.
 *
 * @param lists the lists to read: the directories of each run that stores one, and then all files
 * @param collected the terms in ledgers and in the directories of counts
 */
record BalanceInputs(List<List<Path>> lists, Balance collected) {
  private static final byte[] LEDGER = "version,row,".getBytes(StandardCharsets.US_ASCII);

  static BalanceInputs of(List<Path> paths) {
    Balance collected = Balance.EMPTY;
    List<Path> files = new ArrayList<>();
    SortedMap<Integer, List<Path>> runs = new TreeMap<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        StoredRun run = StoredRun.read(List.of(path));
        run.requireSound();
        runs.computeIfAbsent(run.dimension(), unused -> new ArrayList<>()).add(path);
      } else if (isLedger(path)) {
        Ledger ledger = Ledger.read(path);
        collected = collected.plus(named(path, () -> Balance.of(ledger)));
      } else {
        files.add(path);
      }
    }
    List<List<Path>> lists = new ArrayList<>();
    for (List<Path> directories : runs.values()) {
      StoredRun run = StoredRun.read(directories);
      run.requireComplete();
      if (run.storesList()) {
        lists.add(directories);
      } else {
        collected = collected.plus(named(directories.get(0), () -> Balance.of(run)));
      }
    }
    if (!files.isEmpty()) {
      lists.add(files);
    }
    return new BalanceInputs(lists, collected);
  }

  private static Balance named(Path path, Supplier<Balance> reader) {
    try {
      return reader.get();
    } catch (SfpException e) {
      throw new SfpException(path + ": " + e.getMessage(), e);
    }
  }

  /** A pipe can be read only once, so it is taken for a list. */
  private static boolean isLedger(Path path) {
    if (path.toString().equals("-") || !Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(LEDGER.length), LEDGER);
    } catch (IOException e) {
      // The reader of lists says why.
      return false;
    }
  }
}
