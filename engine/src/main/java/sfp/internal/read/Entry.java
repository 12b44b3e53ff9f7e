package sfp.internal.read;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Vocabulary.Term;

/** One record of a file: a matrix and what the file says of it, not yet checked. Immutable. */
public final class Entry {
  private final Matrix matrix;
  private final Term term;
  private final @Nullable Matrix cones;

  Entry(Matrix matrix, Term term) {
    this(matrix, term, null);
  }

  private Entry(Matrix matrix, Term term, @Nullable Matrix cones) {
    this.matrix = matrix;
    this.term = term;
    this.cones = cones;
  }

  static Entry broken(Place place, String cause) {
    return new Entry(Matrix.broken(place, cause), Term.NONE);
  }

  /** Checks exactly these points, for callers that have no file. */
  public static Verdict check(BigInteger[][] points, boolean dual, String dualOption) {
    Place place = new Place("the input", 1);
    Matrix matrix = new Matrix(place, Matrix.Setting.LIST);
    Arrays.stream(points).forEach(point -> matrix.add(Row.of(place, point)));
    Entry entry = new Entry(matrix, Term.NONE);
    Verdict verdict =
        entry.check(Options.STANDARD.as(InputFormat.LINES).withDual(dual, dualOption), new Notes());
    if (!verdict.isReadable()) {
      verdict.require();
    }
    return verdict;
  }

  /** Does the geometry, which is the costly part of reading. Any thread may call this. */
  public Verdict check(Options options, Notes notes) {
    return new Meaning(this, options, notes).decide();
  }

  /** Returns how many numbers the record holds, as a measure of its memory. */
  public int size() {
    return 1 + matrix.size() + (cones == null ? 0 : cones.size());
  }

  Matrix matrix() {
    return matrix;
  }

  Term term() {
    return term;
  }

  Role role() {
    return term.role();
  }

  @Nullable Matrix cones() {
    return cones;
  }

  Entry as(Term other) {
    return new Entry(matrix, other, cones);
  }

  Entry withCones(Matrix indices) {
    return new Entry(matrix, term, indices);
  }

  /** Returns this record once it is known that the file gives its facets too, as polyDB does. */
  Entry withFacets() {
    boolean points = role() == Role.POINTS || role() == Role.HOMOGENEOUS;
    return points ? as(new Term(Role.EITHER_SIDE, term.word())) : this;
  }

  /** Returns whether some reading makes this a smooth Fano polytope or the dual of one. */
  boolean isValidEitherWay() {
    Entry either = role() == Role.FACETS ? this : as(new Term(Role.EITHER_SIDE, ""));
    return either.check(Options.STANDARD, new Notes()).polytope() != null;
  }
}
