package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Drawing;
import sfp.IdRange;
import sfp.PolytopeId;
import sfp.Query;
import sfp.SfpException;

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
      paramLabel = "ID|FILE|POLYTOPE",
      description =
          "A GRDB ID from 1 to 23, D:RANK, a name, a range A..B of them, or polytopes in any format, which are drawn in normal form.")
  private List<String> subjects = new ArrayList<>();

  @Option(names = "--dual", description = "Draw the dual polytopes.")
  private boolean dual;

  @Mixin private final InputOptions input = new InputOptions();

  @Option(names = "--from-dual", description = "The input lists the dual (moment) polytopes.")
  private boolean fromDual;

  @Mixin private final OutputOption output = new OutputOption();

  @Override
  int run(Streams streams) throws IOException {
    Path file = output.file();
    if (file != null && file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(png|pdf|jpe?g)")) {
      throw new UsageException("draw writes SVG only; name the file .svg, and convert that");
    }
    List<PolytopeId> ids = new ArrayList<>();
    for (String word : subjects) {
      Subject subject = Subject.of(word);
      if (subject.kind() == Subject.Kind.IDS || subject.isUnknown()) {
        subject.ranges().forEach(range -> addRange(word, range, ids));
      } else {
        Query.of(input.open(subject, streams, fromDual, "--from-dual"))
            .forEach(
                entry -> {
                  Drawing.requireDrawable(entry.polytope().dimension());
                  ids.add(entry.id().orElseThrow());
                });
      }
    }
    output.print(streams, dual ? Drawing.dualSvg(ids) : Drawing.svg(ids));
    return SUCCESS;
  }

  private static void addRange(String word, IdRange range, List<PolytopeId> ids) {
    try {
      IntStream.rangeClosed(range.first().dimension(), range.last().dimension())
          .forEach(Drawing::requireDrawable);
    } catch (SfpException e) {
      throw new UsageException(word + ": " + e.getMessage());
    }
    Query.of(List.of(range)).forEach(entry -> ids.add(entry.id().orElseThrow()));
  }
}
