package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sfp.internal.read.Vocabulary.Term;

/**
 * Makes records of a sequence of matrices. One that only says more about its neighbour, as cones,
 * facets or weights do, joins that record; any other is a record of its own.
 */
final class Collector {
  /** How many records wait for a later line to say what their variables mean. */
  private static final int MAX_WAITING = 100;

  private final Notes notes;
  private final Consumer<Entry> out;
  private final Deque<Draft> waiting = new ArrayDeque<>();
  private boolean joinable;
  private boolean passing;
  private long waitingSize;
  private long count;

  /** A record that may still change. */
  private static final class Draft {
    private Entry entry;

    /** The words under which its matrices stood; one that comes again starts another record. */
    private String words;

    private Set<String> variables;

    Draft(Entry entry, String variable) {
      this.entry = entry;
      words = entry.term().word();
      variables = variable.isEmpty() ? Set.of() : Set.of(variable);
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
    flush();
    count++;
    pass(entry);
  }

  /** Takes a matrix, and the name of the variable that holds it, which may be empty. */
  void add(Entry given, String variable) {
    Entry entry = settle(given);
    if (entry.role() == Role.OTHER) {
      notes.skipNumbers(entry.matrix().place(), entry.term().word());
      return;
    }
    count++;
    if (!joinable || !join(waiting.getLast(), entry, !variable.isEmpty())) {
      Draft draft = new Draft(entry.role() == Role.CONE ? fan(entry) : entry, variable);
      while (!waiting.isEmpty()
          && (waiting.getFirst().variables.isEmpty()
              || waiting.size() == MAX_WAITING
              || waitingSize > Limits.NUMBERS)) {
        release();
      }
      waiting.add(draft);
      waitingSize += entry.size();
      joinable = true;
    }
  }

  /** Says that the next matrix starts a record. */
  void separate() {
    joinable = false;
  }

  /** Says that the polytope in one variable is also in another. */
  void alias(String variable, String other) {
    for (Draft draft : waiting) {
      if (draft.variables.contains(variable) && draft.variables.size() < MAX_WAITING) {
        draft.variables = new HashSet<>(draft.variables);
        draft.variables.add(other);
      }
    }
  }

