package sfp.internal.cli;

import java.io.OutputStream;
import picocli.CommandLine.Mixin;
import sfp.internal.pipeline.Sink;

/** The options that say which polytopes of a list are written, and how. */
final class ListOptions {
  @Mixin private final FormatOptions format = new FormatOptions();

  /** Returns the sink that writes a list as the options ask. */
  Sink<?> sink(OutputStream out) {
    return format.sink(out);
  }
}
