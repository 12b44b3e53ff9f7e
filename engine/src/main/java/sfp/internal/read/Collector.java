package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/**
 * Makes records of a sequence of matrices. One that only says more about its neighbour, as cones,
 * facets or weights do, joins that record; any other is a record of its own.
 */
final class Collector {
  static final String UNREAD_IDEAL =
      "cannot read the ideal beside these weights; leave it out if the Fano variety is meant";

  /** How many records wait for a later line to say what is done to their variables. */
  private static final int MAX_WAITING = 300;

  private final Notes notes;
  private final Consumer<Entry> out;
  private final Deque<Draft> waiting = new ArrayDeque<>();

  /** What came before the record that it is about. */
  private final List<Entry> early = new ArrayList<>();

  private boolean joinable;
  private boolean passing;
  private long waitingSize;
  private long count;

  /** A record that may still change. */
  private static final class Draft {
    private Entry entry;
    private boolean named;

    /** The matrices that it has taken. A word that comes again starts another record. */
    private final List<Entry> parts = new ArrayList<>(2);

    Draft(Entry entry) {
      this.entry = entry;
    }

    boolean holds(@Nullable Matrix source) {
      return parts.stream().anyMatch(part -> part.matrix() == source);
    }
  }

  Collector(Notes notes, Consumer<Entry> out) {
    this.notes = notes;
    this.out = out;
  }

  /** Returns how many matrices have been taken. */
  long count() {
    return count;
  }

  /** Takes a record that its neighbours have no part in. */
  void addWhole(Entry entry) {
    joinable = false;
    add(entry, false);
    joinable = false;
  }

  /** Takes a matrix, and whether a variable holds it. */
  void add(Entry given, boolean named) {
    Entry entry = settle(given);
    Role role = entry.role();
    Draft last = joinable ? waiting.peekLast() : null;
    if (role == Role.OTHER) {
      notes.skipNumbers(entry.matrix().place(), entry.term().word());
      return;
    } else if (role == Role.EXCLUDED || role == Role.IDEAL) {
      addCondition(entry, last);
      return;
    }
    count++;
    if (entry.source() != null && derive(entry)) {
      return;
    } else if (last == null || entry.isWhole() || !join(last, entry, named)) {
      while (!waiting.isEmpty()
          && (!waiting.getFirst().named
              || waiting.size() == MAX_WAITING
              || waitingSize > Limits.NUMBERS)) {
        release();
      }
      last =
          new Draft(
              role == Role.CONE
                  ? withCone(Entry.of(entry.matrix().place(), List.of()), entry)
                  : early.isEmpty() ? entry : entry.with(early));
      early.clear();
      waiting.add(last);
      waitingSize += entry.size();
      joinable = !entry.isWhole();
    }
    last.named |= named;
    last.parts.addAll(last.parts.size() < MAX_WAITING ? List.of(given) : List.of());
    // Cones in a variable of their own are now part of this record.
    for (Entry other : entry.companions()) {
      waiting.removeIf(draft -> other.source() != null && draft.entry.matrix() == other.source());
    }
  }

  /** Equations and ideals may stand before or after the rows that they are about. */
  private void addCondition(Entry condition, @Nullable Draft last) {
    boolean below =
        last != null
            && !condition.term().word().equals("linearity")
            && (condition.role() == Role.IDEAL
                ? last.entry.companions().isEmpty()
                : last.entry.role() != Role.NONE);
    if (last != null && below) {
      last.entry = last.entry.with(List.of(condition));
    } else if (early.isEmpty()) {
      early.add(condition);
    }
  }

  /** Says that the next matrix starts a record. */
  void separate() {
    joinable = false;
  }

