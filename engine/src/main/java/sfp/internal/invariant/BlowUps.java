package sfp.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sfp.internal.Interrupts;

/**
 * The faces, of two or more vertices, whose blow-up is Fano.
 *
 * <p>A face with k vertices is a face of the dual too, on which the slacks of those vertices add up
 * to 0. The blow-up cuts that off where they add up to k-1, and is Fano exactly if this removes no
 * other vertex of the dual. The nearest one ends an edge that leaves the face, so the condition is
 * that all those edges have a length of k or more. These lengths are the degrees of the curves that
 * cross the subvariety at a fixed point.
 *
 * <p>Up to swapping twins, a face consists of some whole classes and proper parts of others. The
 * corners of the {@link Quotient} that it touches depend only on the whole classes. So only sets of
 * those are searched, with a bit for each corner, and the choices of parts are counted.
 */
public final class BlowUps {
  /** At index k, how many such faces have k vertices. */
  static final Invariant<long[]> BY_SIZE = new Invariant<>(BlowUps::bySize);

  /** The number of such faces. */
  public static final Invariant<Long> COUNT =
      new Invariant<>(variety -> Arrays.stream(variety.get(BY_SIZE)).sum());

  /**
   * One such face of each orbit under the swaps of twins, as increasing indices of the given
   * vertices. Other automorphisms may still map one of these to another.
   */
  public static final Invariant<List<List<Integer>>> FACES = new Invariant<>(BlowUps::faces);

  /** Takes the faces with some whole classes, and with any parts of some others. */
  @FunctionalInterface
  private interface Visitor {
    /** The sets are of leaders. The parts have {@code rest} of the face's vertices. */
    void visit(long whole, long divisible, int size, int rest);
  }

  private final Relations relations;
  private final Visitor visitor;
  private final int dimension;
  private final int words;

  /** By leader, the corners that hold it. */
  private final long[] holding;

  /** By leader and k, the corners at which the edge that drops a vertex of its class is below k. */
  private final long[] shorter;

  /** For each depth of the search, the corners that hold the whole classes. */
  private final long[] stars;

  /** The leaders of the classes with proper parts. */
  private long several;

  /** The leaders that have an edge of length 2 or more. No others are in any such face. */
  private long hopeful;

