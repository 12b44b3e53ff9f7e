package sfp.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Balance;
import sfp.IdRange;
import sfp.ListCheck;
import sfp.Output;
import sfp.Progress;
import sfp.Query;
import sfp.SfpException;
import sfp.Shard;
import sfp.StoredRun;
import sfp.Verification;

/** {@code sfp verify}. */
@Command(
    name = "verify",
    description = {
      "Check that each record of a list is smooth Fano and no two are isomorphic.",
      "Also says whether the list is in normal form and canonical order; neither is required."
          + " Exits with 1 on a fault."
    },
    footer = {
      "  sfp verify d7.txt",
      "  sfp verify --complete smoothFanoToricVarieties5.txt",
      "  sfp verify --closed d8.txt",
      "  sfp verify --closed --sample 0.1 --shard 0/8 d10",
      "  sfp verify --balanced d6.txt d7.txt d8-ledger.csv",
      "  sfp classify 11 | head -1000 | sfp verify -"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description =
          "A list in any format, or run directories; - is stdin. Several count as one list.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--complete",
      description = "Also name the polytopes missing from each dimension that occurs (up to 10).")
  private boolean complete;

  @Option(
      names = "--closed",
      description =
          "Also print each smooth Fano polytope that is one small move from the list and not in it.")
  private boolean closed;

  @Option(
      names = "--balanced",
      description =
          "Also check the identities of the double count, which complete lists satisfy exactly."
              + " Takes several dimensions, and ledgers or runs of count --sum double_count too.")
  private boolean balanced;

  @Option(
      names = "--max-picard-rank",
      paramLabel = "R",
      description = "With --balanced: the lists are meant to be complete only up to this.")
  private @Nullable Integer maxPicardRank;

  @Option(
      names = "--sample",
      paramLabel = "SHARE",
      description = "Move, and in a run also walk, only this share of the polytopes, such as 0.1.")
  private double sample = 1;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the sample (default: 1).")
  private int seed = 1;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.ToShard.class,
      description = "The same for part I of N of the sample; I counts from 0.")
  private Shard shard = Shard.WHOLE;

  @Option(names = "--dual", description = "The input lists the dual (moment) polytopes.")
  private boolean dual;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  private final List<String> emptyFiles = new ArrayList<>();
  private Balance balance = Balance.EMPTY;

  /** One list that is ready to be checked. The run is null if it comes from files. */
  private record Listed(List<Path> paths, @Nullable StoredRun run, ListCheck check) {}

  @Override
  int run(Streams streams) throws IOException {
    List<Listed> lists = sort().stream().map(paths -> open(streams, paths)).toList();
    new OutputOption().check(streams);
    streams.onSignal("stopped before the end of the list, so there is no result");
    int code = FAILURE;
    try (Output out = Output.to(streams.out())) {
      List<VerifySummary> summaries = new ArrayList<>();
      lists.forEach(list -> summaries.add(check(list, out)));
      boolean passed = summaries.stream().allMatch(summary -> summary.result().passed());
      if (balanced) {
        Balance limited = maxPicardRank == null ? balance : balance.upToPicardRank(maxPicardRank);
        code = passed && limited.passed() ? SUCCESS : FAILURE;
        OutputOption.print(out, new BalanceSummary(limited, summaries).text());
      } else {
        code = passed ? SUCCESS : FAILURE;
        OutputOption.print(out, summaries.get(0).text());
      }
      out.commit();
    } catch (IOException | UncheckedIOException e) {
      // A faulty list must not pass because the report went to `head`.
      if (!BrokenPipe.explains(e)) {
        throw e;
      }
    }
    return code;
  }

  /** Checks the options, takes the terms that were collected, and returns the lists to read. */
  private List<List<Path>> sort() {
    if (!(sample > 0 && sample <= 1)) {
      throw new UsageException("--sample takes a share above 0 and at most 1, such as 0.1");
    } else if (maxPicardRank != null && (!balanced || maxPicardRank < 1)) {
      throw new UsageException("--max-picard-rank needs --balanced and a number from 1 on");
    } else if (!balanced) {
      return List.of(files);
    }
    BalanceInputs inputs = BalanceInputs.of(files);
    balance = inputs.collected();
    if ((complete || closed) && !balance.parts().isEmpty()) {
      throw new UsageException("--complete and --closed need lists, and a count stores none");
    }
    return inputs.lists();
  }

  private Listed open(Streams streams, List<Path> paths) {
    StoredRun run = paths.stream().noneMatch(Files::isDirectory) ? null : readRun(paths);
    Query query =
        run == null
            ? Query.of(input.open(paths, streams, dual, "--dual").inNormalForm())
            : Query.ofPart(run)
                .withProgress(streams.progress("reading", Progress::examined, "polytopes"));
    ListCheck check =
        ListCheck.of(query.withThreads(threads.count())).withEmptyFiles(emptyFiles::add);
    // The reader walks every record of a file, so there a sample is only for the moves.
    if (closed || run != null) {
      check = check.withSample(sample, seed).withShard(shard);
    }
    check = complete ? check.complete() : check;
    check = balanced ? check.withBalance(found -> balance = balance.plus(found)) : check;
    return new Listed(
        paths,
        run,
        closed ? check.closed(streams.progress("moving", Progress::examined, "polytopes")) : check);
  }

  private StoredRun readRun(List<Path> paths) {
    if (dual || paths.stream().anyMatch(file -> !Files.isDirectory(file) && Files.exists(file))) {
      throw new UsageException("run directories cannot go with files or --dual");
    }
    StoredRun run = StoredRun.read(paths);
    // A part is checked only if it is one directory, so that a lost shard is not overlooked.
    boolean alone =
        paths.size() == 1
            && run.shards().size() == 1
            && run.shards().get(0).directory().equals(paths.get(0));
    if (complete || closed || !alone) {
      run.requireComplete();
    }
    return run;
  }

  /** Prints what is wrong with a list, and returns its summary. */
  private VerifySummary check(Listed list, Output out) {
    Consumer<Object> print = line -> OutputOption.print(out, line + "\n");
    ListCheck.Result result = list.check().run(print::accept, print);
    if (result.verification().records() == 0) {
      throw new SfpException(
          "no polytope in "
              + list.paths().stream()
                  .map(file -> file.toString().equals("-") ? "stdin" : file.toString())
                  .collect(Collectors.joining(", ")));
    }
    for (Verification.Gap gap : result.verification().missing()) {
      String verb = gap.size() == 1 ? " is missing" : " are missing";
      print.accept(new IdRange(gap.first(), gap.last()) + verb);
    }
    return new VerifySummary(
        result,
        list.run(),
        List.copyOf(emptyFiles),
        input.skippedLines(),
        sample < 1 || !shard.isWhole(),
        complete,
        closed);
  }
}
