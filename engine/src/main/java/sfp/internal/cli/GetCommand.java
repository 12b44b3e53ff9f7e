package sfp.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code sfp get}. */
@Command(
    name = "get",
    description = "Print polytopes by Graded Ring Database (GRDB) ID, rank or name.",
    footer = {
      "  sfp get 8636                 GRDB IDs cover dimensions 2 to 8",
      "  sfp get 9:1000000            dimension 9, rank 1,000,000",
      "  sfp get P1xP2 2-36 D17       by name; also F.4D.0012, macaulay2:4:100",
      "  sfp get 'blowup(P3,v1,v2)'   built; also 7x7 and 'bundle(P2,0,2*D1)'",
      "  sfp get 6..23 --format palp  the 18 threefolds",
      "  sfp get 7:1..100 --dual      the duals of the first 100 of dimension 7",
      "  sfp get - < ids.txt          IDs from stdin, or a table that has them"
    })
final class GetCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ID",
      description =
          "A GRDB ID, D:RANK (D up to 10, RANK from 1), a name, or a range A..B of them."
              + " A dash reads them from stdin.")
  private List<String> ids = new ArrayList<>();

  @Mixin private final ListOptions list = new ListOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    list.check();
    if (ids.indexOf("-") != ids.lastIndexOf("-")) {
      throw new UsageException("stdin can be read only once, so give one dash");
    }
    IdList wanted = new IdList();
    for (String word : ids) {
      if (word.equals("-")) {
        wanted.add(IdInput.read(streams));
      } else {
        wanted.add(Subject.ids(word));
      }
    }
    output.copy(streams, threads, list.where.apply(wanted.query()), list.layout(streams, output));
    return SUCCESS;
  }
}
