package sfp.internal.closure;

import static sfp.internal.closure.Shorts.HEIGHT;
import static sfp.internal.closure.Shorts.WORDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import sfp.Polytope;
import sfp.internal.closure.Atlas.End;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.SmoothFano;

/**
 * Finds the smooth Fano polytopes that are one move from a given one and are not listed. A move
 * deletes a vertex v, or replaces it by v + w or v − w for another vertex w. One thread at a time
 * may use an instance.
 *
 * <p>A move is dismissed in two ways only. Either a facet refutes it, or its points, written in
 * another lattice basis, are exactly a listed polytope. All else goes to package {@code lattice}.
 */
public final class Moves {
  private static final int NONE = -1;

  private final Predicate<Polytope> isListed;
  private final QuickForms origin = new QuickForms();
  private final Atlas result = new Atlas();
  private final LeastImage leastImage = new LeastImage(result);
  private final Atlas facets = origin.atlas;
  private final long[] moved = new long[WORDS];

  /** For each vertex v, the w for which v + w, and v − w, has height 1 over a facet without v. */
  private final long[] flatSums = new long[Long.SIZE];

  private final long[] flatDifferences = new long[Long.SIZE];

  /** For each depth, the points of a chart that have it; all 0 between charts. */
  private final long[] atDepth = new long[Shorts.SMALL + 2];

  /** Replaces v by v + sign·w, or deletes it if the sign is 0. */
  private record Move(int v, int sign, int w) {}

  /** Takes the test of whether a normal form is listed. */
  public Moves(Predicate<Polytope> isListed) {
    this.isListed = isListed;
  }

  /** Returns the unlisted normal forms that one move makes of a smooth Fano normal form. */
  public Set<Polytope> missingNeighbours(Polytope polytope) {
    boolean charted = origin.chartAll(polytope);
    long[] twins = new long[polytope.vertexCount()];
    Arrays.setAll(twins, v -> 1L << v);
    if (charted) {
      twins = Twins.classes(facets);
      findFlatMoves();
    }
    Set<Polytope> missing = new LinkedHashSet<>();
    for (Move move : moves(twins)) {
      if (!charted || !isDismissed(move, twins[move.w()])) {
        plainResult(polytope, move).filter(isListed.negate()).ifPresent(missing::add);
      }
    }
    return missing;
  }

  /** Of the moves that differ by swaps of twins, lists the one whose vertices come last. */
  private static List<Move> moves(long[] twins) {
    List<Move> moves = new ArrayList<>();
    for (int v = 0; v < twins.length; v++) {
      if (twins[v] >>> v == 1) {
        moves.add(new Move(v, 0, v));
        for (int w = 0; w < twins.length; w++) {
          if ((twins[w] & ~(1L << v)) >>> w == 1 && w != v) {
            moves.add(new Move(v, 1, w));
            moves.add(new Move(v, -1, w));
          }
        }
      }
    }
    return moves;
  }

  private static Optional<Polytope> plainResult(Polytope polytope, Move move) {
    List<int[]> points = new ArrayList<>(Arrays.asList(polytope.vertices()));
    int[] v = points.remove(move.v());
    if (move.sign() != 0) {
      Arrays.setAll(v, axis -> v[axis] + move.sign() * polytope.coordinate(move.w(), axis));
      points.add(v);
    }
    try {
      return Optional.of(SmoothFano.of(Polytope.of(points.toArray(int[][]::new))).normalForm());
    } catch (Defect notSmoothFano) {
      return Optional.empty();
    }
  }

  /** A new point of height 1 over a facet that stays would be one vertex too many on it. */
  private void findFlatMoves() {
    Arrays.fill(flatSums, 0);
    Arrays.fill(flatDifferences, 0);
    for (int chart = 0; chart < facets.charts(); chart++) {
      for (int row = 0; row < facets.rows(); row++) {
        atDepth[-facets.height(chart, row)] |= 1L << facets.pointInRow(chart, row);
      }
      for (int row = 0; row < facets.rows(); row++) {
        int v = facets.pointInRow(chart, row);
        int depth = -facets.height(chart, row);
        flatSums[v] |= depth == 0 ? facets.vertices(chart) : 0;
        flatDifferences[v] |= atDepth[depth + 1];
      }
      for (int row = 0; row < facets.rows(); row++) {
        atDepth[-facets.height(chart, row)] = 0;
      }
    }
  }

