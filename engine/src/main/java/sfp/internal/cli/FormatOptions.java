package sfp.internal.cli;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.Format;
import sfp.internal.format.ListWriter;
import sfp.internal.pipeline.Sink;

/** The options that say how a list of polytopes is written. */
final class FormatOptions {
  @Option(
      names = "--format",
      paramLabel = "F",
      description = "Write this format: ${COMPLETION-CANDIDATES} (default: lines).")
  private @Nullable Format format;

  @Option(names = "--dual", description = "Write the dual (moment) polytopes.")
  private boolean dual;

  /** Returns whether the user gave either option. */
  boolean isSet() {
    return format != null || dual;
  }

  /** Returns a sink that writes to the stream and leaves it open. */
  Sink<?> sink(OutputStream out) {
    return new ListWriter(format == null ? Format.LINES : format, dual, out);
  }
}
