package sfp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Selection;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.query.Filter;
import sfp.internal.query.Inquiry;
import sfp.internal.run.RunSpec;
import sfp.internal.sink.Callback;
import sfp.internal.sink.Tally;
import sfp.internal.source.ChainSource;
import sfp.internal.source.GivenSource;
import sfp.internal.source.IdSource;
import sfp.internal.source.ReferenceSource;
import sfp.internal.source.SampleSource;

/**
 * A list from any source, and all that can be made of it: filters, text, counts and callbacks. The
 * invariants are computed on the worker threads.
 *
 * <pre>{@code
 * Query.of(Classification.of(6)).where("kahler_einstein").countBy("picard_rank");
 * }</pre>
 *
 * <p>An instance is an immutable description, and each call reads the list anew. A wrong column
 * name or expression gives an {@link SfpException} before that. It starts with the threads and the
 * listener of its source, or else all cores. No thread outlives a call, and interrupting the
 * calling thread ends it with a {@link java.util.concurrent.CancellationException}.
 */
public final class Query {
  /** Invariants keep what they have computed, so fewer of them wait than polytopes would. */
  private static final int LARGEST_SLICE = 1 << 12;

  private final Pipeline pipeline;

  /** The list that is searched, if a {@link Run} can do that. */
  private final @Nullable Classification list;

  private Query(Pipeline pipeline, @Nullable Classification list) {
    this.pipeline = pipeline;
    this.list = list;
  }

  /** Returns a query of a search. */
  public static Query of(Classification list) {
    return new Query(list.pipeline(list.search()), list);
  }

  /**
   * Returns a query of the same list by the paper's pseudo-code, on one thread. That shares no code
   * with the search, and is bearable up to dimension 5.
   *
   * @throws IllegalArgumentException if the list is a shard
   */
  public static Query ofReference(Classification list) {
    if (!list.spec().shard().isWhole()) {
      throw new IllegalArgumentException("the paper's algorithm has no shards");
    }
    return new Query(list.pipeline(new ReferenceSource(list.spec().dimension())), null);
  }

  /** Returns a query of files or streams. */
  public static Query of(PolytopeInput input) {
    return new Query(input.pipeline(), null);
  }

  /**
   * Returns a query of the entries from {@code first} to {@code last}, both included. The range may
   * span dimensions.
   *
   * @throws SfpException if {@code last} comes before {@code first}
   */
  public static Query of(PolytopeId first, PolytopeId last) {
    return of(List.of(new IdRange(first, last)));
  }

  /** Returns a query of the entries of these ranges, one range after another. */
  public static Query of(List<IdRange> ranges) {
    return new Query(new Pipeline(new IdSource(List.copyOf(ranges)), Control.standard()), null);
  }

  /**
   * Returns a query of your own polytopes, such as a {@code List<Polytope>}, in any basis and order
   * of vertices. Several lists come one after another. Each call iterates over them anew, and ends
   * in an {@link SfpException} if it meets a polytope that is not smooth Fano.
   */
  // With a plain parameter, Query.of(List.of()) would be ambiguous and no longer compile.
  @SafeVarargs
  public static Query of(Iterable<Polytope>... polytopes) {
    List<Iterable<Polytope>> lists = new ArrayList<>();
    for (Iterable<Polytope> list : polytopes) {
      lists.add(Objects.requireNonNull(list));
    }
    return new Query(new Pipeline(new GivenSource(lists), Control.standard()), null);
  }

  /**
   * Returns a query of a uniform random sample of a dimension, without repeats and in the order of
   * the list. A seed gives the same sample on any machine and in any release, and a larger sample
   * with that seed contains it.
   *
   * @throws SfpException if the dimension has no ranks or fewer polytopes, or the size is negative
   */
  public static Query ofSample(int dimension, long size, long seed) {
    return new Query(
        new Pipeline(new SampleSource(dimension, size, seed), Control.standard()), null);
  }

  /**
   * Returns a query of several lists, one after another and each with its filters. It starts with
   * all cores and no listener. The share in its {@link Progress} is that of the list under way.
   */
  public static Query concat(List<Query> parts) {
    List<Pipeline> pipelines = parts.stream().map(Query::pipeline).toList();
    return new Query(new Pipeline(new ChainSource(pipelines), Control.standard()), null);
  }

  /**
   * Returns a query of the list that a run has stored, as {@code sfp merge} reads it.
   *
   * @throws SfpException if the run is not complete, or only counted
   */
  public static Query of(StoredRun run) {
    return new Query(new Pipeline(run.source(), Control.standard()), null);
  }

  /**
   * Returns a query of what some run directories have stored so far. They may be unfinished or in
   * use, and need not be all shards of their run.
   *
   * @throws SfpException if they are damaged, do not belong together, or only count
   */
  public static Query ofPart(StoredRun run) {
    return new Query(new Pipeline(run.sourceSoFar(), Control.standard()), null);
  }

  /**
   * Returns the query of those of these polytopes for which an expression is true. Ranks stay those
   * of the whole list.
   *
   * @throws SfpException if the expression is no valid condition
   */
  public Query where(String condition) {
    return with(pipeline.selection().where(new Filter(condition)), pipeline.control());
  }

