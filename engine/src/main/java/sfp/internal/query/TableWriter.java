package sfp.internal.query;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sfp.Polytope;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/**
 * Writes columns as CSV with a header, or as JSON Lines. The workers write the rows, leaving gaps
 * for what needs a rank.
 */
public final class TableWriter implements Sink<TableWriter.Rows> {
  private final List<Column> columns;
  private final boolean json;
  private final OutputStream out;
  private boolean started;

  /** Creates a writer that writes nothing yet, and neither flushes nor closes the stream. */
  public TableWriter(List<Column> columns, boolean json, OutputStream out) {
    this.columns = List.copyOf(columns);
    this.json = json;
    this.out = out;
  }

  /** Returns one JSON object with every column, and no line end. */
  public static String json(CatalogueEntry entry) {
    StringBuilder text = new StringBuilder();
    for (Column column : Column.values()) {
      appendKey(text, column, text.isEmpty());
      Cells.append(text, column.value(entry), true);
    }
    return text.append('}').toString();
  }

  private static void appendKey(StringBuilder text, Column column, boolean first) {
    text.append(first ? "{\"" : ",\"").append(column.label()).append("\":");
  }

  @Override
  public Rows newBatch() {
    return new Rows();
  }

  @Override
  public boolean needsRanks() {
    return columns.stream().anyMatch(Column::needsRank);
  }

  @Override
  public void accept(Rows rows, long base) throws IOException {
    start();
    String text = rows.text.toString();
    if (!rows.gaps.isEmpty()) {
      StringBuilder whole = new StringBuilder(text.length() + 8 * rows.gaps.size());
      int done = 0;
      for (Gap gap : rows.gaps) {
        whole.append(text.substring(done, gap.position()));
        appendCell(whole, gap.column(), gap.polytope().ranked(base));
        done = gap.position();
      }
      text = whole.append(text.substring(done)).toString();
    }
    write(text);
  }

  @Override
  public void finish() throws IOException {
    start();
  }

  private void start() throws IOException {
    if (!started && !json) {
      write(columns.stream().map(Column::label).collect(Collectors.joining(",", "", "\n")));
    }
    started = true;
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private void appendCell(StringBuilder text, Column column, CatalogueEntry entry) {
    Object value = column.value(entry);
    // CSV readers skip an empty line, so a row that is one missing value needs its quotes.
    boolean quoted = !json && (column.type().depth() > 0 || (value == null && columns.size() == 1));
    text.append(quoted ? "\"" : "");
    Cells.append(text, value, json);
    text.append(quoted ? "\"" : "");
  }

  private record Gap(int position, Column column, Pending polytope) {}

  /** Formatted rows. */
  public final class Rows implements Batch {
    private final StringBuilder text = new StringBuilder();
    private final List<Gap> gaps = new ArrayList<>();

    private Rows() {}

    @Override
    public void add(Polytope polytope, long offset) {
      CatalogueEntry entry = new CatalogueEntry(polytope);
      for (int i = 0; i < columns.size(); i++) {
        Column column = columns.get(i);
        if (json) {
          appendKey(text, column, i == 0);
        } else if (i > 0) {
          text.append(',');
        }
        if (column.readyWithoutRank(entry) || offset == NO_RANK) {
          appendCell(text, column, entry);
        } else {
          gaps.add(new Gap(text.length(), column, new Pending(entry, offset)));
        }
      }
      text.append(json ? "}\n" : "\n");
    }

    @Override
    public long bytes() {
      return text.capacity() + (long) Pending.BYTES * gaps.size();
    }
  }
}