  /** The charts are only those up to twins, so another twin of w may have a chart to start from. */
  private boolean isDismissed(Move move, long twinsOfW) {
    if (move.sign() == 0) {
      return isDismissed(move);
    }
    long flat = move.sign() > 0 ? flatSums[move.v()] : flatDifferences[move.v()];
    int twin = Long.numberOfTrailingZeros(twinsOfW);
    return (flat & twinsOfW) != 0
        || isDismissed(move)
        || (twin != move.w() && isDismissed(new Move(move.v(), move.sign(), twin)));
  }

  private boolean isDismissed(Move move) {
    int start = NONE;
    int greatest = Integer.MIN_VALUE;
    for (int chart = 0; chart < facets.charts(); chart++) {
      if ((facets.vertices(chart) >>> move.v() & 1) == 1) {
        continue;
      }
      int height = move.sign() == 0 ? 0 : computeMoved(chart, move);
      if (height > 0) {
        continue;
      }
      // This facet stays, and no vertex of a smooth Fano polytope is lower than this (Øbro).
      if (move.sign() != 0 && (Shorts.below(moved, 0, Math.min(-1, height)) & facets.axes()) != 0) {
        return true;
      }
      int row = facets.place(chart, move.v()) - facets.dimension();
      int sumHeight = facets.height(chart, facets.rows()) - facets.height(chart, row) + height;
      if (sumHeight > greatest) {
        greatest = sumHeight;
        start = chart;
      }
    }
    return start != NONE && isRefutedOrListed(start, move);
  }

  /** Puts the new point, in the basis of a chart without v, into {@link #moved}. */
  private int computeMoved(int chart, Move move) {
    long[] words = facets.words();
    int v = facets.row(chart, facets.place(chart, move.v()) - facets.dimension());
    int place = facets.place(chart, move.w());
    boolean isAxis = place < facets.dimension();
    int w = isAxis ? v : facets.row(chart, place - facets.dimension());
    for (int i = 0; i < WORDS; i++) {
      moved[i] = words[v + i] + (isAxis ? 0 : move.sign()) * words[w + i];
    }
    if (isAxis) {
      Shorts.add(moved, 0, Shorts.slot(place), move.sign());
      Shorts.add(moved, 0, HEIGHT, move.sign());
    }
    return Shorts.get(moved, 0, HEIGHT);
  }

  /** Walks the result's special facets first, since most results are listed. */
  private boolean isRefutedOrListed(int start, Move move) {
    End end = load(start, move);
    end = end == End.CONSISTENT ? result.climb() : end;
    if (end == End.CONSISTENT) {
      int special = result.charts() - 1;
      end = result.spread(result.sumBelow(special, 1));
      Polytope image = end == End.CONSISTENT ? leastImage.find(special) : null;
      if (image != null && isListed.test(image)) {
        return true;
      }
    }
    end = end == End.CONSISTENT ? result.spread(result.axes()) : end;
    return end == End.REFUTED;
  }

  /** Starts the result's atlas from a chart that is a facet of the result too. */
  private End load(int chart, Move move) {
    int dimension = facets.dimension();
    result.start(dimension, dimension + facets.rows() - (move.sign() == 0 ? 1 : 0));
    int next = 0;
    for (int row = 0; row < facets.rows(); row++) {
      if (facets.pointInRow(chart, row) != move.v()) {
        System.arraycopy(
            facets.words(), facets.row(chart, row), result.words(), result.row(0, next++), WORDS);
      }
    }
    if (move.sign() != 0) {
      computeMoved(chart, move);
      System.arraycopy(moved, 0, result.words(), result.row(0, next), WORDS);
    }
    return result.seal();
  }
}
