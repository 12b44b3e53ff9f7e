package sfp.internal.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.SfpException;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;
import sfp.internal.run.Mark;
import sfp.internal.search.Position;

/**
 * Marks as text, each after the number of its shard. A ledger of version 1 has its marks only in
 * such a file, which has no checksums; so wherever a ledger has marks of its own, those count.
 */
public final class MarksFile {
  private MarksFile() {}

  /**
   * Returns the marks of each finished shard, from the ledger or else from the file, if it exists.
   *
   * @throws SfpException if the file is damaged, or its marks do not fit their shards
   */
  public static SortedMap<Integer, List<Mark>> read(LedgerFile ledger, Path file)
      throws IOException {
    SortedMap<Integer, SortedMap<Long, Mark>> inFile = new TreeMap<>();
    int number = 0;
    for (String line :
        Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.<String>of()) {
      number++;
      try {
        String[] parts = line.split(" ", 2);
        Mark mark = Mark.parse(parts[parts.length - 1]);
        // A shard that was computed again after a kill has its marks twice.
        inFile
            .computeIfAbsent(Integer.valueOf(parts[0]), key -> new TreeMap<>())
            .put(mark.steps(), mark);
      } catch (IllegalArgumentException e) {
        throw new SfpException(file + ", line " + number + " is no mark", e);
      }
    }
    SortedMap<Integer, List<Mark>> all = new TreeMap<>();
    for (Row row : ledger.finished()) {
      List<Mark> own = Mark.unpack(row.evidence().marks());
      List<Mark> marks =
          own.isEmpty()
              ? List.copyOf(inFile.getOrDefault(row.index(), new TreeMap<>()).values())
              : own;
      requireInOrder(row, marks, own.isEmpty() ? file : ledger.path());
      all.put(row.index(), marks);
    }
    return all;
  }

  private static void requireInOrder(Row row, List<Mark> marks, Path file) {
    List<Mark> all = new ArrayList<>(marks);
    all.add(new Mark(row.state().scope().to().toString(), row.state().totals().count(), 0));
    Position position = row.state().scope().from();
    long before = 0;
    for (Mark mark : all) {
      Position next = Position.parse(mark.position());
      if (mark.before() < before || next.compareTo(position) < 0) {
        throw new SfpException("the marks in " + file + " do not fit shard " + row.index());
      }
      position = next;
      before = mark.before();
    }
  }

  /** Writes the ledger's marks to the file, and keeps those there of shards that have none. */
  public static void update(LedgerFile ledger, Path file) throws IOException {
    try {
      SortedMap<Integer, List<Mark>> marks = read(ledger, file);
      try (AtomicFile target = new AtomicFile(file)) {
        Writer out = new BufferedWriter(new OutputStreamWriter(target.stream(), ISO_8859_1));
        for (Map.Entry<Integer, List<Mark>> shard : marks.entrySet()) {
          for (Mark mark : shard.getValue()) {
            out.write(shard.getKey() + " " + mark + "\n");
          }
        }
        out.flush();
        target.commit();
      }
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + Reasons.of(e), e);
    }
  }
}