  /** Puts what is made of a variable in the place of its record, unless that is a second fan. */
  private boolean derive(Entry made) {
    Draft draft = find(made);
    if (draft == null
        || (isFan(draft.entry)
            && isFan(made)
            && !draft.entry.operators().equals(made.operators())
            && !startsAlike(draft.entry, made))) {
      return draft == null && !isFan(made);
    } else if (!isFan(draft.entry)
        && (isFan(made)
            || made.role() == Role.FACETS
            || made.operators().contains(Operator.COLUMN_HULL))) {
      Entry old = draft.entry;
      draft.entry =
          old.matrix().damage(true).isPresent()
              ? old
              : made.companions().isEmpty() ? made.with(old.companions()) : made;
      made.companions()
          .forEach(
              other -> waiting.removeIf(d -> d != draft && d.entry.matrix() == other.source()));
    }
    return true;
  }

  private static boolean isFan(Entry entry) {
    return entry.operators().stream()
        .anyMatch(operator -> operator.compareTo(Operator.FACE_FAN) >= 0);
  }

  /** Returns whether two fans differ only in hulls, and in what is done after the fan is taken. */
  private static boolean startsAlike(Entry a, Entry b) {
    Function<Entry, List<Operator>> key =
        entry ->
            entry.operators().stream()
                .filter(
                    o -> o == Operator.POLAR || o == Operator.NORMAL_FAN || o == Operator.FACE_FAN)
                .toList();
    return key.apply(a).equals(key.apply(b));
  }

  private @Nullable Draft find(Entry variable) {
    return waiting.stream()
        .filter(draft -> draft.holds(variable.source()))
        .findFirst()
        .orElse(null);
  }

  /** Gives a problem to the record of a variable, or makes it a record if that has gone. */
  void spoil(Entry variable, Place place, String cause) {
    Draft draft = find(variable);
    if (draft == null) {
      addWhole(Entry.broken(place, cause));
    } else {
      draft.entry = Entry.broken(place, cause);
    }
  }

  void spoilLast(String cause) {
    if (joinable) {
      waiting.getLast().entry = waiting.getLast().entry.spoiled(cause);
    }
  }

  /** Drops the record of a variable that has been given more points. */
  void retract(Entry variable) {
    joinable &= !waiting.removeIf(draft -> draft.holds(variable.source()));
  }

  /** Passes on all records. */
  void flush() {
    while (!waiting.isEmpty()) {
      release();
    }
    joinable = false;
  }

  /** Passes on the records above a failure to read, unless it was their consumer that failed. */
  void flushAfterFailure() {
    if (!passing) {
      flush();
    }
  }

  private void release() {
    Entry entry = waiting.remove().entry;
    waitingSize = waiting.isEmpty() ? 0 : waitingSize - entry.size();
    passing = true;
    out.accept(entry);
    passing = false;
  }

  /** Corrects what the words say by the signs, and puts the constant of an inequality first. */
  static Entry settle(Entry entry) {
    Matrix matrix = entry.matrix();
    if (entry.role() == Role.FACETS
        && entry.term().word().matches("inhominequalities|supporthyperplanes")
        && matrix.flaw(true).isEmpty()) {
      int last = matrix.width() - 1;
      List<Row> rows =
          matrix.numbers().stream()
              .map(row -> Row.of(matrix.place(), Arrays.copyOf(row, last)).after(row[last]))
              .toList();
      return entry.withRows(rows, false).as(new Term(Role.FACETS, "inequalities"));
    } else if (entry.role() == Role.OTHER && matrix.looksWhole()) {
      return entry.as(Term.NONE);
    }
    return entry.role() == Role.CONES && matrix.hasNegative()
        ? entry.as(new Term(Role.RAYS, ""))
        : entry;
  }

  /** Adds a cone that is given by its generators to the rays and cones of a fan. */
  private static Entry withCone(Entry given, Entry cone) {
    Entry fan =
        given.companions().isEmpty()
            ? given
                .as(cone.term())
                .with(
                    List.of(Entry.of(cone.matrix().place(), List.of()).as(Vocabulary.of("cones"))))
            : given;
    Matrix rays = fan.matrix();
    cone.matrix().flaw(false).ifPresent(flaw -> rays.reject(flaw.place(), flaw.cause()));
    List<BigInteger> indices = new ArrayList<>();
    for (Row generator :
        cone.matrix().rows().subList(0, Math.min(cone.matrix().height(), Long.SIZE))) {
      int index =
          IntStream.range(0, Math.min(rays.height(), Long.SIZE))
              .filter(i -> Arrays.equals(rays.rows().get(i).numbers(), generator.numbers()))
              .findFirst()
              .orElse(rays.height());
      if (index == rays.height()) {
        rays.add(generator);
      }
      indices.add(BigInteger.valueOf(index));
    }
    fan.companions().get(0).matrix().add(Row.of(rays.place(), indices.toArray(BigInteger[]::new)));
    return fan;
  }

