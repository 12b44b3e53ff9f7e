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
  private @Nullable StoredRun run;

  @Override
  int run(Streams streams) throws IOException {
    ListCheck check = check(streams);
    new OutputOption().check(streams);
    streams.onSignal("stopped before the end of the list, so there is no result");
    int code = FAILURE;
    try (Output out = Output.to(streams.out())) {
      Consumer<Object> print = line -> OutputOption.print(out, line + "\n");
      ListCheck.Result result = check.run(print::accept, print);
      Verification found = result.verification();
      if (found.records() == 0) {
        throw new SfpException(
            "no polytope in "
                + files.stream()
                    .map(file -> file.toString().equals("-") ? "stdin" : file.toString())
                    .collect(Collectors.joining(", ")));
      }
      code = result.passed() ? SUCCESS : FAILURE;
      for (Verification.Gap gap : found.missing()) {
        String verb = gap.size() == 1 ? " is missing\n" : " are missing\n";
        OutputOption.print(out, new IdRange(gap.first(), gap.last()) + verb);
      }
      OutputOption.print(out, summary(result).text());
      out.commit();
    } catch (IOException | UncheckedIOException e) {
      // A faulty list must not pass because the report went to `head`.
      if (!BrokenPipe.explains(e)) {
        throw e;
      }
    }
    return code;
  }

  private ListCheck check(Streams streams) {
    if (!(sample > 0 && sample <= 1)) {
      throw new UsageException("--sample takes a share above 0 and at most 1, such as 0.1");
    }
    ListCheck check = list(streams).withEmptyFiles(emptyFiles::add);
    // The reader walks every record of a file, so there a sample is only for the moves.
    if (closed || run != null) {
      check = check.withSample(sample, seed).withShard(shard);
    }
    check = complete ? check.complete() : check;
    return closed
        ? check.closed(streams.progress("moving", Progress::examined, "polytopes"))
        : check;
  }

  private ListCheck list(Streams streams) {
    if (files.stream().noneMatch(Files::isDirectory)) {
      return ListCheck.of(
          Query.of(input.open(files, streams, dual, "--dual").inNormalForm())
              .withThreads(threads.count()));
    } else if (dual
        || files.stream().anyMatch(file -> !Files.isDirectory(file) && Files.exists(file))) {
      throw new UsageException("run directories cannot go with files or --dual");
    }
    run = StoredRun.read(files);
    // A part is checked only if it is one directory, so that a lost shard is not overlooked.
    boolean alone =
        files.size() == 1
            && run.shards().size() == 1
            && run.shards().get(0).directory().equals(files.get(0));
    if (complete || closed || !alone) {
      run.requireComplete();
    }
    return ListCheck.of(
        Query.ofPart(run)
            .withThreads(threads.count())
            .withProgress(streams.progress("reading", Progress::examined, "polytopes")));
  }

  private VerifySummary summary(ListCheck.Result result) {
    return new VerifySummary(
        result,
        run,
        emptyFiles,
        input.skippedLines(),
        sample < 1 || !shard.isWhole(),
        complete,
        closed);
  }
}
