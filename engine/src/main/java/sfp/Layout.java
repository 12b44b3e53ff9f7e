package sfp;

import java.io.OutputStream;
import java.util.List;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Field;
import sfp.internal.sink.Template;
import sfp.internal.sink.TextWriter;

/**
 * How {@link Query#write} turns a list into text. Instances are immutable. The methods that take
 * columns also take {@code "all"} and expressions such as {@code "degree/n_facets"}, and throw an
 * {@link SfpException} if one is not valid or is repeated.
 */
public final class Layout {
  private final Template template;
  private final List<String> columns;

  private Layout(Template template, List<String> columns) {
    this.template = template;
    this.columns = columns;
  }

  /** Returns the polytopes in a format. */
  public static Layout of(Format format) {
    return of(format, false);
  }

  /** Returns the dual (moment) polytopes in a format. */
  public static Layout ofDuals(Format format) {
    return of(format, true);
  }

  static Layout of(Format format, boolean dual) {
    return new Layout(Template.list(format, dual), List.of());
  }

  /** Returns CSV with a header. */
  public static Layout csv(String... columns) {
    return table(columns, false);
  }

  /** Returns JSON Lines, one object for each polytope. */
  public static Layout jsonLines(String... columns) {
    return table(columns, true);
  }

  private static Layout table(String[] columns, boolean json) {
    List<Field> fields = Field.of(List.of(columns));
    return new Layout(Template.table(fields, json), fields.stream().map(Field::label).toList());
  }

  /** Returns {@link Invariants#describe} of each polytope, with a blank line between two. */
  public static Layout descriptions() {
    return new Layout(Template.descriptions(), List.of());
  }

  /** Returns the headings of a table, with {@code "all"} written out; else none. */
  public List<String> columns() {
    return columns;
  }

  Sink writer(OutputStream out) {
    return new TextWriter(template, out);
  }
}
