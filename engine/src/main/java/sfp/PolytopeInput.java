package sfp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.internal.lookup.Identifier;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Sink;
import sfp.internal.read.Input;
import sfp.internal.sink.Callback;
import sfp.internal.source.FileSource;

/**
 * A file or stream of polytopes in any of the formats that sfp reads, and what can be done with it.
 * Instances are immutable. Records stream; they are checked on several threads, while callbacks run
 * in order on the calling thread. A record that is broken, ambiguous or not smooth Fano has a
 * problem, which {@link #identify} and {@link ListCheck} report before they go on. Elsewhere it
 * gives an {@link SfpException} that names the file, the line and the cause, as does a file that
 * cannot be read.
 *
 * <pre>{@code
 * PolytopeInput.of(Path.of("moment.txt")).asDuals().identify(found -> System.out.println(found.id()));
 * }</pre>
 */
public final class PolytopeInput {
  private final List<Input> inputs;
  private final boolean normalForms;
  private final @Nullable LongConsumer skipped;
  private final Control control;

  private PolytopeInput(
      List<Input> inputs, boolean normalForms, @Nullable LongConsumer skipped, Control control) {
    this.inputs = inputs;
    this.normalForms = normalForms;
    this.skipped = skipped;
    this.control = control;
  }

  /** Returns a file, to be read on all cores with its format detected. */
  public static PolytopeInput of(Path file) {
    return new PolytopeInput(List.of(Input.of(file)), false, null, Control.standard());
  }

  /** Returns a stream, which can be read once and is left open. Messages call it {@code name}. */
  public static PolytopeInput of(String name, InputStream stream) {
    return new PolytopeInput(List.of(Input.of(name, stream)), false, null, Control.standard());
  }

  /** Returns several inputs as one list, on all cores. Each is read as it would be alone. */
  public static PolytopeInput concat(List<PolytopeInput> parts) {
    List<Input> all = parts.stream().flatMap(part -> part.inputs.stream()).toList();
    return new PolytopeInput(all, false, null, Control.standard());
  }

  /** Returns this input with its format given, not detected. */
  public PolytopeInput as(InputFormat format) {
    return withEach(input -> input.with(options -> options.as(format)));
  }

  /** Returns this input with each record taken as the vertices of the dual polytope. */
  public PolytopeInput asDuals() {
    return withEach(input -> input.with(options -> options.withDual(true, options.dualOption())));
  }

  /**
   * Returns this input with hints that name {@code option} where they would name {@link #asDuals}.
   */
  public PolytopeInput withDualHint(String option) {
    return withEach(input -> input.with(options -> options.withDual(options.dual(), option)));
  }

  /** Returns this input without the records that have a problem. Each call tells their number. */
  public PolytopeInput skippingInvalid(LongConsumer count) {
    return new PolytopeInput(inputs, normalForms, count, control);
  }

  /** Returns this input with a problem for each record past a dimension, found before any work. */
  public PolytopeInput upToDimension(int dimension) {
    return withEach(input -> input.with(options -> options.upTo(dimension)));
  }

  /**
   * Returns this input with a listener for what was passed over or assumed, told after each file.
   */
  public PolytopeInput withNotes(Consumer<String> listener) {
    return withEach(input -> input.withListener(listener));
  }

  /** Returns this input with a listener for how many lines were skipped, told after each file. */
  public PolytopeInput withSkippedLines(LongConsumer listener) {
    return withEach(input -> input.withSkippedLines(listener));
  }

  /**
   * Returns this input with nothing skipped or reinterpreted. Text that is no part of a record
   * gives an {@link SfpException}, and a record that is valid only in another reading has a
   * problem.
   */
  public PolytopeInput strict() {
    return withEach(input -> input.with(options -> options.strictly()));
  }

  private PolytopeInput withEach(UnaryOperator<Input> change) {
    return new PolytopeInput(inputs.stream().map(change).toList(), normalForms, skipped, control);
  }

  /** Returns this input with each polytope in normal form, not in its own basis and order. */
  public PolytopeInput inNormalForm() {
    return new PolytopeInput(inputs, true, skipped, control);
  }

  /**
   * Returns this input on this many worker threads.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public PolytopeInput withThreads(int count) {
    return new PolytopeInput(inputs, normalForms, skipped, control.withThreads(count));
  }

  /**
   * Returns this input on this many worker threads.
   *
   * @deprecated use {@link #withThreads}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public PolytopeInput threads(int count) {
    return withThreads(count);
  }

  /** Returns this input with a listener for the progress of each call. */
  public PolytopeInput withProgress(Consumer<? super Progress> listener) {
    return new PolytopeInput(inputs, normalForms, skipped, control.withListener(listener));
  }

  /**
   * Passes on each polytope.
   *
   * @throws SfpException at the first record that is not smooth Fano
   */
  public void forEach(Consumer<Polytope> action) {
    pipeline().into(Callback.ofPolytopes(action));
  }

  /** Identifies each record. One that is not smooth Fano is passed on with its problem. */
  public void identify(Consumer<Identification> action) {
    identify(action, fault -> {});
  }

  /** The same, and tells {@code faults} of each problem, with its file and line. */
  public void identify(Consumer<Identification> action, Consumer<String> faults) {
    Sink sink =
        Callback.ofRecords(
            record -> Map.entry(record.place(), Identifier.identify(record)),
            found -> {
              found
                  .getValue()
                  .problem()
                  .ifPresent(problem -> faults.accept(found.getKey() + ": " + problem));
              action.accept(found.getValue());
            });
    inNormalForm().pipeline().into(sink);
  }

  /**
   * Checks that each record is smooth Fano and that no two are isomorphic.
   *
   * @param complete whether to look also for polytopes that are missing from the list's dimensions
   * @param faults told of each invalid or repeated record, in words
   * @throws SfpException if the list is empty, or {@code complete} meets a dimension past 10
   * @deprecated use {@code ListCheck.of(Query.of(input.inNormalForm()))}; see {@link ListCheck}
   */
  @Deprecated
  public Verification verify(boolean complete, Consumer<String> faults) {
    ListCheck check = ListCheck.of(Query.of(inNormalForm()));
    Verification found =
        (complete ? check.complete() : check).run(faults, unlisted -> {}).verification();
    if (found.records() == 0) {
      throw new SfpException("no polytope in " + this);
    }
    return found;
  }

  /**
   * Writes the polytopes, or their duals, in another format, and leaves the stream open.
   *
   * @return how many there were
   * @throws SfpException at the first record that is not smooth Fano
   * @deprecated use {@link Query#write} on {@link Query#of(PolytopeInput)}
   */
  @Deprecated
  public long convert(Format format, boolean dual, OutputStream out) throws IOException {
    return Query.of(this).write(Layout.of(format, dual), out);
  }

  /** Returns the names of the files and streams. */
  @Override
  public String toString() {
    return inputs.stream().map(Input::name).collect(Collectors.joining(", "));
  }

  Pipeline pipeline() {
    return new Pipeline(new FileSource(inputs, normalForms, skipped), control);
  }
}