  /** Applies a constructor to the polytope in a variable, or for an empty name to the last one. */
  void apply(Term constructor, String variable) {
    Draft found = variable.isEmpty() ? waiting.peekLast() : null;
    for (Draft draft : waiting) {
      found = draft.variables.contains(variable) ? draft : found;
    }
    Role role = found == null ? Role.OTHER : found.entry.role();
    boolean points = role == Role.NONE || role == Role.POINTS || role == Role.HOMOGENEOUS;
    if (found != null && (points || role == Role.NORMAL_FAN)) {
      found.entry = found.entry.as(constructor);
    }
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

  private void pass(Entry entry) {
    passing = true;
    out.accept(entry);
    passing = false;
  }

  private void release() {
    Entry entry = waiting.remove().entry;
    waitingSize = waiting.isEmpty() ? 0 : waitingSize - entry.size();
    pass(entry);
  }

  /** Corrects what the words say by the signs: indices are never negative, and rays must be. */
  private static Entry settle(Entry entry) {
    Role role = entry.role();
    if (role == Role.OTHER && entry.matrix().looksWhole()) {
      return entry.as(Term.NONE);
    } else if (role != Role.VARIETY && role != Role.CONES) {
      return entry;
    }
    Role settled = entry.matrix().hasNegative() ? Role.RAYS : Role.CONES;
    return entry.as(new Term(settled, settled == role ? entry.term().word() : ""));
  }

  private static Entry fan(Entry cone) {
    Place place = cone.matrix().place();
    Matrix rays = new Matrix(place, Matrix.Setting.LIST);
    Matrix cones = new Matrix(place, Matrix.Setting.LIST);
    Cones.add(cone.matrix(), rays, cones);
    return new Entry(rays, cone.term()).withCones(cones);
  }

  /** Makes a matrix part of a record, if it belongs to it. */
  private boolean join(Draft draft, Entry next, boolean assigned) {
    Entry held = draft.entry;
    Matrix cones = held.cones();
    if (next.role() == Role.CONE || held.role() == Role.CONE) {
      if (next.role() == held.role() && cones != null) {
        Cones.add(next.matrix(), held.matrix(), cones);
      }
      return next.role() == held.role();
    }
    String word = next.term().word();
    boolean fresh = !word.isEmpty() && !draft.words.isEmpty() && !draft.words.contains(word);
    // In a plain list, a bad record must not pass for a remark on the one above.
    boolean remark =
        assigned
            || List.of(Role.CONES, Role.WEIGHTS, Role.RELATIONS).contains(next.role())
            || next.matrix().place().equals(held.matrix().place());
    boolean fans =
        cones == null && (remark || held.role() == Role.CONES || next.matrix().width() > 1);
    if (fans && areCones(next, held)) {
      draft.entry = held.withCones(next.matrix());
    } else if (fans && areCones(held, next)) {
      draft.entry = next.withCones(held.matrix());
    } else if (fresh && (areFacets(next, held) || holdsAll(next, held))) {
      draft.entry = next.role() == Role.FACETS ? held.withFacets() : held;
    } else if (fresh && cones == null && (areFacets(held, next) || holdsAll(held, next))) {
      draft.entry = held.role() == Role.FACETS ? next.withFacets() : next;
    } else if (remark && areRelations(next, held)) {
      notes.add(next.matrix().place(), "skipped the weights or relations of the polytope above");
    } else {
      return false;
    }
    draft.words += " " + word;
    return true;
  }

  private boolean areCones(Entry cones, Entry rays) {
    if (rays.role() == Role.CONES || rays.role() == Role.RELATIONS) {
      return false;
    } else if (cones.role() == Role.CONES) {
      return true;
    }
    boolean fit = cones.role() != Role.RELATIONS && Cones.fit(cones.matrix(), rays.matrix());
    if (fit) {
      notes.add(cones.matrix().place(), "read these indices as the cones of a fan");
    }
    return fit;
  }

  private static boolean areSound(Entry a, Entry b) {
    return a.matrix().flaw(true).isEmpty() && b.matrix().flaw(true).isEmpty();
  }

  /** Returns whether each row of one matrix is an inequality for a facet of the other's rows. */
  private static boolean areFacets(Entry facets, Entry vertices) {
    int width = facets.matrix().width();
    int missing = width - vertices.matrix().width();
    if (facets.role() != Role.FACETS
        || missing < 0
        || missing > 1
        || !areSound(facets, vertices)
        || (long) facets.matrix().height() * vertices.matrix().height() > 64L * Limits.POINTS) {
      return false;
    }
    List<BigInteger[]> points = vertices.matrix().numbers();
    for (BigInteger[] facet : facets.matrix().numbers()) {
      int tight = 0;
      for (BigInteger[] point : points) {
        BigInteger value = missing == 1 ? facet[0] : BigInteger.ZERO;
        for (int i = missing; i < width; i++) {
          value = value.add(facet[i].multiply(point[i - missing]));
        }
        if (value.signum() < 0) {
          return false;
        }
        tight += 1 - value.signum();
      }
      if (tight < width - 1 && facets.term().word().equals("facets")) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether one matrix is called the points, and holds those called the vertices. */
  private static boolean holdsAll(Entry points, Entry vertices) {
    if (!points.term().word().equals("points") || !vertices.term().word().equals("vertices")) {
      return false;
    }
    Set<List<BigInteger>> all =
        points.matrix().numbers().stream().map(List::of).collect(Collectors.toSet());
    return vertices.matrix().numbers().stream().map(List::of).allMatch(all::contains);
  }

  /** Returns whether the rows or columns of one matrix are all the relations among some points. */
  private static boolean areRelations(Entry relations, Entry points) {
    Matrix weights = relations.matrix();
    int count = points.matrix().height();
    int rank = count - points.matrix().width();
    boolean rows =
        weights.width() == count
            && (weights.height() == rank || relations.role() == Role.RELATIONS);
    boolean columns = weights.height() == count && weights.width() == rank;
    if (!(rows || columns) || count > Long.SIZE || !areSound(relations, points)) {
      return false;
    }
    Reading literal = Reading.literal(weights);
    List<BigInteger[]> vertices = points.matrix().numbers();
    for (BigInteger[] relation : (rows ? literal : literal.transposed()).points()) {
      for (int i = 0; i < points.matrix().width(); i++) {
        BigInteger sum = BigInteger.ZERO;
        for (int p = 0; p < count; p++) {
          sum = sum.add(relation[p].multiply(vertices.get(p)[i]));
        }
        if (sum.signum() != 0 || Reading.isZero(relation)) {
          return false;
        }
      }
    }
    return true;
  }
}
