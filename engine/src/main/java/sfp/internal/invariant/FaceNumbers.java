package sfp.internal.invariant;

import java.util.Arrays;
import java.util.List;

/**
 * The numbers of faces. A corner of the {@link Quotient} stands for one facet for each choice of a
 * vertex in each class that it lacks.
 */
public final class FaceNumbers {
  /** The number of facets. */
  public static final Invariant<Integer> FACETS =
      new Invariant<>(variety -> facetCount(Quotient.of(variety.standard())));

  /** The Betti numbers of even degree, which are the h-vector. */
  public static final Invariant<List<Long>> BETTI = new Invariant<>(FaceNumbers::hVector);

  /** The numbers of faces of dimension 0 to d-1. */
  public static final Invariant<List<Long>> F_VECTOR = new Invariant<>(FaceNumbers::fVector);

  private FaceNumbers() {}

  static int facetCount(Quotient quotient) {
    int count = 0;
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      count = Math.addExact(count, orbit(quotient, corner));
    }
    return count;
  }

  /** Returns how many facets a corner stands for. */
  static int orbit(Quotient quotient, int corner) {
    int orbit = 1;
    for (int j = 0; j < quotient.picardRank(); j++) {
      orbit *= quotient.size(quotient.outer(corner, j));
    }
    return orbit;
  }

  /**
   * The orbit of a corner is a product of projective spaces that a generic function of the slacks
   * keeps fixed. Its Betti numbers are shifted by the number of directions of negative weight, and
   * such a leader brings all its twins.
   */
  private static List<Long> hVector(Variety variety) {
    Quotient quotient = Quotient.of(variety.standard());
    FacetTableaux corners = quotient.corners();
    int d = variety.dimension();
    long[] total = new long[d + 1];
    long[] orbit = new long[d + 1];
    for (int corner = 0; corner < corners.facetCount(); corner++) {
      int shift = 0;
      for (int axis = 0; axis < d; axis++) {
        shift += corners.weight(corner, axis) < 0 ? quotient.size(corners.vertex(corner, axis)) : 0;
      }
      Arrays.fill(orbit, 0);
      orbit[shift] = 1;
      for (int j = 0; j < quotient.picardRank(); j++) {
        int size = quotient.size(quotient.outer(corner, j));
        for (int i = size == 1 ? 0 : d; i > shift; i--) {
          for (int lower = Math.max(shift, i - size + 1); lower < i; lower++) {
            orbit[i] += orbit[lower];
          }
        }
      }
      for (int i = shift; i <= d; i++) {
        total[i] += orbit[i];
      }
    }
    return Arrays.stream(total).boxed().toList();
  }

  /** Shifts the h-polynomial by one. */
  private static List<Long> fVector(Variety variety) {
    long[] faces = variety.get(BETTI).stream().mapToLong(Long::longValue).toArray();
    for (int last = faces.length - 1; last > 0; last--) {
      for (int i = 1; i <= last; i++) {
        faces[i] += faces[i - 1];
      }
    }
    return Arrays.stream(faces).skip(1).boxed().toList();
  }
}
