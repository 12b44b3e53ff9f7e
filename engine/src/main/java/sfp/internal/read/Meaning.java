package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
      Reading reading, @Nullable SmoothFano polytope, boolean moved, @Nullable Defect defect) {
    boolean concernsOrigin() {
      return defect != null && defect.concernsOrigin();
    }
  }

  private final Entry entry;
  private final Role role;
  private final Matrix matrix;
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
    this.notes = notes;
    role = entry.role();
    matrix = entry.matrix();
    format = options.format();
    side = options.dual() ? Side.DUAL : Side.FANO;
  }

  Verdict decide() {
    boolean mayScale = role == Role.RAYS || role == Role.FACETS || role == Role.HOMOGENEOUS;
    Optional<Flaw> flaw = matrix.flaw(mayScale).or(() -> Agreement.flaw(entry));
    if (role == Role.CONES) {
      return reject(0, "these cones come with no rays");
    } else if (flaw.isPresent()) {
      return new Verdict(flaw.get().place(), 0, null, false, flaw.get().cause());
    }
    try {
      compose();
      boolean weights =
          format == InputFormat.WEIGHTS && (role == Role.NONE || role == Role.WEIGHTS);
      return weights || role == Role.RELATIONS ? ofWeights() : ofPoints();
    } catch (SfpException unreadable) {
      return reject(0, String.valueOf(unreadable.getMessage()));
    }
  }

  /**
   * Follows the operators from the points outwards. The face fan of a polytope is the normal fan of
   * its polar, so only the parity of the polars counts.
   */
  private void compose() {
    boolean polytope = role == Role.FACETS;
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
      } else if (!fan && operator.givesFan()) {
        fan = true;
        polytope = false;
        side = normal == polar ? Side.FANO : normal ? Side.NORMAL_FAN : Side.DUAL;
      }
    }
    either = polar || role == Role.EITHER_SIDE || role == Role.FACETS;
    for (Entry other : entry.companions()) {
      boolean indices = !fan && other.role() == Role.CONES && !other.matrix().hasNegative();
      side = indices ? Side.FANO : side;
      fan |= indices;
      either |=
          other.role() == Role.RAYS
              || (other.role() == Role.FACETS && other.matrix().hasNegative());
    }
    either &= !fan;
  }

  private void note(String text) {
    if (!options.strict()) {
      notes.add(text, matrix.place, text);
    } else if (refused.isEmpty()) {
      refused =
          Notes.strictly(
              text.replace("translated", "translate").replace("this is", "choose, as this is"));
    }
  }

  /** A row is a relation. A tall matrix more often has a row for each vertex. */
  private Verdict ofWeights() {
    Reading rows = Reading.literal(matrix);
    if (role == Role.RELATIONS
        || rows.height() <= rows.width()
        || rows.height() > 3 * Limits.DIMENSION) {
      return ofWeights(rows);
    }
    Verdict columns = ofWeights(rows.transposed());
    Verdict other = columns.polytope() == null ? ofWeights(rows) : columns;
    return other.polytope() == null ? columns : other;
  }

  private Verdict ofWeights(Reading weights) {
    Points rays;
    try {
      rays = limited(Gale.rays(weights.points()));
    } catch (SfpException none) {
      return reject(0, String.valueOf(none.getMessage()));
    }
    try {
      return accept(SmoothFano.of(rays), true);
    } catch (Defect defect) {
      String vertices = "with the vertices " + Place.quote(rays.toString()) + ", ";
      return reject(rays.dimension(), vertices + defect.getMessage() + Palp.hint(matrix, ""));
    }
  }

  private Verdict ofPoints() {
    if (role == Role.HOMOGENEOUS && matrix.size() == 1) {
      return reject(0, "this is a point; the dimension must be at least 1");
    }
    List<Reading> readings = readings();
    List<Trial> trials = attempt(readings, side);
    if (isAnyValid(trials)) {
      return choose(trials, side);
    }
    Side other = side == Side.FANO ? Side.DUAL : Side.FANO;
    List<Trial> others = fan && side == Side.FANO ? List.of() : attempt(readings, other);
    if (!isAnyValid(others)) {
      return role == Role.FACETS && !fan ? ofFacets(trials) : reject(trials, hint(readings));
    } else if (either) {
      if (role != Role.FACETS) {
        note(
            other == Side.DUAL
                ? "read the dual (moment) polytope"
                : "read the Fano polytope, not its dual");
      }
      return choose(others, other);
    } else if (fan) {
      return reject(trials, "; the points themselves are the vertices of a smooth Fano polytope");
    }
    String advice =
        side == Side.FANO
            ? "the dual of a smooth Fano polytope: try "
            : "a smooth Fano polytope: leave out ";
    return reject(trials, "; these are the vertices of " + advice + options.dualOption());
  }

  /** Tries inequalities again without those that give no facet. */
  private Verdict ofFacets(List<Trial> trials) {
    List<BigInteger[]> facets = matrix.numbers();
    facets =
        matrix.width() < 2 ? facets : HalfSpaces.of(facets).map(HalfSpaces::facets).orElse(facets);
    if (facets.size() == matrix.height()) {
      return reject(trials, "");
    }
    note("read the inequalities without the redundant ones");
    List<Row> rows = facets.stream().map(row -> Row.of(matrix.place, row)).toList();
    return refused.isEmpty() ? entry.withRows(rows).check(options, notes) : reject(0, refused);
  }

  private List<Reading> readings() {
    Reading literal = Reading.literal(matrix);
    if (role == Role.FACETS && fan) {
      Optional<List<BigInteger[]>> vertices =
          HalfSpaces.of(literal.points()).flatMap(p -> p.vertices(side == Side.NORMAL_FAN));
      String none = "these inequalities bound no lattice polytope of full dimension";
      return List.of(Reading.of(vertices.orElseThrow(() -> new SfpException(none))));
    } else if (format == InputFormat.COLUMNS) {
      return List.of(Reading.of(literal.transposed().points()));
    } else if (isLiteral() || entry.operators().contains(Operator.COLUMN_HULL)) {
      return List.of(literal);
    } else if (role == Role.FACETS && !literal.isOnes(0)) {
      Optional<List<BigInteger[]>> normals = NormalFan.ofInequalities(literal.points());
      if (normals.isPresent()) {
        note("read the inequalities up to scaling and translation");
        return List.of(Reading.of(normals.get()));
      }
    }
    boolean scaled = role == Role.HOMOGENEOUS && !literal.isOnes(0);
    List<Reading> readings = Reading.all(scaled ? dehomogenised() : matrix);
    return readings.isEmpty() ? List.of(literal) : readings;
  }

  /** Divides each row by its first number, if all those are positive. */
  private Matrix dehomogenised() {
    List<Row> rows = new ArrayList<>();
    for (BigInteger[] row : matrix.numbers()) {
      if (row[0].signum() > 0 && Stream.of(row).allMatch(n -> n.mod(row[0]).signum() == 0)) {
        rows.add(Row.of(matrix.place, Stream.of(row).map(n -> n.divide(row[0]))));
      }
    }
    if (rows.size() < matrix.height() && !matrix.isSound()) {
      throw new SfpException(matrix.damage(false).orElseThrow().cause());
    }
    return rows.size() < matrix.height() ? matrix : matrix.with(rows);
  }

  private boolean isLiteral() {
    return format == InputFormat.LINES || format == InputFormat.MATRIX;
  }

  private List<Trial> attempt(List<Reading> readings, Side as) {
    List<Trial> trials = new ArrayList<>(readings.size());
    for (int i = 0; i < readings.size(); i++) {
      boolean last = trials.isEmpty() && i == readings.size() - 1;
      if (last || readings.get(i).width() <= options.maxDimension()) {
        trials.add(attempt(readings.get(i), as));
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
      SmoothFano moved =
          as == Side.DUAL && !fan
              ? NormalFan.ofTranslatedDual(Points.of(given.points()), options.dual()).orElse(null)
              : null;
      return moved == null
          ? new Trial(reading, null, false, defect)
          : new Trial(given, moved, true, null);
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
    return trials.stream().anyMatch(trial -> trial.polytope != null);
  }

  /** Takes the first valid reading, and tells of any other that gives another polytope. */
  private Verdict choose(List<Trial> trials, Side as) {
    SmoothFano chosen = null;
    for (Trial trial : trials) {
      SmoothFano polytope = trial.polytope;
      if (polytope != null && chosen == null) {
        chosen = polytope;
        tell(trial, polytope, as);
      } else if (polytope != null
          && chosen != null
          && !polytope.normalForm().equals(chosen.normalForm())) {
        String other = "this is also valid, as another polytope, with " + trial.reading;
        note(other + "; if that is meant, remove it");
      }
    }
    return accept(Objects.requireNonNull(chosen), as != Side.FANO);
  }

  private void tell(Trial trial, SmoothFano polytope, Side as) {
    for (String step : trial.reading.steps()) {
      boolean expected =
          (step.equals(Reading.COLUMNS) && matrix.setting == Matrix.Setting.PALP)
              || (step.equals(Reading.HOMOGENEOUS)
                  && (expectsOnes() || format == InputFormat.POLYMAKE));
      if (!expected) {
        note("read " + step);
      }
    }
    if (trial.moved
        && trial.reading.hasBothSigns()
        && polytope.facetCount() < trial.reading.height()) {
      note("read the hull of these points");
    } else if (trial.moved) {
      note("translated the moment polytope, to have the origin inside");
    } else if (as == Side.NORMAL_FAN) {
      notes.add("fan", matrix.place, "read the normal fan of these points");
    }
  }

  private boolean expectsOnes() {
    return role == Role.HOMOGENEOUS
        || role == Role.FACETS
        || either
        || entry.companions().stream().anyMatch(other -> other.role() == Role.FACETS);
  }

  private String hint(List<Reading> readings) {
    if (side == Side.DUAL
        && !fan
        && !either
        && readings.get(0).height() <= Limits.LOOK_AHEAD
        && isAnyValid(attempt(readings, Side.NORMAL_FAN))) {
      return "; it is not anticanonical, but its normal fan is Fano: write NormalFan(Polytope(...))";
    }
    boolean weights =
        (role == Role.NONE || role == Role.WEIGHTS)
            && !either
            && !isLiteral()
            && new Entry(matrix, Term.NONE).check(options.as(InputFormat.WEIGHTS), notes).polytope()
                != null;
    return weights ? "; these are the weights of a smooth Fano variety: try --from weights" : "";
  }

  private Verdict accept(SmoothFano polytope, boolean fromDual) {
    String problem = refused.isEmpty() ? Agreement.mismatch(entry, polytope, fromDual) : refused;
    int dimension = polytope.points().dimension();
    return problem.isEmpty()
        ? new Verdict(matrix.place, dimension, polytope, fromDual, "")
        : reject(dimension, problem);
  }

  /** Explains the first reading that surrounds the origin, or else the rows as written. */
  private Verdict reject(List<Trial> trials, String hint) {
    Trial shown =
        trials.stream().filter(t -> !t.concernsOrigin()).findFirst().orElse(trials.get(0));
    if (shown.concernsOrigin()
        && !expectsOnes()
        && !shown.reading.steps().isEmpty()
        && matrix.width() <= options.maxDimension()) {
      Trial literal = attempt(Reading.literal(matrix), side);
      shown = literal.defect == null ? shown : literal;
    }
    String where = side == Side.NORMAL_FAN ? "in the normal fan of these points, " : "";
    String cause = Objects.requireNonNull(shown.defect).getMessage();
    String how = shown.reading.steps().isEmpty() ? "" : " (reading " + shown.reading + ")";
    return reject(shown.reading.width(), where + cause + how + hint);
  }

  /** Returns a problem, which for dimension 0 is that the record cannot be read. */
  private Verdict reject(int dimension, String problem) {
    return new Verdict(matrix.place, dimension, null, false, problem);
  }
}
