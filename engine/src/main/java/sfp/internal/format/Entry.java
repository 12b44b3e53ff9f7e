package sfp.internal.format;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Points;
import sfp.internal.lattice.SmoothFano;

/** One record of a file: well-formed, within the limits, and not yet checked for its geometry. */
public final class Entry {
  private final Place place;
  private final int size;
  private final Points points;
  private final boolean eitherSide;
  private final @Nullable Matrix cones;

  /** How the points were made of the matrix, if the file does not say so. */
  private final String guess;

  /** The rows as written, for when the guess does not surround the origin either. */
  private final @Nullable Points literal;

  Entry(Matrix matrix, Shape shape) {
    this(matrix, shape, null);
  }

  Entry(Matrix matrix, Shape shape, @Nullable Matrix cones) {
    int width = matrix.width();
    Shape taken = shape == Shape.ANY ? guess(matrix, width) : shape;
    points =
        switch (taken) {
          case ROWS, ANY -> matrix.asRows();
          case COLUMNS -> matrix.asColumns();
          case HOMOGENEOUS, FACETS -> matrix.asHomogeneous();
        };
    boolean guessed = taken != shape && taken != Shape.ROWS;
    literal = guessed && width <= Limits.DIMENSION ? matrix.asRows() : null;
    String how = taken == Shape.COLUMNS ? "the columns as points" : "the rows as homogeneous";
    guess = guessed ? " (reading " + how + ")" : "";
    place = matrix.place();
    size = matrix.numbers() + (cones == null ? 0 : cones.numbers());
    eitherSide = shape == Shape.FACETS;
    this.cones = cones;
  }

  private static Shape guess(Matrix matrix, int width) {
    if (matrix.height() < width) {
      return Shape.COLUMNS;
    }
    return width > 1 && matrix.hasLeadingOnes() ? Shape.HOMOGENEOUS : Shape.ROWS;
  }

  /** Returns how many numbers the record holds, as a measure of its memory. */
  public int size() {
    return size;
  }

  /**
   * Does the geometry, which is the costly part of reading. Any thread may call this.
   *
   * @param dual whether the points are meant as the vertices of the dual
   * @param dualOption how the user says so, for a hint
   */
  public Verdict check(boolean dual, String dualOption) {
    // Rays with cones say themselves which side they are.
    boolean asDual = dual && cones == null;
    try {
      SmoothFano polytope = read(points, asDual);
      Optional<String> mismatch =
          cones == null ? Optional.empty() : Cones.mismatch(cones.rows(), polytope);
      return mismatch.isPresent() ? reject(points, mismatch.get()) : accept(polytope, asDual);
    } catch (Defect defect) {
      if (defect.concernsOrigin()) {
        return literal == null
            ? reject(points, defect.getMessage() + guess)
            : rejectLiteral(literal);
      }
      Optional<SmoothFano> other = cones == null ? attempt(points, !asDual) : Optional.empty();
      if (other.isPresent() && eitherSide) {
        return accept(other.get(), !asDual);
      }
      String hint =
          asDual
              ? "; these are the vertices of a smooth Fano polytope: leave out " + dualOption
              : "; these are the vertices of the dual of a smooth Fano polytope: try " + dualOption;
      return reject(
          points, defect.getMessage() + guess + (other.isPresent() ? hint : headerHint(asDual)));
    }
  }

  /** Column numbers cannot be told from a point, so they are pointed out and not skipped. */
  private String headerHint(boolean dual) {
    BigInteger[] first = points.get(0);
    boolean header =
        first.length > 1
            && points.size() > 1
            && IntStream.range(0, first.length)
                .allMatch(i -> first[i].equals(BigInteger.valueOf(i)))
            && attempt(
                    Points.of(IntStream.range(1, points.size()).mapToObj(points::get).toList()),
                    dual)
                .isPresent();
    return header ? "; if the first row is a header, remove it: the others are valid" : "";
  }

  private Verdict rejectLiteral(Points rows) {
    try {
      return accept(SmoothFano.of(rows), false);
    } catch (Defect defect) {
      return reject(rows, String.valueOf(defect.getMessage()));
    }
  }

  /** Returns whether the points are a smooth Fano polytope or the dual of one. */
  boolean isValidEitherWay() {
    return attempt(points, false).or(() -> attempt(points, true)).isPresent();
  }

  private static SmoothFano read(Points points, boolean dual) {
    return dual ? SmoothFano.ofDual(points) : SmoothFano.of(points);
  }

  private static Optional<SmoothFano> attempt(Points points, boolean dual) {
    try {
      return Optional.of(read(points, dual));
    } catch (Defect defect) {
      return Optional.empty();
    }
  }

  private Verdict accept(SmoothFano polytope, boolean fromDual) {
    return new Verdict(place, points.dimension(), polytope, fromDual, "");
  }

  private Verdict reject(Points read, String problem) {
    return new Verdict(place, read.dimension(), null, false, problem);
  }

  /** Returns the record of these points, for callers that have no file. */
  public static Entry of(BigInteger[][] points) {
    Place place = new Place("the input", 1);
    Matrix matrix = new Matrix(place);
    for (BigInteger[] point : points) {
      matrix.add(point, place);
    }
    return new Entry(matrix, Shape.ROWS);
  }

  /** Returns the points as they will first be tried. */
  @Override
  public String toString() {
    return points.toString();
  }
}
