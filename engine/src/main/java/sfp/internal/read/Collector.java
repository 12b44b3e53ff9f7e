package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Value.Found;

/**
 * Makes records of a sequence of matrices. One that only says more about its neighbour, as cones,
 * facets or weights do, joins that record; any other is a record of its own.
 */
final class Collector {
  /** A record that may still change. */
  static final class Draft {
    /** How many variables hold it. It waits for later statements about them. */
    int holders;

    /** Null once it has been passed on, or has become part of another record. */
    private @Nullable Entry entry;

    /** The words of the matrices that it has taken. One that comes again starts another record. */
    private final List<String> words = new ArrayList<>(2);

    private int size;
  }

  private final Notes notes;
  private final Consumer<Entry> out;
  private final Deque<Draft> waiting = new ArrayDeque<>();

  /** The record that the next matrix may join. */
  private Draft last = new Draft();

  /** What came before the record that it is about. */
  private List<Entry> early = List.of();

  /** What lines of text say of the matrix in or below each, in the order of the file. */
  private final Deque<Entry> claims = new ArrayDeque<>();

  private boolean passing;
  private long waitingSize;
  private long count;

  Collector(Notes notes, Consumer<Entry> out) {
    this.notes = notes;
    this.out = out;
  }

  /** Returns how many matrices have been taken. */
  long count() {
    return count;
  }

  /** Takes what a line says of the next matrix, which may wait behind earlier ones. */
  void announce(Entry claim) {
    claims.add(claim);
    if (claims.size() > Limits.LOOK_AHEAD) {
      claims.remove();
    }
  }

  /** Returns the claims of the line of a matrix and of the two above, and drops earlier ones. */
  private List<Entry> claimsAt(Place place) {
    List<Entry> near = List.of();
    while (!claims.isEmpty() && claims.getFirst().place().line() <= place.line()) {
      Entry claim = claims.remove();
      near = claim.place().line() + 2 < place.line() ? near : List.of(claim);
    }
    return near;
  }

  /** Takes a record that cannot be read, and that its neighbours have no part in. */
  void addProblem(Place place, String cause) {
    add(Entry.broken(place, cause).as(Entry.Type.WHOLE));
  }

  void add(Entry entry) {
    add(new Found(entry), false);
  }

  /** Takes matrices, and whether each has a name of its own. Returns them as a variable's value. */
  Found add(Found matrices, boolean named) {
    while (!waiting.isEmpty()
        && waiting.getFirst() != last
        && (waiting.getFirst().holders == 0
            || waiting.size() >= Limits.VARIABLES
            || waitingSize > Limits.NUMBERS)) {
      release();
    }
    return matrices.map(entry -> entry.from(draft(entry, named)));
  }

  /** Returns the record that a matrix starts or joins. */
  private Draft draft(Entry given, boolean named) {
    Entry entry = settle(given);
    Entry held = last.entry;
    List<Entry> said = claimsAt(entry.place());
    if (entry.role() == Role.OTHER) {
      notes.skipNumbers(entry.place(), entry.term().word());
      return new Draft();
    } else if (entry.role().isCondition()) {
      // Equations and ideals may stand before or after the rows that they are about.
      if (held != null
          && !entry.term().word().equals("linearity")
          && (entry.role() == Role.IDEAL
              ? held.companions().isEmpty()
              : held.role() != Role.NONE)) {
        last.entry = held.with(List.of(entry));
      } else if (early.isEmpty()) {
        early = List.of(entry);
      }
      return new Draft();
    }
    count++;
    Draft draft = entry.source();
    if (draft == null || !derive(draft, entry)) {
      Entry joined = held == null || entry.isWhole() ? null : join(held, entry, named);
      draft = joined == null ? start(said.isEmpty() ? entry : entry.with(said)) : last;
      draft.entry = joined == null ? draft.entry : joined;
      draft.words.addAll(
          draft.words.size() < Limits.NESTING ? List.of(given.term().word()) : List.of());
    }
    // Cones in a variable of their own are now part of this record.
    for (Entry other : entry.companions()) {
      Draft own = other.source();
      if (own != null
          && own != draft
          && own.entry != null
          && own.entry.matrix() == other.matrix()) {
        own.entry = draft.entry == null ? own.entry : null;
      }
    }
    return draft;
  }

