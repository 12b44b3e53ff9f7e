package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/** An immutable list of lattice points with coordinates of any size. */
public final class Points {
  private final BigInteger[][] rows;

  /** The same points, if each coordinate fits an int. */
  private final int @Nullable [][] small;

  private Points(BigInteger[][] rows) {
    this.rows = rows;
    this.small = narrow(rows);
  }

  /**
   * Returns a copy of these points.
   *
   * @throws IllegalArgumentException if there is no coordinate, or the points differ in length
   */
  public static Points of(List<BigInteger[]> points) {
    if (points.isEmpty() || points.get(0).length == 0) {
      throw new IllegalArgumentException("a polytope needs a point with a coordinate");
    }
    BigInteger[][] rows = new BigInteger[points.size()][];
    for (int p = 0; p < rows.length; p++) {
      rows[p] = points.get(p).clone();
      if (rows[p].length != rows[0].length) {
        throw new IllegalArgumentException(
            "point " + (p + 1) + " has " + rows[p].length + " coordinates, not " + rows[0].length);
      }
    }
    return new Points(rows);
  }

  /** Returns the vertices of a polytope. */
  public static Points of(Polytope polytope) {
    BigInteger[][] rows = new BigInteger[polytope.vertexCount()][polytope.dimension()];
    for (int p = 0; p < rows.length; p++) {
      for (int i = 0; i < rows[p].length; i++) {
        rows[p][i] = BigInteger.valueOf(polytope.coordinate(p, i));
      }
    }
    return new Points(rows);
  }

  private static int @Nullable [][] narrow(BigInteger[][] rows) {
    int[][] narrowed = new int[rows.length][rows[0].length];
    for (int p = 0; p < rows.length; p++) {
      for (int i = 0; i < rows[p].length; i++) {
        if (rows[p][i].bitLength() >= Integer.SIZE) {
          return null;
        }
        narrowed[p][i] = rows[p][i].intValue();
      }
    }
    return narrowed;
  }

  /** Returns the number of points. */
  public int size() {
    return rows.length;
  }

  /** Returns the number of coordinates of each point. */
  public int dimension() {
    return rows[0].length;
  }

  /** Returns a copy of one point. */
  public BigInteger[] get(int point) {
    return rows[point].clone();
  }

  /** Returns these points as a polytope, unless a coordinate needs more than 32 bits. */
  public Optional<Polytope> toPolytope() {
    return small == null ? Optional.empty() : Optional.of(Polytope.of(small));
  }

  /** Returns the points scaled by their number, and translated so that their mean is the origin. */
  Points centred() {
    BigInteger[] sum = Arrays.stream(rows).reduce(Vectors::add).orElseThrow();
    BigInteger count = BigInteger.valueOf(rows.length);
    BigInteger[][] centred = new BigInteger[rows.length][sum.length];
    for (int p = 0; p < rows.length; p++) {
      for (int i = 0; i < sum.length; i++) {
        centred[p][i] = rows[p][i].multiply(count).subtract(sum[i]);
      }
    }
    return new Points(centred);
  }

  /** Returns the number of bits of the largest coordinate, or 0 if each fits an int. */
  int longBits() {
    return small != null
        ? 0
        : Arrays.stream(rows)
            .flatMap(Arrays::stream)
            .mapToInt(BigInteger::bitLength)
            .max()
            .orElse(0);
  }

  /** Returns the value of a linear form at each point, by the point's index. */
  IntFunction<BigInteger> values(BigInteger[] form) {
    int[][] points = small;
    long[] narrowForm = new long[form.length];
    boolean fits = true;
    for (int i = 0; i < form.length; i++) {
      // 32-bit coordinates times 24-bit coefficients leave room for 128 terms in a long.
      fits &= form[i].bitLength() < 24 && i < 128;
      narrowForm[i] = form[i].longValue();
    }
    if (points == null || !fits) {
      return point -> Vectors.dot(form, rows[point]);
    }
    return point -> {
      long sum = 0;
      for (int i = 0; i < narrowForm.length; i++) {
        sum += narrowForm[i] * points[point][i];
      }
      return BigInteger.valueOf(sum);
    };
  }

  /** Returns the points in the {@code lines} format. */
  @Override
  public String toString() {
    return Arrays.deepToString(rows).replace(" ", "");
  }
}
