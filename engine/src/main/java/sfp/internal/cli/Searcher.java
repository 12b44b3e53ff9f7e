package sfp.internal.cli;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.function.ToLongFunction;
import sfp.internal.output.ShutdownHook;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.parallel.Progress;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.reference.Reference;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Ranks;
import sfp.internal.run.Run;
import sfp.internal.run.Selection;
import sfp.internal.run.Tally;
import sfp.internal.run.Tee;
import sfp.internal.run.Totals;
import sfp.internal.run.VertexRange;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/** Runs the searches of one invocation as its options say, and reports on them on stderr. */
final class Searcher {
  /** How long, in seconds, a polytope may wait in a buffer before its reader sees it. */
  private static final double FLUSH_PERIOD = 0.1;

  private final Streams streams;
  private final SearchOptions options;
  private final boolean showsBar;
  private final long started = System.nanoTime();
  private final List<ParallelSearch> searches = new ArrayList<>();
  private double flushDue;

  /** A search that reports to a monitor. */
  @FunctionalInterface
  interface Work<T> {
    T run(Monitor monitor) throws IOException;
  }

  /** Creates a searcher. It shows no bar if {@code streamsToStdout} would mix data with it. */
  Searcher(Streams streams, SearchOptions options, boolean streamsToStdout) {
    options.check();
    this.streams = streams;
    this.options = options;
    this.showsBar =
        streams.terminalWidth() > 0
            && !options.quiet.isSet()
            && !(streamsToStdout && streams.outIsTerminal());
  }

  /** Returns the time since the command began. */
  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Returns a search with the user's threads, whose statistics {@link #report} will print. */
  ParallelSearch engine(Scope scope) {
    ParallelSearch search = new ParallelSearch(scope, options.workers());
    if (options.stats) {
      search = search.withStats();
      searches.add(search);
    }
    return search;
  }

  /** Counts a dimension with no filter but {@code --vertices}, the fastest way there is. */
  SortedMap<Integer, Long> count(int dimension) throws IOException {
    Scope part = options.scope(dimension);
    VertexRange range = options.vertices.in(dimension);
    long[] byVertices = new long[3 * dimension + 1];
    ParallelSearch search = engine(part.withVertices(range.min(), range.max()));
    watch(part, Progress::found, monitor -> search.count(byVertices, monitor));
    return Totals.nonZero(byVertices);
  }

  /**
   * Feeds the polytopes that pass the filters to a tally and to a sink, which it does not finish.
   *
   * @param out flushed now and then, so that a reader sees polytopes as they are found
   */
  void feed(int dimension, WhereOption where, Tally tally, Sink<?> sink, Flushable out)
      throws IOException {
    Scope part = options.scope(dimension);
    Sink<?> filtered = where.filter(new Tee<>(tally, sink));
    OptionalLong before =
        filtered.needsRanks() ? Ranks.before(dimension, part.from()) : OptionalLong.empty();
    if (where.needsRanks() && before.isEmpty()) {
      throw Run.noRanks(dimension);
    }
    Selection<?> selection = new Selection<>(filtered, options.vertices.in(dimension), before);
    Scope scope = selection.narrow(part);
    watch(
        part,
        progress -> tally.count(),
        monitor ->
            options.algorithm == SearchOptions.Algorithm.PAPER
                ? followPaper(scope, selection, monitor, out)
                : engine(scope).run(selection, p -> flushIfDue(out) && monitor.proceed(p)));
  }

  /** Does the work under a progress bar for {@code part}, if one is wanted. */
  <T> T watch(Scope part, ToLongFunction<Progress> count, Work<T> work) throws IOException {
    if (!showsBar) {
      return work.run(Monitor.NONE);
    }
    String label = "d=" + part.dimension();
    ProgressBar bar = new ProgressBar(streams.err(), streams.terminalWidth(), label, this::seconds);
    ShutdownHook erase = new ShutdownHook(bar::close);
    try (bar;
        erase) {
      return work.run(
          progress -> {
            bar.update(
                () -> Checkpoint.fraction(part, progress.reached()),
                () -> count.applyAsLong(progress));
            return true;
          });
    }
  }

  /** Prints the statistics if they were asked for, and the closing line. */
  void report(long polytopes, String dimensions, String remark) {
    boolean paper = options.algorithm == SearchOptions.Algorithm.PAPER;
    printStats();
    options.quiet.say(
        streams,
        Words.count(polytopes, "polytope")
            + " of dimension "
            + dimensions
            + (options.shard.isWhole() ? "" : " in shard " + options.shard + ",")
            + " in "
            + Words.time(seconds())
            + " on "
            + Words.count(paper ? 1 : options.workers(), "thread")
            + remark);
  }

  void printStats() {
    searches.forEach(search -> streams.err().println(search.stats().stripTrailing()));
  }

  private boolean flushIfDue(Flushable out) throws IOException {
    double now = seconds();
    if (now >= flushDue) {
      flushDue = now + FLUSH_PERIOD;
      out.flush();
    }
    return true;
  }

  private static <B extends Batch> Progress followPaper(
      Scope scope, Sink<B> sink, Monitor monitor, Flushable out) {
    long[] found = {0};
    Reference.forEach(
        scope.dimension(),
        scope.maxVertices(),
        polytope -> {
          B batch = sink.newBatch();
          batch.add(polytope, 1);
          batch.seal();
          try {
            sink.accept(batch, found[0]++);
            out.flush();
            monitor.proceed(new Progress(Position.of(polytope), found[0], 0, false));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return new Progress(Position.END, found[0], 0, true);
  }
}
