package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.internal.draw.Sheet;
import sfp.internal.lookup.IdRange;
import sfp.internal.output.Output;

/** {@code sfp draw}. */
@Command(
    name = "draw",
    description = "Draw polytopes of dimension 2 or 3 as a labelled SVG.",
    footer = {
      "  sfp draw 1..5 -o polygons.svg       the five polygons",
      "  sfp draw 6..23 -o threefolds.svg    the 18 of dimension 3",
      "  sfp draw 3:2 --dual -o moment.svg   one dual (moment) polytope"
    })
final class DrawCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ID",
      split = ",",
      hideParamSyntax = true,
      description = "A GRDB ID from 1 to 23, D:RANK, or a range A..B of either.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--dual", description = "Draw the dual polytopes.")
  private boolean dual;

  @Mixin private final OutputOption output = new OutputOption();

  @Override
  int run(Streams streams) throws IOException {
    Path file = output.file();
    if (file != null && file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(png|pdf|jpe?g)")) {
      throw new UsageException("draw writes SVG only; name the file .svg, and convert that");
    }
    List<PolytopeId> ids = new ArrayList<>();
    for (String word : words) {
      for (IdRange range : ranges(word)) {
        try {
          Sheet.requireDrawable(range.dimension());
        } catch (SfpException e) {
          throw new UsageException(word + ": " + e.getMessage());
        }
        for (long rank = range.first(); rank <= range.last(); rank++) {
          ids.add(new PolytopeId(range.dimension(), rank));
        }
      }
    }
    try (Output out = output.open(streams, 1)) {
      out.print(Sheet.svg(ids, dual));
      out.commit();
    }
    return SUCCESS;
  }

  /** Reads an ID or a range, and takes one that does not exist as bad usage. */
  static List<IdRange> ranges(String word) {
    try {
      return IdRange.parse(word);
    } catch (SfpException e) {
      throw new UsageException(e);
    }
  }
}
