package sfp.internal.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Classification;
import sfp.Estimate;

/** {@code sfp estimate}. */
@Command(
    name = "estimate",
    description = "Predict the count, core-hours and disk space of a dimension from a sample.",
    footer = {"  sfp estimate 10", "  sfp estimate 11 --time 10m --seed 7 --csv"})
final class EstimateCommand extends Subcommand {
  private static final Duration DEFAULT_TIME = Duration.ofMinutes(1);

  /** From here on a sample of minutes misses most of the heavy subtrees. */
  private static final int TOO_LARGE = 11;

  @Parameters(
      paramLabel = "D",
      converter = Converters.ToDimension.class,
      description = "The dimension, from 1 to 12.")
  private int dimension = 1;

  @Option(names = "--seed", paramLabel = "S", description = "Seed of the sample (default: 1).")
  private long seed = 1;

  @Option(
      names = "--time",
      paramLabel = "DURATION",
      converter = Converters.ToDuration.class,
      description = "Sample for about this long, such as 10s or 5m (default: 1m).")
  private @Nullable Duration time;

  @Option(
      names = "--probes",
      paramLabel = "N",
      description = "Take exactly N probes instead, to repeat an estimate on any machine.")
  private @Nullable Integer probes;

  @Option(names = "--csv", description = "Print CSV with a header.")
  private boolean csv;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    long started = System.nanoTime();
    Integer exactly = probes;
    if (exactly != null && time != null) {
      throw new UsageException("give --time or --probes, not both");
    }
    if (exactly != null && exactly < Estimate.LEAST_PROBES) {
      throw new UsageException("--probes must be at least " + Estimate.LEAST_PROBES);
    }
    output.check(streams);
    output.warnUnlessCsv(streams, csv, "--csv");
    Duration limit = time == null ? DEFAULT_TIME : time;
    if (exactly == null && streams.terminal().width() > 0) {
      streams.say("sampling for up to about " + Words.time(limit));
    }
    Classification list = Classification.of(dimension).withThreads(threads.count());
    Estimate estimate = exactly == null ? list.estimate(limit, seed) : list.estimate(exactly, seed);
    output.print(streams, csv ? csv(estimate) : table(estimate));
    if (dimension >= TOO_LARGE) {
      streams
          .err()
          .println(
              "sfp: a short sample of this tree usually falls far short of the truth, interval and all; read it as a lower bound");
    }
    streams.say(
        "%s with seed %s in %s on %s"
            .formatted(
                Words.count(estimate.probes(), "probe"),
                seed,
                Words.time((System.nanoTime() - started) / 1e9),
                Words.count(threads.count(), "thread")));
    return SUCCESS;
  }

  private static String csv(Estimate estimate) {
    return new Table()
        .add("quantity", "estimate", "low", "high")
        .add("polytopes", cells(estimate.polytopes(), Math::round))
        .add("core_hours", cells(estimate.coreHours(), value -> rounded(value).toPlainString()))
        .add("bytes", cells(estimate.bytes(), Math::round))
        .csv();
  }

  private static String table(Estimate estimate) {
    DoubleFunction<String> count =
        value -> String.format(Locale.ROOT, "%,.0f", rounded(value).doubleValue());
    return new Table()
        .add("", "estimate", "95% from", "to")
        .add("polytopes", cells(estimate.polytopes(), count))
        .add(
            "core-hours here", cells(estimate.coreHours(), value -> rounded(value).toPlainString()))
        .add("disk, as lines", cells(estimate.bytes(), EstimateCommand::size))
        .aligned(0);
  }

  private static List<Object> cells(Estimate.Interval interval, DoubleFunction<?> format) {
    return List.of(
        format.apply(interval.value()),
        format.apply(interval.low()),
        format.apply(interval.high()));
  }

  private static String size(double bytes) {
    List<String> units = List.of("B", "kB", "MB", "GB", "TB", "PB");
    BigDecimal amount = rounded(bytes);
    int unit = 0;
    for (; amount.doubleValue() >= 1000 && unit + 1 < units.size(); unit++) {
      amount = amount.scaleByPowerOfTen(-3);
    }
    return amount.toPlainString() + " " + units.get(unit);
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value, new MathContext(3));
  }
}
