package sfp.internal.lookup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.internal.format.Source;
import sfp.internal.format.Verdict;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Feeds the polytopes of a file to a sink, as the search feeds its own. */
public final class Conversion {
  private Conversion() {}

  /** Feeds the polytopes of one source, each in its own basis and order. */
  public static <B extends Batch> long feed(Source source, Sink<B> sink, int threads)
      throws IOException {
    return feed(List.of(source), false, sink, threads);
  }

  /**
   * Feeds the polytopes, with their ranks if the sink needs them, and does not finish the sink.
   *
   * @param normalForms whether to pass on each one's normal form in its place
   * @return how many there were
   * @throws sfp.SfpException at the first record that is not smooth Fano
   */
  public static <B extends Batch> long feed(
      List<Source> sources, boolean normalForms, Sink<B> sink, int threads) throws IOException {
    boolean ranks = sink.needsRanks();
    LongAdder count = new LongAdder();
    Function<Stream<Verdict>, B> fill =
        chunk -> {
          B batch = sink.newBatch();
          chunk.forEachOrdered(
              verdict -> {
                Polytope normalForm = verdict.require().normalForm();
                long rank =
                    ranks
                        ? Lookup.find(normalForm).map(PolytopeId::rank).orElse(Batch.NO_RANK)
                        : Batch.NO_RANK;
                batch.add(normalForms ? normalForm : asGiven(verdict), rank);
                count.increment();
              });
          batch.seal();
          return batch;
        };
    try {
      Records.mapChunks(sources, threads, fill, into(sink));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return count.sum();
  }

  /**
   * Returns a record's polytope in its own basis and order.
   *
   * @throws sfp.SfpException if it is not smooth Fano, or a coordinate needs more than 32 bits
   */
  public static Polytope asGiven(Verdict verdict) {
    return verdict
        .require()
        .points()
        .toPolytope()
        .orElseThrow(
            () ->
                verdict
                    .place()
                    .error(
                        "a coordinate needs more than 32 bits; convert --normal-form gives small ones"));
  }

  /** Returns a consumer of batches whose offsets are ranks already. */
  private static <B extends Batch> Consumer<B> into(Sink<B> sink) {
    return batch -> {
      try {
        sink.accept(batch, 0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
