package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.SfpException;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Gale;
import sfp.internal.lattice.HalfSpaces;
import sfp.internal.lattice.NormalFan;
import sfp.internal.lattice.Points;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.read.Matrix.Flaw;
import sfp.internal.read.Reading.Step;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/**
 * Decides which polytope one record is. A reading that leaves the polytope as it is gets a note;
 * one that would change it, as the dual or weights do, is only named in the problem.
 */
final class Meaning {
  /** What the points are to the variety. */
  private enum Side {
    FANO,
    DUAL,
    NORMAL_FAN
  }

  /** What came of one reading: a polytope, or else a defect. */
  private record Trial(
      Reading reading, @Nullable SmoothFano polytope, boolean moved, @Nullable Defect defect) {}

  private final Entry entry;
  private final Matrix matrix;
  private final Place place;
  private final InputFormat format;
  private final Options options;
  private final Notes notes;
  private Side side;

  /** Whether a fan is taken, so that the record says itself which side it is. */
  private boolean fan;

  /** Whether the record may list either the polytope or its dual. */
  private boolean either;

  /** The first reinterpretation that strict reading refuses, or empty. */
  private String refused = "";

  Meaning(Entry entry, Options options, Notes notes) {
    this.entry = entry;
    this.options = options;
    format = options.format();
    this.notes = notes;
    matrix = entry.matrix();
    place = matrix.place();
    side = options.dual() ? Side.DUAL : Side.FANO;
  }

  Verdict decide() {
    Optional<Flaw> flaw =
        matrix
            .flaw(entry.role().mayScale() || entry.role() == Role.HOMOGENEOUS)
            .or(() -> Agreement.flaw(entry));
    if (entry.role() == Role.CONES) {
      return unreadable(place, "these cones come with no rays");
    } else if (flaw.isPresent()) {
      return unreadable(flaw.get().place(), flaw.get().cause());
    }
    try {
      compose();
      return isWeights() ? ofWeights() : ofPoints();
    } catch (SfpException unreadable) {
      return unreadable(place, String.valueOf(unreadable.getMessage()));
    }
  }

  /**
   * Follows the operators from the points outwards. The face fan of a polytope is the normal fan of
   * its polar, so only the parity of the polars counts.
   */
  private void compose() {
    boolean polytope = entry.role() == Role.FACETS;
    boolean polar = false;
    for (Operator operator : entry.operators()) {
      switch (operator) {
        case HULL, COLUMN_HULL, VERTICES -> polytope = operator != Operator.VERTICES;
        case POLAR -> polar = !polar;
        default -> {}
      }
      boolean normal =
          operator == Operator.NORMAL_FAN || (operator == Operator.VARIETY && polytope);
      if (fan ? normal || operator == Operator.POLAR : operator == Operator.FAN && polytope) {
        throw new SfpException(
            "cannot tell which fan is meant; take one face fan or normal fan of a polytope");
      } else if (!fan && operator.compareTo(Operator.FACE_FAN) >= 0) {
        fan = true;
        polytope = false;
        side = normal == polar ? Side.FANO : normal ? Side.NORMAL_FAN : Side.DUAL;
      }
    }
    for (Entry other : entry.companions()) {
      boolean indices = other.role() == Role.CONES && !other.matrix().hasNegative();
      side = indices && !fan ? Side.FANO : side;
      fan |= indices;
      either |=
          other.role() == Role.RAYS
              || (other.role() == Role.FACETS && other.matrix().hasNegative());
    }
    either =
        !fan
            && (either || polar || entry.role() == Role.EITHER_SIDE || entry.role() == Role.FACETS);
  }

  private void note(String text) {
    if (!options.strict()) {
      notes.add(text, place, text);
    } else if (refused.isEmpty()) {
      refused =
          Notes.strictly(
              text.replaceFirst("^translated", "translate")
                  .replaceFirst("^this", "choose, as this"));
    }
  }

  private boolean isWeights() {
    Role role = entry.role();
    return role == Role.RELATIONS
        || (format == InputFormat.WEIGHTS && (role == Role.NONE || role == Role.WEIGHTS));
  }

  /** A row is a relation. A tall matrix more often has a row for each vertex. */
  private Verdict ofWeights() {
    Reading weights = Reading.literal(matrix);
    if (entry.role() == Role.RELATIONS || weights.height() <= weights.width()) {
      return ofWeights(weights);
    }
    Verdict columns =
        weights.height() > 3 * Limits.DIMENSION
            ? ofWeights(weights)
            : ofWeights(weights.transposed());
    try {
      Verdict rows = columns.polytope() == null ? ofWeights(weights) : columns;
      return rows.polytope() == null ? columns : rows;
    } catch (SfpException onlyZeros) {
      return columns;
    }
  }

  private Verdict ofWeights(Reading weights) {
    Points rays = limited(Gale.rays(weights.points()));
    try {
      return accept(SmoothFano.of(rays), true);
    } catch (Defect defect) {
      String hint = Palp.weights(matrix).isPresent() ? Palp.WEIGHTS_HINT : "";
      return reject(
          rays.dimension(),
          "with the vertices " + Place.quote(rays.toString()) + ", " + defect.getMessage() + hint);
    }
  }

