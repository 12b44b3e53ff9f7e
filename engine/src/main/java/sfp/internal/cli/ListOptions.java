package sfp.internal.cli;

import java.io.OutputStream;
import picocli.CommandLine.Mixin;
import sfp.internal.pipeline.Sink;

/** The options that say which polytopes of a list are written, and how. */
final class ListOptions {
  @Mixin private final FormatOptions format = new FormatOptions();
  @Mixin private final ColumnOptions columns = new ColumnOptions();
  @Mixin final WhereOption where = new WhereOption();

  /** Returns the sink that filters and writes a list as the options ask. */
  Sink<?> sink(OutputStream out) {
    return where.filter(writer(out));
  }

  /** Returns the sink that writes every polytope it gets. */
  Sink<?> writer(OutputStream out) {
    if (columns.isSet() && format.isSet()) {
      throw new UsageException("--columns and --json cannot go with --format or --dual");
    }
    return columns.isSet() ? columns.sink(out) : format.sink(out);
  }

  /** Refuses bad options, so that this happens before any file is touched. */
  void check() {
    sink(OutputStream.nullOutputStream());
  }

  /** Returns whether an option says how polytopes are written. */
  boolean choosesLayout() {
    return columns.isSet() || format.isSet();
  }
}
