package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.read.Collector.Draft;
import sfp.internal.read.Matrix.Flaw;
import sfp.internal.read.Matrix.Setting;

/**
 * One record of a file: a matrix and what the file says of it, not yet checked.
 *
 * @param operators what is done to the points, from the innermost operator on
 * @param companions the other matrices of the record, which must agree with this one
 * @param source the record of the variable from which this is made, if it is made from one
 */
public record Entry(
    Matrix matrix,
    Term term,
    List<Operator> operators,
    List<Entry> companions,
    Type type,
    @Nullable Draft source) {
  /** What the text's own program takes this for. */
  enum Type {
    /** A list in square brackets, which a plus may join to another. */
    LIST,
    /** A matrix of Macaulay2, whose columns are the points. */
    MATRIX,
    /** All that an object says, so that no neighbour has a part in it. */
    WHOLE,
    OTHER
  }

  Entry(Matrix matrix, Term term) {
    this(matrix, term, List.of(), List.of(), Type.OTHER, null);
  }

  static Entry of(Place place, List<Row> rows) {
    return new Entry(new Matrix(place, Setting.LIST).with(rows), Term.NONE);
  }

  static Entry of(List<Row> rows) {
    return of(rows.get(0).place(), rows);
  }

  static Entry broken(Place place, String cause) {
    return of(place, List.of()).spoiled(cause);
  }

  /** Makes one record of the matrices in an object or a call. */
  static Entry record(List<Entry> members, InputFormat format) {
    boolean fan = members.stream().anyMatch(member -> member.role() == Role.CONES);
    Role wanted = format == InputFormat.WEIGHTS ? Role.WEIGHTS : fan ? Role.RAYS : Role.OTHER;
    Entry chosen =
        Collections.min(
            members,
            Comparator.comparing((Entry member) -> member.role() != wanted)
                .thenComparing(member -> !member.term.word().regionMatches(true, 0, "vert", 0, 4))
                .thenComparing(Entry::role));
    List<Entry> others = new ArrayList<>(members);
    others.remove(chosen);
    return chosen.with(others).as(Type.WHOLE);
  }

  /** Checks exactly these points, for callers that have no file. */
  public static Verdict check(BigInteger[][] points, boolean dual, String dualOption) {
    Place place = new Place("the input", 1);
    Entry entry = of(place, Arrays.stream(points).map(point -> Row.of(place, point)).toList());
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

  /** Returns the polytope that this would be in some role, or null. */
  @Nullable SmoothFano tryAs(Role other) {
    return as(other).check(Options.STANDARD, new Notes()).polytope();
  }

  /** Returns the smooth Fano polytope that this is or is the dual of, in any reading, or null. */
  @Nullable SmoothFano tryEitherSide() {
    return tryAs(role() == Role.FACETS ? Role.FACETS : Role.EITHER_SIDE);
  }

  /** Returns how many numbers the record holds, as a measure of its memory. */
  public int size() {
    int size = 1 + matrix.size();
    for (Entry other : companions) {
      size += other.size();
    }
    return size;
  }

  Role role() {
    return term.role();
  }

  Place place() {
    return matrix.place;
  }

  boolean isWhole() {
    return type == Type.WHOLE;
  }

  boolean hasGeometry() {
    return !operators.isEmpty();
  }

  boolean isMatrix() {
    return type == Type.MATRIX && !hasGeometry() && companions.isEmpty();
  }

  Entry as(Term other) {
    return new Entry(matrix, other, operators, companions, type, source);
  }

  Entry as(Role other) {
    return as(new Term(other, ""));
  }

  Entry as(Type other) {
    return new Entry(matrix, term, operators, companions, isWhole() ? type : other, source);
  }

  /** Returns this under a key, unless its own words say more. */
  Entry under(Term key) {
    boolean own = !term.word().isEmpty() && role() != Role.POINTS && key.role().givesPolytope();
    return own || role() == Role.CONE ? this : as(key.or(term));
  }

  Entry then(Operator operator) {
    return operators.size() == Limits.NESTING
        ? spoiled("operators are nested past the limit of " + Limits.NESTING)
        : new Entry(matrix, term, join(operators, List.of(operator)), companions, type, source);
  }

  Entry with(List<Entry> others) {
    return new Entry(matrix, term, operators, join(companions, others), type, source);
  }

  /** Returns this as the value of a variable, or for null as a record of its own. */
  Entry from(@Nullable Draft other) {
    return new Entry(matrix, term, operators, companions, type, other);
  }

  Entry withRows(List<Row> rows) {
    return new Entry(matrix.with(rows), term, operators, companions, type, source);
  }

  Entry spoiled(String cause) {
    Entry spoiled = withRows(matrix.rows);
    spoiled.matrix.reject(place(), cause);
    return spoiled;
  }

  Entry transposed() {
    Optional<Flaw> flaw = matrix.flaw(false);
    if (flaw.isPresent()) {
      return spoiled(flaw.get().cause());
    }
    List<BigInteger[]> columns = Reading.literal(matrix).transposed().points();
    return withRows(columns.stream().map(column -> Row.of(place(), column)).toList());
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    return first.isEmpty() ? second : Stream.concat(first.stream(), second.stream()).toList();
  }
}
