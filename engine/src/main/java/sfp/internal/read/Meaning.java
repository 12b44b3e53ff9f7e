package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.SfpException;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Gale;
import sfp.internal.lattice.NormalFan;
import sfp.internal.lattice.Points;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.read.Reading.Step;

/**
 * Decides which polytope one record is. A reading that leaves the polytope as it is gets a note;
 * one that would change it, as the dual or weights do, is only named in the problem.
 */
final class Meaning {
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
  private final Side side;
  private final Options options;
  private final Notes notes;

  Meaning(Entry entry, Options options, Notes notes) {
    this.entry = entry;
    this.options = options;
    format = options.format();
    this.notes = notes;
    matrix = entry.matrix();
    place = matrix.place();
    // Rays with cones say themselves which side they are.
    boolean normalFan = entry.role() == Role.NORMAL_FAN;
    side =
        entry.cones() != null
            ? Side.FANO
            : normalFan ? Side.NORMAL_FAN : options.dual() ? Side.DUAL : Side.FANO;
  }

  Verdict decide() {
    Matrix cones = entry.cones();
    if (entry.role() == Role.CONES) {
      return unreadable(place, "these cones come with no rays");
    }
    Optional<Matrix.Flaw> flaw =
        matrix
            .flaw(entry.role().mayScale())
            .or(() -> Optional.ofNullable(cones).flatMap(c -> c.damage(false)));
    if (flaw.isPresent()) {
      return unreadable(flaw.get().place(), flaw.get().cause());
    }
    try {
      return isWeights() ? ofWeights() : ofPoints();
    } catch (SfpException pastALimit) {
      return unreadable(place, String.valueOf(pastALimit.getMessage()));
    }
  }

  private boolean isWeights() {
    Role role = entry.role();
    return role == Role.RELATIONS
        || (format == InputFormat.WEIGHTS && (role == Role.NONE || role == Role.WEIGHTS));
  }

  private Verdict ofWeights() {
    Reading weights = Reading.literal(matrix);
    boolean tall = entry.role() != Role.RELATIONS && weights.height() > weights.width();
    Points rays = limited(Gale.rays((tall ? weights.transposed() : weights).points()));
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
    List<Trial> others = entry.cones() == null ? attempt(readings, other) : List.of();
    if (!isAnyValid(others)) {
      return reject(trials, weightsHint());
    } else if (entry.role() == Role.FACETS) {
      return choose(others, other);
    } else if (entry.role() == Role.EITHER_SIDE) {
      notes.add(
          place,
          other == Side.DUAL
              ? "read the dual (moment) polytope"
              : "read the Fano polytope, not its dual");
      return choose(others, other);
    }
    return reject(
        trials,
        switch (side) {
          case FANO ->
              "; these are the vertices of the dual of a smooth Fano polytope: try "
                  + options.dualOption();
          case DUAL ->
              "; these are the vertices of a smooth Fano polytope: leave out "
                  + options.dualOption();
          case NORMAL_FAN -> "; the points themselves are the vertices of a smooth Fano polytope";
        });
  }

  private List<Reading> readings() {
    Reading literal = Reading.literal(matrix);
    if (format == InputFormat.COLUMNS || entry.term().meansColumns()) {
      return List.of(new Reading(literal.transposed().points(), List.of()));
    } else if (isLiteral()) {
      return List.of(literal);
    }
    List<Reading> readings = Reading.all(matrix);
    if (entry.role() == Role.FACETS
        && readings.stream().noneMatch(reading -> reading.steps().contains(Step.HOMOGENEOUS))) {
      Optional<List<BigInteger[]>> normals = NormalFan.ofInequalities(literal.points());
      if (normals.isPresent()) {
        notes.add(place, "read the inequalities up to scaling and translation");
        return List.of(new Reading(normals.get(), List.of()));
      }
    }
    return readings.isEmpty() ? List.of(literal) : readings;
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
          as == Side.DUAL
              ? NormalFan.ofTranslatedDual(Points.of(given.points()))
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
        notes.add(
            place,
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
        notes.add(place, "read " + step);
      }
    }
    if (trial.moved()) {
      notes.add(place, "translated the moment polytope, to have the origin inside");
    } else if (as == Side.NORMAL_FAN) {
      notes.add(place, "read the normal fan of these points");
    }
  }

  private boolean expectsOnes() {
    Role role = entry.role();
    return role == Role.HOMOGENEOUS || role == Role.FACETS || role == Role.EITHER_SIDE;
  }

  private static String words(Reading reading) {
    return reading.steps().stream().map(Step::toString).collect(Collectors.joining(" and "));
  }

  private String weightsHint() {
    if (entry.role() != Role.NONE && entry.role() != Role.WEIGHTS) {
      return "";
    }
    Entry weights = new Entry(matrix, Vocabulary.Term.NONE);
    boolean valid =
        !isLiteral() && weights.check(options.as(InputFormat.WEIGHTS), notes).polytope() != null;
    return valid ? "; these are the weights of a smooth Fano variety: try --from weights" : "";
  }

  private Verdict accept(SmoothFano polytope, boolean fromDual) {
    Matrix cones = entry.cones();
    int dimension = polytope.points().dimension();
    Optional<String> mismatch = cones == null ? Optional.empty() : Cones.mismatch(cones, polytope);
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