  private Draft start(Entry entry) {
    Draft draft = new Draft();
    Entry none = Entry.of(entry.place(), List.of());
    draft.entry =
        entry.role() == Role.CONE
            ? withCone(
                none.as(Role.CONE).with(List.of(none.withRows(List.of()).as(Role.CONES))), entry)
            : entry.with(early);
    draft.size = entry.size();
    early = List.of();
    waiting.add(draft);
    waitingSize += draft.size;
    last = entry.isWhole() ? new Draft() : draft;
    return draft;
  }

  /** Says that the next matrix starts a record. */
  void separate() {
    last = new Draft();
  }

  /** Puts what is made of a variable in the place of its record, unless that is a second fan. */
  private static boolean derive(Draft draft, Entry made) {
    Entry old = draft.entry;
    if (old == null) {
      return !isFan(made);
    } else if (isFan(old)) {
      return !isFan(made) || sides(old).equals(sides(made));
    } else if (old.matrix().damage(true).isEmpty()
        && (isFan(made)
            || made.role() == Role.FACETS
            || made.operators().contains(Operator.COLUMN_HULL))) {
      draft.entry = made.companions().isEmpty() ? made.with(old.companions()) : made;
    }
    return true;
  }

  private static boolean isFan(Entry entry) {
    return entry.operators().stream().anyMatch(Operator::givesFan);
  }

  /** Returns the operators that tell two fans of the same points apart. */
  private static List<Operator> sides(Entry fan) {
    List<Operator> sides = new ArrayList<>(fan.operators());
    sides.retainAll(List.of(Operator.POLAR, Operator.NORMAL_FAN, Operator.FACE_FAN));
    return sides;
  }

  /** Gives a problem to the record of a variable, or makes it a record if that has gone. */
  void spoil(@Nullable Draft draft, Place place, String cause) {
    if (draft == null || draft.entry == null) {
      addProblem(place, cause);
    } else {
      draft.entry = Entry.broken(place, cause);
    }
  }

  void spoilLast(String cause) {
    last.entry = last.entry == null ? null : last.entry.spoiled(cause);
  }

  /** Drops the record of a variable that has been given more points. */
  void retract(@Nullable Draft draft) {
    if (draft != null) {
      draft.entry = null;
    }
  }

  /** Passes on all records, unless their consumer has failed. */
  void flush() {
    while (!waiting.isEmpty() && !passing) {
      release();
    }
  }

  private void release() {
    Draft draft = waiting.remove();
    Entry entry = draft.entry;
    draft.entry = null;
    waitingSize -= draft.size;
    if (entry != null) {
      passing = true;
      out.accept(entry);
      passing = false;
    }
  }

  /** Corrects what the words say by the signs, and puts the constant of an inequality first. */
  private static Entry settle(Entry entry) {
    Matrix matrix = entry.matrix();
    String word = entry.term().word();
    if ((word.equals("inhominequalities") || word.equals("supporthyperplanes"))
        && matrix.isRectangle()) {
      int last = matrix.width() - 1;
      List<Row> rows =
          matrix.numbers().stream()
              .map(row -> Row.of(matrix.place, Arrays.copyOf(row, last)).after(row[last]))
              .toList();
      return entry.withRows(rows).as(Role.term("inequalities"));
    } else if (entry.role() == Role.OTHER && matrix.looksWhole()) {
      return entry.as(Term.NONE);
    }
    return entry.role() == Role.CONES && matrix.hasNegative() ? entry.as(Role.RAYS) : entry;
  }

