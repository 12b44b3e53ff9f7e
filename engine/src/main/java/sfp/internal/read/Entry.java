package sfp.internal.read;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Flaw;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/** One record of a file: a matrix and what the file says of it, not yet checked. Immutable. */
public final class Entry {
  private Matrix matrix;
  private Term term;
  private List<Operator> operators = List.of();
  private List<Entry> companions = List.of();
  private String maker = "";
  private boolean whole;
  private boolean usesNames;
  private @Nullable Matrix source;

  Entry(Matrix matrix, Term term) {
    this.matrix = matrix;
    this.term = term;
  }

  private Entry copy(Consumer<Entry> change) {
    Entry copy = new Entry(matrix, term);
    copy.operators = operators;
    copy.companions = companions;
    copy.maker = maker;
    copy.whole = whole;
    copy.usesNames = usesNames;
    copy.source = source;
    change.accept(copy);
    return copy;
  }

  static Entry of(Place place, List<Row> rows) {
    return new Entry(Matrix.of(place, Setting.LIST, rows), Term.NONE);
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
                .thenComparing(member -> !member.term.word().matches("(?i)vertices|vertexlist"))
                .thenComparing(Entry::role));
    List<Entry> others = members.stream().filter(member -> member != chosen).toList();
    return chosen.with(others).copy(entry -> entry.whole = true);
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

  /** Returns how many numbers the record holds, as a measure of its memory. */
  public int size() {
    return 1
        + matrix.size()
        + (companions.isEmpty() ? 0 : companions.stream().mapToInt(Entry::size).sum());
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

  /** Returns what is done to the points, from the innermost operator on. */
  List<Operator> operators() {
    return operators;
  }

  /** Returns the other matrices of the record, which must agree with this one. */
  List<Entry> companions() {
    return companions;
  }

  /** Returns the bracket or the constructor that gave the numbers last. */
  String maker() {
    return maker;
  }

  /** Returns whether this is all that its object says, so that no neighbour has a part in it. */
  boolean isWhole() {
    return whole;
  }

  /** Returns the matrix in the variable from which this is made, if it is made from one. */
  @Nullable Matrix source() {
    return source;
  }

  /** Returns whether some of the points were given by their names. */
  boolean usesNames() {
    return usesNames;
  }

  Entry byNames() {
    return copy(entry -> entry.usesNames = true);
  }

  boolean hasGeometry() {
    return !operators.isEmpty();
  }

  boolean isMatrix() {
    return maker.equals("matrix") && !hasGeometry() && companions.isEmpty();
  }

  Entry as(Term other) {
    return copy(entry -> entry.term = other);
  }

  /** Returns this under a key, unless its own words say more. */
  Entry under(Term key) {
    return key.role() == Role.NONE
            || (role() != Role.NONE
                && !term.word().isEmpty()
                && role() != Role.POINTS
                && key.role().givesPolytope())
            || role() == Role.CONE
        ? this
        : as(key);
  }

  Entry then(Operator operator) {
    List<Operator> longer = Stream.concat(operators.stream(), Stream.of(operator)).toList();
    return longer.size() > Limits.NESTING
        ? spoiled("operators are nested past the limit of " + Limits.NESTING)
        : copy(entry -> entry.operators = longer);
  }

  Entry with(List<Entry> others) {
    return copy(
        entry -> entry.companions = Stream.concat(companions.stream(), others.stream()).toList());
  }

  Entry madeBy(String other) {
    return copy(entry -> entry.maker = other);
  }

  Entry inVariable() {
    return source == null ? copy(entry -> entry.source = matrix) : this;
  }

  /** Returns this with other rows, which are a record of their own if they are other points. */
  Entry withRows(List<Row> rows, boolean others) {
    return copy(
        entry -> {
          entry.matrix = matrix.with(rows);
          entry.source = others ? null : source;
        });
  }

  Entry spoiled(String cause) {
    Entry spoiled = withRows(matrix.rows(), false);
    spoiled.matrix.reject(matrix.place(), cause);
    return spoiled;
  }

  Entry transposed() {
    Optional<Flaw> flaw = matrix.flaw(false);
    return flaw.isPresent()
        ? spoiled(flaw.get().cause())
        : withRows(
            Reading.literal(matrix).transposed().points().stream()
                .map(column -> Row.of(matrix.place(), column))
                .toList(),
            false);
  }

  /** Returns the inequalities A x ≤ b, where this is A. */
  Entry boundedBy(Row bounds) {
    if (bounds.length() != matrix.height()
        || matrix.damage(false).isPresent()
        || !bounds.flaw().isEmpty()) {
      return spoiled("give one integer bound for each row of integers");
    }
    List<Row> rows =
        IntStream.range(0, bounds.length())
            .mapToObj(i -> matrix.rows().get(i).negated().after(bounds.numbers()[i]))
            .toList();
    return withRows(rows, false).as(new Term(Role.FACETS, "inequalities"));
  }

  /** Returns whether some reading makes this a smooth Fano polytope or the dual of one. */
  boolean isValidEitherWay() {
    Entry either = role() == Role.FACETS ? this : as(new Term(Role.EITHER_SIDE, ""));
    return either.check(Options.STANDARD, new Notes()).polytope() != null;
  }
}
