package sfp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import sfp.internal.lookup.Conversion;
import sfp.internal.lookup.IdRange;
import sfp.internal.lookup.Lookup;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.query.Distribution;
import sfp.internal.query.EntrySink;
import sfp.internal.query.Filter;
import sfp.internal.query.TableWriter;
import sfp.internal.run.Selection;
import sfp.internal.run.Tally;
import sfp.internal.run.VertexRange;
import sfp.internal.search.Scope;

/**
 * Filters, tables and distributions of a list, as {@code --where}, {@code --columns} and {@code
 * --by} give them. The invariants are computed on the worker threads.
 *
 * <pre>{@code
 * Query.of(Classification.of(6)).where("kahler_einstein").countBy("picard_rank");
 * }</pre>
 *
 * <p>An instance is an immutable description, and each call reads the list anew. A wrong column
 * name or expression gives an {@link SfpException} before that. No thread outlives a call, and
 * interrupting the calling thread ends it with the exception that the list's own methods throw.
 */
public final class Query {
  private final Feed feed;

  /** Hands a list to a sink, and does not finish it. */
  @FunctionalInterface
  private interface Feed {
    void into(Sink<?> sink) throws IOException;
  }

  private Query(Feed feed) {
    this.feed = feed;
  }

  /** Returns a query of a search, with its threads and its range of vertex counts. */
  public static Query of(Classification list) {
    return new Query(sink -> search(list.scope(), list.threads(), sink));
  }

  /** Returns a query of a file or stream, whose polytopes keep their basis and order. */
  public static Query of(PolytopeInput input) {
    return new Query(sink -> Conversion.feed(input.source(), sink, input.threadCount()));
  }

  /**
   * Returns a query of the entries from {@code first} to {@code last}, both included, on all cores.
   * The range may span dimensions.
   *
   * @throws SfpException if {@code last} comes before {@code first}
   */
  public static Query of(PolytopeId first, PolytopeId last) {
    List<IdRange> ranges = IdRange.between(first, last);
    int threads = Runtime.getRuntime().availableProcessors();
    return new Query(sink -> Lookup.feed(ranges, sink, threads));
  }

  private static void search(Scope scope, int threads, Sink<?> sink) throws IOException {
    int dimension = scope.dimension();
    VertexRange range = new VertexRange(scope.minVertices(), scope.maxVertices()).in(dimension);
    // Ranks cost nothing, unless they would keep the range from pruning the search.
    boolean ranked = sink.needsRanks() || range.max() == VertexRange.ALL.max();
    Selection<?> selection =
        new Selection<>(sink, range, ranked ? OptionalLong.of(0) : OptionalLong.empty());
    new ParallelSearch(selection.narrow(Scope.of(dimension)), threads).run(selection, Monitor.NONE);
  }

  /**
   * Returns the query of those of these polytopes for which an expression is true. Ranks stay those
   * of the whole list.
   *
   * @throws SfpException if the expression is no valid condition
   */
  public Query where(String condition) {
    Filter filter = new Filter(condition);
    return new Query(sink -> feed.into(filter.before(sink)));
  }

  /**
   * Hands each polytope to {@code action}, in order and on the calling thread. What it throws ends
   * the call.
   *
   * @param columns what the workers should compute in advance; the action may ask for any other
   *     invariant too, which is then computed on the calling thread
   */
  public void forEach(Consumer<? super Invariants> action, String... columns) {
    List<Column> prepared = columns.length == 0 ? List.of() : Column.named(List.of(columns));
    read(new EntrySink(prepared, entry -> action.accept(new Invariants(entry))));
  }

  /** Returns how many polytopes there are. */
  public long count() {
    Tally tally = new Tally(false);
    read(tally);
    return tally.count();
  }

  /**
   * Returns how many polytopes have each combination of values, in increasing order of the values.
   * A key holds one text for each column, as {@link Invariants#column} gives it.
   */
  public Map<List<String>, Long> countBy(String... columns) {
    Distribution distribution = new Distribution(List.of(columns));
    read(distribution);
    return Collections.unmodifiableMap(distribution.sorted());
  }

  /** Writes these columns, or {@code "all"}, as CSV with a header. The stream stays open. */
  public void writeCsv(OutputStream out, String... columns) throws IOException {
    run(new TableWriter(Column.named(List.of(columns)), false, out));
  }

  /** Writes these columns, or {@code "all"}, as JSON Lines. The stream stays open. */
  public void writeJsonLines(OutputStream out, String... columns) throws IOException {
    run(new TableWriter(Column.named(List.of(columns)), true, out));
  }

  private void read(Sink<?> sink) {
    try {
      run(sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void run(Sink<?> sink) throws IOException {
    try {
      feed.into(sink);
    } catch (InterruptedIOException e) {
      // A socket's time-out has this type too.
      if (Thread.currentThread().isInterrupted()) {
        throw Callback.cancellation(e);
      }
      throw e;
    }
    sink.finish();
  }
}