  /** Adds a cone that is given by its generators to the rays and cones of a fan. */
  private static Entry withCone(Entry fan, Entry cone) {
    Matrix rays = fan.matrix();
    cone.matrix().flaw(false).ifPresent(flaw -> rays.reject(flaw.place(), flaw.cause()));
    List<BigInteger> indices = new ArrayList<>();
    for (Row generator : cone.matrix().rows) {
      int index = 0;
      while (index < Math.min(rays.height(), Long.SIZE)
          && !Arrays.equals(rays.rows.get(index).numbers(), generator.numbers())) {
        index++;
      }
      if (index == rays.height()) {
        rays.add(generator);
      }
      indices.add(BigInteger.valueOf(index));
    }
    fan.companions().get(0).matrix().add(Row.of(rays.place, indices.stream()));
    return fan;
  }

  /** Returns the last record with a matrix as part of it, or null if that does not belong to it. */
  private @Nullable Entry join(Entry held, Entry next, boolean named) {
    Matrix matrix = next.matrix();
    Matrix above = held.matrix();
    if (matrix.setting == Setting.NAMES
        && above.setting == Setting.POINTS
        && last.words.size() == 1) {
      // Points were given names, and this list says which of them are meant.
      boolean meant =
          next.role() != Role.CONE && (matrix.looksWhole() || matrix.damage(true).isPresent());
      return meant ? next : above.looksWhole() ? held : null;
    } else if (next.role() == Role.CONE || held.role() == Role.CONE) {
      return next.role() == held.role() ? withCone(held, next) : null;
    }
    String word = next.term().word();
    boolean keyed = !held.term().word().isEmpty();
    boolean fresh = keyed && !word.isEmpty() && !last.words.contains(word);
    // In a plain list, a bad record must not pass for a remark on the one above.
    boolean remark =
        named
            || next.role() == Role.CONES
            || next.role().isWeights()
            || matrix.place.equals(above.place);
    boolean fans =
        (remark || held.role() == Role.CONES || matrix.width() > 1)
            && held.companions().stream().noneMatch(other -> other.role() == Role.CONES);
    if (word.equals("grading") && matrix.height() == 1 && matrix.width() == above.width()) {
      boolean standard = Regex.matches(matrix.rows.get(0).toString(), "1( 0)*|(0 )*1");
      return standard ? held : held.with(List.of(next.as(new Term(Role.EXCLUDED, word))));
    } else if (fans && areCones(next, held)) {
      return held.with(List.of(next.as(Role.CONES)));
    } else if (fans && areCones(held, next)) {
      return next.with(List.of(held.as(Role.CONES)));
    } else if (fresh && Agreement.describes(next, held)) {
      return next.role() == Role.FACETS ? held.with(List.of(next)) : held;
    } else if (fresh && Agreement.describes(held, next)) {
      return next.with(held.role() == Role.FACETS ? List.of(held) : List.of())
          .with(held.companions());
    } else if (remark && Agreement.areRelations(next, above)) {
      notes.add(
          "relations", matrix.place, "skipped the weights or relations of the polytope above");
      return held;
    } else if (named
        && keyed
        && next.role() == Role.NONE
        && matrix.width() != above.width()
        && matrix.flaw(false).isEmpty()
        && !next.hasGeometry()
        && !matrix.looksWhole()) {
      notes.skipFurther(matrix.place);
      return held;
    }
    return null;
  }

  private boolean areCones(Entry cones, Entry rays) {
    if (rays.role() == Role.CONES || rays.role() == Role.RELATIONS) {
      return false;
    }
    boolean fit =
        cones.role() != Role.RELATIONS
            && cones.role() != Role.CONES
            && !cones.hasGeometry()
            && Agreement.areCones(cones.matrix(), rays.matrix());
    if (fit) {
      notes.assume(cones.place(), "these indices as the cones of a fan");
    }
    return fit || cones.role() == Role.CONES;
  }
}