  private Verdict ofPoints() {
    if (entry.role() == Role.HOMOGENEOUS && matrix.size() == 1) {
      return unreadable(place, "this is a point; the dimension must be at least 1");
    }
    List<Reading> readings = readings();
    List<Trial> trials = attempt(readings, side);
    if (isAnyValid(trials)) {
      return choose(trials, side);
    }
    Side other = side == Side.FANO ? Side.DUAL : Side.FANO;
    List<Trial> others = fan && side == Side.FANO ? List.of() : attempt(readings, other);
    if (!isAnyValid(others)) {
      return entry.role() == Role.FACETS && !fan
          ? ofFacets(trials)
          : reject(trials, either ? "" : hint(readings));
    } else if (either) {
      if (entry.role() != Role.FACETS) {
        note(
            other == Side.DUAL
                ? "read the dual (moment) polytope"
                : "read the Fano polytope, not its dual");
      }
      return choose(others, other);
    }
    return reject(
        trials,
        fan
            ? "; the points themselves are the vertices of a smooth Fano polytope"
            : side == Side.FANO
                ? "; these are the vertices of the dual of a smooth Fano polytope: try "
                    + options.dualOption()
                : "; these are the vertices of a smooth Fano polytope: leave out "
                    + options.dualOption());
  }

  /** Tries inequalities again without those that give no facet. */
  private Verdict ofFacets(List<Trial> trials) {
    Optional<List<BigInteger[]>> facets =
        matrix.width() < 2
            ? Optional.empty()
            : HalfSpaces.of(matrix.numbers()).map(HalfSpaces::facets);
    if (facets.isPresent() && facets.get().size() < matrix.height()) {
      note("read the inequalities without the redundant ones");
      List<Row> rows = facets.get().stream().map(row -> Row.of(place, row)).toList();
      return refused.isEmpty()
          ? entry.withRows(rows, false).check(options, notes)
          : unreadable(place, refused);
    }
    return reject(trials, "");
  }

  private List<Reading> readings() {
    Reading literal = Reading.literal(matrix);
    if (entry.role() == Role.FACETS && fan) {
      boolean scaled = side == Side.NORMAL_FAN;
      return List.of(
          new Reading(
              HalfSpaces.of(literal.points())
                  .flatMap(p -> p.vertices(scaled))
                  .orElseThrow(
                      () ->
                          new SfpException(
                              "these inequalities bound no lattice polytope of full dimension")),
              List.of()));
    } else if (format == InputFormat.COLUMNS) {
      return List.of(new Reading(literal.transposed().points(), List.of()));
    } else if (isLiteral() || entry.operators().contains(Operator.COLUMN_HULL)) {
      return List.of(literal);
    }
    List<Reading> readings =
        entry.role() == Role.HOMOGENEOUS ? Reading.all(dehomogenised()) : Reading.all(matrix);
    if (entry.role() == Role.FACETS && !literal.isOnes(0)) {
      Optional<List<BigInteger[]>> normals = NormalFan.ofInequalities(literal.points());
      if (normals.isPresent()) {
        note("read the inequalities up to scaling and translation");
        return List.of(new Reading(normals.get(), List.of()));
      }
    }
    return readings.isEmpty() ? List.of(literal) : readings;
  }

  /** Divides each row by its first number, if all those are positive. */
  private Matrix dehomogenised() {
    List<BigInteger[]> rows = matrix.numbers();
    if (rows.stream().allMatch(row -> row[0].equals(BigInteger.ONE))) {
      return matrix;
    } else if (rows.stream()
        .allMatch(
            row ->
                row[0].signum() > 0
                    && Arrays.stream(row).allMatch(n -> n.mod(row[0]).signum() == 0))) {
      return matrix.with(
          rows.stream()
              .map(
                  row ->
                      Row.of(
                          place,
                          Arrays.stream(row).map(n -> n.divide(row[0])).toArray(BigInteger[]::new)))
              .toList());
    }
    matrix
        .damage(false)
        .ifPresent(
            fraction -> {
              throw new SfpException(fraction.cause());
            });
    return matrix;
  }

  private boolean isLiteral() {
    return format == InputFormat.LINES || format == InputFormat.MATRIX;
  }

  private List<Trial> attempt(List<Reading> readings, Side as) {
    List<Trial> trials = new ArrayList<>(readings.size());
    for (Reading reading : readings) {
      boolean last = trials.isEmpty() && reading.equals(readings.get(readings.size() - 1));
      if (last || reading.width() <= options.maxDimension()) {
        trials.add(attempt(reading, as));
      }
    }
    return trials;
  }

  private Trial attempt(Reading given, Side as) {
    Reading reading = as == Side.NORMAL_FAN || isLiteral() ? given : given.withoutOrigin();
    Points points = limited(Points.of(reading.points()));
    try {
      SmoothFano polytope =
          switch (as) {
            case FANO -> SmoothFano.of(points);
            case DUAL -> SmoothFano.ofDual(points);
            case NORMAL_FAN -> NormalFan.of(points);
          };
      return new Trial(reading, polytope, false, null);
    } catch (Defect defect) {
      Optional<SmoothFano> moved =
          as == Side.DUAL && !fan
              ? NormalFan.ofTranslatedDual(Points.of(given.points()), options.dual())
              : Optional.empty();
      return moved.isPresent()
          ? new Trial(given, moved.get(), true, null)
          : new Trial(reading, null, false, defect);
    }
  }