  /**
   * Returns the query of those of these polytopes that pass a test of your own. The workers call
   * it, several at once and in no fixed order, so it must be thread-safe. What it throws ends the
   * call.
   *
   * <p>It is asked once about each polytope that passes the expressions and the earlier tests, or
   * that could still pass them once a search knows its rank. Its {@link Invariants#id} may cost a
   * look-up. A directory cannot record a test, so {@link Run} and {@link Job} refuse this query.
   */
  public Query where(Predicate<? super Invariants> test) {
    Objects.requireNonNull(test);
    return with(
        pipeline.selection().where(entry -> test.test(new Invariants(entry))), pipeline.control());
  }

  /**
   * Returns this query on this many worker threads.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public Query withThreads(int count) {
    return with(pipeline.selection(), pipeline.control().withThreads(count));
  }

  /** Returns this query with a listener for the progress of each call. */
  public Query withProgress(Consumer<? super Progress> listener) {
    return with(pipeline.selection(), pipeline.control().withListener(listener));
  }

  private Query with(Selection selection, Control control) {
    return new Query(new Pipeline(pipeline.source(), selection, control), list);
  }

  /**
   * Hands each polytope to {@code action}, in order and on the calling thread. What it throws ends
   * the call.
   *
   * @param columns what the workers should compute in advance; the action may ask for any other
   *     invariant too, which is then computed on the calling thread
   */
  public void forEach(Consumer<? super Invariants> action, String... columns) {
    pipeline.into(callback(named(columns), action));
  }

  /**
   * Returns the polytopes as a lazy, ordered stream. Closing it, from any thread, cancels it.
   *
   * <p>The stream of a {@link Classification} has threads only while it is asked for an element, so
   * it may be dropped half read. Close any other that you do not read to its end: until then, or
   * until it is collected as garbage, it keeps its files and some waiting threads.
   *
   * @param columns what the workers should compute in advance, as for {@link #forEach}
   */
  public Stream<Invariants> stream(String... columns) {
    List<Column> named = named(columns);
    Function<Consumer<? super Invariants>, Sink> sink = action -> callback(named, action);
    return list != null
        ? Slices.stream(pipeline, sink, LARGEST_SLICE)
        : Relay.stream(pipeline, sink);
  }

  private static Sink callback(List<Column> columns, Consumer<? super Invariants> action) {
    return Callback.ofEntries(columns, entry -> action.accept(new Invariants(entry)));
  }

  /** Returns how many polytopes there are. */
  public long count() {
    return counts().total();
  }

  /** Counts the polytopes by number of vertices and, if there are any, by these columns. */
  public Counts counts(String... columns) {
    return survey(List.of(), columns).counts();
  }

  /**
   * Answers all these questions in one pass, for each combination of the values of the columns. No
   * invariant is computed twice.
   *
   * @throws SfpException if a question is not valid
   */
  public Survey survey(List<Question> questions, String... columns) {
    List<Column> named = named(columns);
    List<Inquiry> inquiries = Inquiry.of(questions);
    Tally tally = new Tally(named, inquiries, false);
    pipeline.into(tally);
    return Survey.of(
        named.stream().map(Column::label).toList(),
        inquiries.stream().map(Inquiry::question).toList(),
        tally.totals());
  }

  /**
   * Returns how many polytopes have each combination of values, in increasing order of the values.
   * A key holds one text for each column, as {@link Invariants#column} gives it.
   */
  public Map<List<String>, Long> countBy(String... columns) {
    return counts(Invariants.columnNames(columns).toArray(String[]::new)).byColumns();
  }

  /**
   * Writes the list. The stream is flushed now and then, and stays open.
   *
   * @return how many polytopes were written
   */
  public long write(Layout layout, OutputStream out) throws IOException {
    Sink writer = layout.writer(out);
    return (out instanceof Output output ? output.take(pipeline, writer) : pipeline.write(writer))
        .selected();
  }

  /**
   * Writes these columns, or {@code "all"}, as CSV with a header. The stream stays open.
   *
   * @deprecated use {@link #write} with {@link Layout#csv}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void writeCsv(OutputStream out, String... columns) throws IOException {
    write(Layout.csv(columns), out);
  }

  /**
   * Writes these columns, or {@code "all"}, as JSON Lines. The stream stays open.
   *
   * @deprecated use {@link #write} with {@link Layout#jsonLines}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public void writeJsonLines(OutputStream out, String... columns) throws IOException {
    write(Layout.jsonLines(columns), out);
  }

  static List<Column> named(String... columns) {
    return columns.length == 0 ? List.of() : Column.named(List.of(columns));
  }

  Pipeline pipeline() {
    return pipeline;
  }

  /** Returns what a run of this query computes. */
  RunSpec spec(boolean storesList, List<Question> questions, String... columns) {
    return new RunSpec(
        storesList,
        searched().spec(),
        pipeline.selection().condition(),
        named(columns).stream().map(Column::label).toList(),
        Survey.check(questions));
  }

  Classification searched() {
    if (list == null) {
      throw new IllegalArgumentException(
          "only a query of a Classification can be run in a directory");
    } else if (!pipeline.selection().predicates().isEmpty()) {
      throw new IllegalArgumentException(
          "a directory or a ledger can record a filter that is an expression, but no predicate");
    }
    return list;
  }
}