  /** Makes a matrix part of a record, if it belongs to it. */
  private boolean join(Draft draft, Entry next, boolean named) {
    Entry held = draft.entry;
    Matrix matrix = next.matrix();
    if (next.usesNames()
        && held.maker().isEmpty()
        && held.matrix().setting() == Setting.LIST
        && !held.hasGeometry()
        && draft.parts.size() == 1) {
      // Points were given names, and this list says which of them are meant.
      boolean meant =
          next.role() != Role.CONE && (matrix.looksWhole() || matrix.damage(true).isPresent());
      draft.entry = meant ? next : held;
      return meant || held.matrix().looksWhole();
    } else if (next.role() == Role.CONE || held.role() == Role.CONE) {
      draft.entry = next.role() == held.role() ? withCone(held, next) : held;
      return next.role() == held.role();
    }
    String word = next.term().word();
    boolean keyed = !held.term().word().isEmpty();
    boolean fresh =
        !word.isEmpty()
            && keyed
            && draft.parts.stream().noneMatch(part -> part.term().word().equals(word));
    // In a plain list, a bad record must not pass for a remark on the one above.
    boolean remark =
        named
            || next.role() == Role.CONES
            || next.role() == Role.WEIGHTS
            || next.role() == Role.RELATIONS
            || matrix.place().equals(held.matrix().place());
    boolean fans =
        held.companions().stream().noneMatch(other -> other.role() == Role.CONES)
            && (remark || held.role() == Role.CONES || matrix.width() > 1);
    if (word.equals("grading") && matrix.height() == 1 && matrix.width() == held.matrix().width()) {
      draft.entry =
          matrix.rows().get(0).toString().matches("1( 0)*|(0 )*1")
              ? held
              : held.with(List.of(next.as(new Term(Role.EXCLUDED, word))));
    } else if (fans && areCones(next, held)) {
      draft.entry = held.with(List.of(next.as(Vocabulary.of("cones"))));
    } else if (fans && areCones(held, next)) {
      draft.entry = next.with(List.of(held.as(Vocabulary.of("cones"))));
    } else if (fresh && Agreement.describes(next, held)) {
      draft.entry = next.role() == Role.FACETS ? held.with(List.of(next)) : held;
    } else if (fresh && Agreement.describes(held, next)) {
      draft.entry =
          next.with(held.role() == Role.FACETS ? List.of(held) : List.of()).with(held.companions());
    } else if (remark && Agreement.areRelations(next, held.matrix())) {
      notes.add(
          "relations", matrix.place(), "skipped the weights or relations of the polytope above");
    } else if (named
        && keyed
        && next.role() == Role.NONE
        && matrix.width() != held.matrix().width()
        && matrix.flaw(false).isEmpty()
        && !next.hasGeometry()
        && !matrix.looksWhole()) {
      notes.skip("further", matrix.place(), "a further matrix in the record of a polytope");
    } else {
      return false;
    }
    return true;
  }

  private boolean areCones(Entry cones, Entry rays) {
    if (rays.role() == Role.CONES || rays.role() == Role.RELATIONS || cones.role() == Role.CONES) {
      return rays.role() != Role.CONES && rays.role() != Role.RELATIONS;
    }
    boolean fit =
        cones.role() != Role.RELATIONS
            && !cones.hasGeometry()
            && Agreement.areCones(cones.matrix(), rays.matrix());
    if (fit) {
      notes.assume(cones.matrix().place(), "these indices as the cones of a fan");
    }
    return fit;
  }
}
