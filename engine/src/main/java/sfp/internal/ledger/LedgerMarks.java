package sfp.internal.ledger;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import sfp.SfpException;
import sfp.internal.search.Position;

/** Reads what {@code scripts/ledger run --marks} wrote, so that an index needs no second search. */
final class LedgerMarks {
  private LedgerMarks() {}

  /**
   * Returns the marks of a whole order, counted from its start.
   *
   * @throws SfpException unless the ledger is complete and the marks fit into its rows
   */
  static List<Mark> read(Path ledger, Path marksFile) throws IOException {
    Map<String, SortedMap<Double, Mark>> byRow = byRow(marksFile);
    List<Mark> marks = new ArrayList<>();
    Mark start = new Mark(Position.START.toString(), 0, 0);
    try (Reader text = Files.newBufferedReader(ledger);
        CSVParser rows = CSVFormat.DEFAULT.builder().setHeader().get().parse(text)) {
      for (CSVRecord row : rows) {
        if (!row.get("start").equals(start.position())) {
          throw new SfpException(ledger + " has a gap before row " + row.get("row"));
        }
        marks.add(start);
        for (Mark mark : byRow.getOrDefault(row.get("row"), new TreeMap<>()).values()) {
          marks.add(after(start, mark));
        }
        start = after(start, mark(row.get("end"), row.get("polytopes"), row.get("steps")));
      }
    }
    if (!start.position().equals(Position.END.toString())) {
      throw new SfpException(ledger + " lacks its last row");
    }
    marks.add(start);
    for (int i = 1; i < marks.size(); i++) {
      if (!isInOrder(marks.get(i - 1), marks.get(i))) {
        throw new SfpException(marksFile + " does not fit at " + marks.get(i).position());
      }
    }
    return marks;
  }

  /** A row that was computed again after a kill has its marks twice. */
  private static Map<String, SortedMap<Double, Mark>> byRow(Path file) throws IOException {
    Map<String, SortedMap<Double, Mark>> byRow = new HashMap<>();
    for (String line : Files.readAllLines(file)) {
      String[] fields = line.split(" ", -1);
      if (fields.length != 4) {
        throw new SfpException(file + " has a line that is no mark: " + line);
      }
      Mark mark = mark(fields[3], fields[2], fields[1]);
      byRow.computeIfAbsent(fields[0], row -> new TreeMap<>()).put(mark.work(), mark);
    }
    return byRow;
  }

  private static Mark mark(String position, String polytopes, String steps) {
    return new Mark(position, Long.parseLong(polytopes), Double.parseDouble(steps));
  }

  private static Mark after(Mark start, Mark offset) {
    return new Mark(
        offset.position(), start.before() + offset.before(), start.work() + offset.work());
  }

  private static boolean isInOrder(Mark first, Mark second) {
    return first.before() <= second.before()
        && first.work() <= second.work()
        && Position.parse(first.position()).compareTo(Position.parse(second.position())) <= 0;
  }
}