  private Points limited(Points points) {
    if (points.dimension() > options.maxDimension()) {
      throw new SfpException(
          "dimension " + points.dimension() + " is past the limit of " + options.maxDimension());
    }
    return points;
  }

  private static boolean isAnyValid(List<Trial> trials) {
    for (Trial trial : trials) {
      if (trial.polytope() != null) {
        return true;
      }
    }
    return false;
  }

  /** Takes the first valid reading, and tells of any other that gives another polytope. */
  private Verdict choose(List<Trial> trials, Side as) {
    SmoothFano chosen = null;
    for (Trial trial : trials) {
      SmoothFano polytope = trial.polytope();
      if (polytope != null && chosen == null) {
        chosen = polytope;
        tell(trial, as);
      } else if (polytope != null
          && chosen != null
          && !polytope.normalForm().equals(chosen.normalForm())) {
        note(
            "this is also valid, as another polytope, with "
                + words(trial.reading())
                + "; if that is meant, remove it");
      }
    }
    return accept(Objects.requireNonNull(chosen), as != Side.FANO);
  }

  private void tell(Trial trial, Side as) {
    for (Step step : trial.reading().steps()) {
      boolean expected =
          (step == Step.COLUMNS && matrix.setting() == Matrix.Setting.PALP)
              || (step == Step.HOMOGENEOUS && (expectsOnes() || format == InputFormat.POLYMAKE));
      if (!expected) {
        note("read " + step);
      }
    }
    if (trial.moved()) {
      note(
          trial.reading().hasBothSigns()
                  && trial.polytope() != null
                  && trial.polytope().facetCount() < trial.reading().height()
              ? "read the hull of these points"
              : "translated the moment polytope, to have the origin inside");
    } else if (as == Side.NORMAL_FAN) {
      notes.add("fan", place, "read the normal fan of these points");
    }
  }

  private boolean expectsOnes() {
    Role role = entry.role();
    return role == Role.HOMOGENEOUS
        || role == Role.FACETS
        || either
        || entry.companions().stream().anyMatch(other -> other.role() == Role.FACETS);
  }

  private static String words(Reading reading) {
    return reading.steps().stream().map(Step::toString).collect(Collectors.joining(" and "));
  }

  private String hint(List<Reading> readings) {
    if (side == Side.DUAL
        && !fan
        && readings.get(0).height() <= Limits.LOOK_AHEAD
        && isAnyValid(attempt(readings, Side.NORMAL_FAN))) {
      return "; it is not anticanonical, but its normal fan is Fano: write NormalFan(Polytope(...))";
    } else if (entry.role() != Role.NONE && entry.role() != Role.WEIGHTS) {
      return "";
    }
    Entry weights = new Entry(matrix, Term.NONE);
    boolean valid =
        !isLiteral() && weights.check(options.as(InputFormat.WEIGHTS), notes).polytope() != null;
    return valid ? "; these are the weights of a smooth Fano variety: try --from weights" : "";
  }

  private Verdict accept(SmoothFano polytope, boolean fromDual) {
    int dimension = polytope.points().dimension();
    Optional<String> mismatch =
        refused.isEmpty() ? Agreement.mismatch(entry, polytope) : Optional.of(refused);
    return mismatch.isPresent()
        ? reject(dimension, mismatch.get())
        : new Verdict(place, dimension, polytope, fromDual, "");
  }

  /** Explains the first reading that surrounds the origin, or else the rows as written. */
  private Verdict reject(List<Trial> trials, String hint) {
    Trial shown = trials.get(0);
    for (Trial trial : trials) {
      if (concernsOrigin(shown) && !concernsOrigin(trial)) {
        shown = trial;
      }
    }
    if (concernsOrigin(shown)
        && !expectsOnes()
        && !shown.reading().steps().isEmpty()
        && matrix.width() <= options.maxDimension()) {
      Trial literal = attempt(Reading.literal(matrix), side);
      shown = literal.defect() == null ? shown : literal;
    }
    Reading reading = shown.reading();
    String how = reading.steps().isEmpty() ? "" : " (reading " + words(reading) + ")";
    String cause = Objects.requireNonNull(shown.defect()).getMessage();
    return reject(
        reading.width(),
        (side == Side.NORMAL_FAN ? "in the normal fan of these points, " : "")
            + cause
            + how
            + hint);
  }

  private static boolean concernsOrigin(Trial trial) {
    Defect defect = trial.defect();
    return defect != null && defect.concernsOrigin();
  }

  private Verdict reject(int dimension, String problem) {
    return new Verdict(place, dimension, null, false, problem);
  }

  private static Verdict unreadable(Place at, String cause) {
    return new Verdict(at, 0, null, false, cause);
  }
}
