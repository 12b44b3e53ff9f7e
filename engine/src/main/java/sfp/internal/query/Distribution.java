package sfp.internal.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/**
 * Counts polytopes by their values in some columns. Values are kept as the text of their CSV cells,
 * so counts can be stored and added up. Only the thread that feeds the sink may use the counts.
 */
public final class Distribution implements Sink<Distribution.Tally> {
  private static final Pattern SEPARATORS = Pattern.compile("[\\[\\],]+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(/[1-9][0-9]*)?");

  private final List<Column> columns;
  private final Map<List<String>, Long> counts = new HashMap<>();

  /**
   * Creates an empty distribution.
   *
   * @throws sfp.SfpException if a name is unknown or repeated
   */
  public Distribution(List<String> columns) {
    this.columns = Column.named(columns);
  }

  /** Returns a view of how often each list of values occurred, in no order. */
  public Map<List<String>, Long> counts() {
    return Collections.unmodifiableMap(counts);
  }

  /** Counts {@code count} more polytopes with these values. */
  public void add(List<String> values, long count) {
    if (values.size() != columns.size()) {
      throw new IllegalArgumentException(values + " are not values of " + columns);
    }
    counts.merge(List.copyOf(values), count, Math::addExact);
  }

  /** Returns a copy of the counts, in increasing order of the values. */
  public Map<List<String>, Long> sorted() {
    Map<List<String>, Long> sorted = new LinkedHashMap<>();
    counts.entrySet().stream()
        .map(entry -> new Row(entry.getKey(), entry.getValue()))
        .sorted(Row::compare)
        .forEachOrdered(row -> sorted.put(row.values, row.count));
    return sorted;
  }

  /** Returns CSV with a header, or else a table for a person, which ends with the total. */
  public String render(boolean csv) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(with(columns.stream().map(Column::label).toList(), "count"));
    sorted().forEach((values, count) -> lines.add(with(values, count.toString())));
    if (csv) {
      return lines.stream().map(Distribution::csvLine).collect(Collectors.joining());
    }
    List<String> last = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    last.set(0, "total");
    lines.add(with(last, Long.toString(counts.values().stream().mapToLong(n -> n).sum())));
    return aligned(lines);
  }

  private static List<String> with(List<String> cells, String last) {
    List<String> line = new ArrayList<>(cells);
    line.add(last);
    return line;
  }

  private static String csvLine(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.startsWith("[") ? '"' + cell + '"' : cell)
        .collect(Collectors.joining(",", "", "\n"));
  }

  private String aligned(List<List<String>> lines) {
    int[] widths = new int[columns.size() + 1];
    Arrays.setAll(widths, i -> lines.stream().mapToInt(l -> l.get(i).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        boolean isList = i < columns.size() && columns.get(i).type().depth() > 0;
        text.append(i > 0 ? "  " : "")
            .append(isList ? line.get(i) + padding : padding + line.get(i));
      }
      text.append('\n');
    }
    return text.toString();
  }

  @Override
  public Tally newBatch() {
    return new Tally();
  }

  @Override
  public boolean needsRanks() {
    return columns.stream().anyMatch(Column::needsRank);
  }

  @Override
  public void accept(Tally tally, long base) {
    tally.counted.forEach(this::add);
    for (Pending pending : tally.waiting) {
      add(values(pending.ranked(base)), 1);
    }
  }

  private List<String> values(CatalogueEntry entry) {
    String[] values = new String[columns.size()];
    Arrays.setAll(values, i -> columns.get(i).text(entry));
    return List.of(values);
  }

  /** The counts of one batch. */
  public final class Tally implements Batch {
    private final Map<List<String>, Long> counted = new HashMap<>();
    private final List<Pending> waiting = new ArrayList<>();

    private Tally() {}

    @Override
    public void add(Polytope polytope, long offset) {
      CatalogueEntry entry = new CatalogueEntry(polytope);
      if (offset == NO_RANK || columns.stream().allMatch(c -> c.readyWithoutRank(entry))) {
        counted.merge(values(entry), 1L, Long::sum);
        return;
      }
      Column.prepare(columns, entry);
      waiting.add(new Pending(entry, offset));
    }

    @Override
    public long bytes() {
      return (long) Pending.BYTES * (counted.size() + waiting.size());
    }
  }

  /** A line of the table, with its values taken apart once for sorting. */
  private static final class Row {
    private final List<String> values;
    private final long count;
    private final Atom[][] atoms;

    Row(List<String> values, long count) {
      this.values = values;
      this.count = count;
      atoms =
          values.stream()
              .map(value -> SEPARATORS.splitAsStream(value).map(Atom::of).toArray(Atom[]::new))
              .toArray(Atom[][]::new);
    }

    int compare(Row other) {
      return Arrays.compare(atoms, other.atoms, (a, b) -> Arrays.compare(a, b, Atom.ORDER));
    }
  }

  /** A number, or else a text, which sorts before all numbers. */
  private record Atom(@Nullable BigFraction number, String text) {
    static final Comparator<Atom> ORDER =
        (a, b) ->
            a.number != null && b.number != null
                ? Arithmetic.compare(a.number, b.number)
                : a.number == null && b.number == null
                    ? a.text.compareTo(b.text)
                    : Boolean.compare(a.number != null, b.number != null);

    static Atom of(String text) {
      if (!NUMBER.matcher(text).matches()) {
        return new Atom(null, text);
      }
      String[] parts = (text + "/1").split("/", -1);
      return new Atom(BigFraction.of(new BigInteger(parts[0]), new BigInteger(parts[1])), text);
    }
  }
}
