package sfp.internal.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.internal.estimate.Interval;
import sfp.internal.estimate.Pace;
import sfp.internal.estimate.Sampler;
import sfp.internal.index.Landmarks;

/** {@code sfp estimate}. */
@Command(
    name = "estimate",
    description = "Predict the count, core-hours and disk space of a dimension from a sample.",
    footer = {"  sfp estimate 10", "  sfp estimate 11 --time 10m --seed 7 --csv"})
final class EstimateCommand extends Subcommand {
  private static final Duration DEFAULT_TIME = Duration.ofMinutes(1);

  /** Low dimensions reach this long before the time is up, and need no more. */
  private static final int MOST_PROBES = 4_000;

  /** From here on a sample of minutes misses most of the heavy subtrees. */
  private static final int TOO_LARGE = 11;

  private static final int MOST_STRETCHES = 2_000;
  private static final double TIMING_SHARE = 0.15;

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
  @Mixin private final QuietOption quiet = new QuietOption();

  private final long started = System.nanoTime();

  @Override
  int run(Streams streams) throws IOException {
    Integer exactly = probes;
    if (exactly != null && time != null) {
      throw new UsageException("give --time or --probes, not both");
    }
    if (exactly != null && exactly < Sampler.LEAST_PROBES) {
      throw new UsageException("--probes must be at least " + Sampler.LEAST_PROBES);
    }
    output.check();
    double limit = (time == null ? DEFAULT_TIME : time).toNanos() / 1e9;
    if (exactly == null && streams.terminalWidth() > 0) {
      quiet.say(streams, "sampling for up to about " + Words.time(limit));
    }
    double pace =
        Pace.measure(
            dimension,
            Landmarks.of(dimension)::after,
            threads.count(),
            until(limit * TIMING_SHARE, exactly == null ? MOST_STRETCHES : exactly));
    Sampler.Estimate estimate =
        new Sampler(dimension, seed, threads.count())
            .estimate(exactly == null ? until(limit, MOST_PROBES) : number -> number < exactly);
    Interval hours = estimate.work().times(pace / 3600);
    output.print(streams, csv ? csv(estimate, hours) : table(estimate, hours));
    if (dimension >= TOO_LARGE) {
      streams
          .err()
          .println(
              "sfp: a short sample of this tree usually falls far short of the truth, interval and all; read it as a lower bound");
    }
    quiet.say(
        streams,
        "%s with seed %s in %s on %s"
            .formatted(
                Words.count(estimate.probes(), "probe"),
                seed,
                Words.time(seconds()),
                Words.count(threads.count(), "thread")));
    return SUCCESS;
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  private IntPredicate until(double limit, int most) {
    return number -> number < most && seconds() < limit;
  }

  private static String csv(Sampler.Estimate estimate, Interval hours) {
    StringBuilder text = new StringBuilder();
    for (List<String> row :
        List.of(
            List.of("quantity", "estimate", "low", "high"),
            row("polytopes", estimate.polytopes(), value -> Long.toString(Math.round(value))),
            row("core_hours", hours, value -> rounded(value).toPlainString()),
            row("bytes", estimate.bytes(), value -> Long.toString(Math.round(value))))) {
      text.append(String.join(",", row)).append('\n');
    }
    return text.toString();
  }

  private static String table(Sampler.Estimate estimate, Interval hours) {
    DoubleFunction<String> count =
        value -> String.format(Locale.ROOT, "%,.0f", rounded(value).doubleValue());
    return TextTable.render(
        List.of(
            List.of("", "estimate", "95% from", "to"),
            row("polytopes", estimate.polytopes(), count),
            row("core-hours here", hours, value -> rounded(value).toPlainString()),
            row("disk, as lines", estimate.bytes(), EstimateCommand::size)),
        column -> column == 0);
  }

  private static List<String> row(String name, Interval interval, DoubleFunction<String> format) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (double value : new double[] {interval.value(), interval.low(), interval.high()}) {
      cells.add(format.apply(value));
    }
    return cells;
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
