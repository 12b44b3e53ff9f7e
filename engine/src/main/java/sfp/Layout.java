package sfp;

import java.io.OutputStream;
import java.util.List;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.sink.Template;
import sfp.internal.sink.TextWriter;

/**
 * How {@link Query#write} turns a list into text. Instances are immutable. The methods that take
 * columns also take {@code "all"}, and throw an {@link SfpException} if a name is unknown or
 * repeated.
 */
public final class Layout {
  private final Template template;

  private Layout(Template template) {
    this.template = template;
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
    return new Layout(Template.list(format, dual));
  }

  /** Returns CSV with a header. */
  public static Layout csv(String... columns) {
    return new Layout(Template.table(Column.named(List.of(columns)), false));
  }

  /** Returns JSON Lines, one object for each polytope. */
  public static Layout jsonLines(String... columns) {
    return new Layout(Template.table(Column.named(List.of(columns)), true));
  }

  /** Returns {@link Invariants#describe} of each polytope, with a blank line between two. */
  public static Layout descriptions() {
    return new Layout(Template.descriptions());
  }

  Sink writer(OutputStream out) {
    return new TextWriter(template, out);
  }
}