  private BlowUps(Variety variety, Visitor visitor) {
    this.visitor = visitor;
    relations = variety.get(Relations.TABLE);
    dimension = variety.dimension();
    Quotient quotient = Quotient.of(variety.standard());
    words = (quotient.cornerCount() + 63) / 64;
    holding = new long[quotient.vertexCount() * words];
    shorter = new long[holding.length * (dimension + 2)];
    stars = new long[(dimension + 1) * words];
    int[] freeAxes = quotient.freeAxes();
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      read(quotient, freeAxes, corner);
    }
    for (int leader : relations.leaders()) {
      several |= relations.size(leader) > 1 ? 1L << leader : 0;
      for (int at = shorter(leader, 3); at < shorter(leader + 1, 0); at++) {
        shorter[at] |= shorter[at - words];
      }
    }
  }

  private int shorter(int leader, int length) {
    return (leader * (dimension + 2) + length) * words;
  }

  private void read(Quotient quotient, int[] freeAxes, int corner) {
    FacetTableaux corners = quotient.corners();
    stars[corner >>> 6] |= 1L << corner;
    for (int axis : freeAxes) {
      int leader = corners.vertex(corner, axis);
      holding[leader * words + (corner >>> 6)] |= 1L << corner;
      mark(leader, corner, corners.edgeLength(corner, axis));
    }
    // Where a class lacks its leader, that comes in for the vertex that is dropped.
    for (int j = 0; j < quotient.picardRank(); j++) {
      if (quotient.size(quotient.outer(corner, j)) > 1) {
        mark(quotient.outer(corner, j), corner, quotient.slack(corner, j));
      }
    }
  }

  private void mark(int leader, int corner, int length) {
    shorter[shorter(leader, Math.min(length, dimension) + 1) + (corner >>> 6)] |= 1L << corner;
    hopeful |= length > 1 ? 1L << leader : 0;
  }

  /** Visits the faces whose whole classes are these, and then those with more from the rest. */
  private void search(int depth, long whole, int size, long candidates) {
    Interrupts.check();
    long divisible = several & hopeful & ~whole;
    for (int k = Math.max(2, size); k <= dimension && allLong(depth, whole, k) == whole; k++) {
      divisible = allLong(depth, divisible, k);
      if (divisible == 0 && k > size) {
        break;
      }
      visitor.visit(whole, divisible, k, k - size);
    }
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int leader = Long.numberOfTrailingZeros(rest);
      int grown = size + relations.size(leader);
      if (grown <= dimension && narrow(depth, whole | 1L << leader, leader, grown)) {
        search(depth + 1, whole | 1L << leader, grown, rest & (rest - 1));
      }
    }
  }

  /** Returns those of some leaders whose edges are at least so long at all corners of a star. */
  private long allLong(int depth, long leaders, int length) {
    long kept = leaders;
    for (long rest = leaders; rest != 0; rest &= rest - 1) {
      int at = shorter(Long.numberOfTrailingZeros(rest), length);
      long failing = 0;
      for (int word = 0; word < words; word++) {
        failing |= stars[depth * words + word] & shorter[at + word];
      }
      kept ^= failing == 0 ? 0 : Long.lowestOneBit(rest);
    }
    return kept;
  }

  /**
   * Finds the star with one more class. Returns whether its edges are long enough at some corner,
   * as they must be if a face that holds these classes is to qualify.
   */
  private boolean narrow(int depth, long whole, int leader, int size) {
    long any = 0;
    for (int word = 0; word < words; word++) {
      long star = stars[depth * words + word] & holding[leader * words + word];
      stars[(depth + 1) * words + word] = star;
      for (long rest = whole; rest != 0 && star != 0; rest &= rest - 1) {
        star &= ~shorter[shorter(Long.numberOfTrailingZeros(rest), Math.max(2, size)) + word];
      }
      any |= star;
    }
    return any != 0;
  }

  private static void visit(Variety variety, Visitor visitor) {
    BlowUps faces = new BlowUps(variety, visitor);
    faces.search(0, 0, 0, faces.hopeful);
  }

  private static long[] bySize(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    long[] counts = new long[variety.dimension() + 1];
    visit(
        variety,
        (whole, divisible, size, rest) -> counts[size] += ways(relations, divisible, rest));
    return counts;
  }

  /** Counts the sets of so many vertices from some classes that hold no class whole. */
  private static long ways(Relations relations, long leaders, int count) {
    if (count == 0 || leaders == 0) {
      return count == 0 ? 1 : 0;
    }
    int size = relations.size(Long.numberOfTrailingZeros(leaders));
    long ways = 0;
    long binomial = 1;
    for (int part = 0; part < size && part <= count; part++) {
      ways += binomial * ways(relations, leaders & (leaders - 1), count - part);
      binomial = binomial * (size - part) / (part + 1);
    }
    return ways;
  }

  private static List<List<Integer>> faces(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    List<List<Integer>> faces = new ArrayList<>();
    visit(
        variety,
        (whole, divisible, size, rest) -> {
          long face = 0;
          for (long left = whole; left != 0; left &= left - 1) {
            face |= relations.twins(Long.numberOfTrailingZeros(left));
          }
          addParts(variety, face, divisible, rest, faces);
        });
    return List.copyOf(faces);
  }

  /** Lists each way to add so many vertices to a face, as the first few of each class. */
  private static void addParts(
      Variety variety, long face, long leaders, int count, List<List<Integer>> faces) {
    if (count == 0) {
      faces.add(
          IntStream.range(0, Long.SIZE)
              .filter(v -> (face >>> v & 1) != 0)
              .map(variety::givenIndex)
              .sorted()
              .boxed()
              .toList());
    } else if (leaders != 0) {
      long twins = variety.get(Relations.TABLE).twins(Long.numberOfTrailingZeros(leaders));
      long unused = twins;
      for (int part = 0; unused != 0 && part <= count; part++, unused &= unused - 1) {
        addParts(variety, face | (twins ^ unused), leaders & (leaders - 1), count - part, faces);
      }
    }
  }
}
