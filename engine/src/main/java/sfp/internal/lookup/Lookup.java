package sfp.internal.lookup;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.internal.index.Landmarks;
import sfp.internal.output.OrderedPool;
import sfp.internal.output.OrderedPool.Receiver;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/** Goes between polytopes, ranks and GRDB IDs. Any thread may call these methods. */
public final class Lookup {
  /** The Graded Ring Database numbers the lists of these dimensions one after another, from 1. */
  private static final int FIRST_GRDB_DIMENSION = 2;

  private static final int LAST_GRDB_DIMENSION = 8;

  private Lookup() {}

  /** Returns whether the index gives ranks in a dimension, which may be any number. */
  public static boolean hasRanks(int dimension) {
    return dimension >= 1 && dimension <= Scope.MAX_DIMENSION && Landmarks.hasRanks(dimension);
  }

  /**
   * Returns the number of polytopes of a dimension.
   *
   * @throws SfpException if it has no ranks
   */
  public static long size(int dimension) {
    if (!hasRanks(dimension)) {
      int last = 1;
      while (hasRanks(last + 1)) {
        last++;
      }
      throw new SfpException("the index covers dimensions 1 to " + last + ", not " + dimension);
    }
    return Landmarks.of(dimension).size();
  }

  /** Returns the GRDB ID of a rank, if the database covers its dimension. */
  public static OptionalLong grdbId(int dimension, long rank) {
    if (dimension < FIRST_GRDB_DIMENSION || dimension > LAST_GRDB_DIMENSION) {
      return OptionalLong.empty();
    }
    long id = rank;
    for (int lower = FIRST_GRDB_DIMENSION; lower < dimension; lower++) {
      id += size(lower);
    }
    return OptionalLong.of(id);
  }

  /**
   * Returns the dimension and rank of a GRDB ID.
   *
   * @throws SfpException if there is no such ID
   */
  public static PolytopeId ofGrdb(long grdbId) {
    long before = 0;
    for (int dimension = FIRST_GRDB_DIMENSION; dimension <= LAST_GRDB_DIMENSION; dimension++) {
      if (grdbId > before && grdbId - before <= size(dimension)) {
        return new PolytopeId(dimension, grdbId - before);
      }
      before += size(dimension);
    }
    throw new SfpException(
        "there is no GRDB ID "
            + grdbId
            + "; they run from 1 to "
            + before
            + " (dimensions 2 to 8), and D:RANK names the others");
  }

  /** Returns a polytope in normal form. */
  public static Polytope get(PolytopeId id) {
    return Segment.holding(id.dimension(), id.rank()).get(id.rank());
  }

  /** Passes on the polytopes of a range, in order and on the calling thread. */
  public static void get(IdRange range, int threads, Consumer<Polytope> action) {
    map(List.of(range), threads, Lookup::polytopes, list -> list.forEach(action));
  }

  private static List<Polytope> polytopes(IdRange piece) {
    Segment segment = Segment.holding(piece.dimension(), piece.first());
    return LongStream.rangeClosed(piece.first(), piece.last()).mapToObj(segment::get).toList();
  }

  /** Feeds the polytopes of some ranges to a sink, with their ranks, and does not finish it. */
  public static <B extends Batch> void feed(List<IdRange> ranges, Sink<B> sink, int threads)
      throws IOException {
    Function<IdRange, B> fill =
        piece -> {
          B batch = sink.newBatch();
          long rank = piece.first();
          for (Polytope polytope : polytopes(piece)) {
            batch.add(polytope, rank++);
          }
          batch.seal();
          return batch;
        };
    map(ranges, threads, fill, batch -> sink.accept(batch, 0));
  }

  /** Cuts ranges at the landmarks, and works on the pieces in parallel. */
  private static <R, X extends Exception> void map(
      List<IdRange> ranges, int threads, Function<IdRange, R> work, Receiver<R, X> results)
      throws X {
    try (OrderedPool<R, X> pool = new OrderedPool<>(threads, results)) {
      for (IdRange range : ranges) {
        int dimension = range.dimension();
        long first = range.first();
        while (first <= range.last()) {
          long last = Math.min(range.last(), Segment.lastRank(dimension, first));
          IdRange piece = new IdRange(dimension, first, last);
          pool.submit(() -> work.apply(piece), piece.size() * 2 * dimension * dimension);
          first = last + 1;
        }
      }
      pool.drain();
    }
  }

  /** Returns the ID of a smooth Fano polytope in normal form; empty past the index. */
  public static Optional<PolytopeId> find(Polytope normalForm) {
    int dimension = normalForm.dimension();
    if (!hasRanks(dimension)) {
      return Optional.empty();
    }
    long before = Landmarks.of(dimension).floor(Position.of(normalForm)).before();
    long rank =
        before < size(dimension) ? Segment.holding(dimension, before + 1).rankOf(normalForm) : 0;
    if (rank == 0) {
      throw new IllegalStateException("the search does not find " + normalForm);
    }
    return Optional.of(new PolytopeId(dimension, rank));
  }
}
