package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Value.Text;

/**
 * The known constructors. Those that only arrange numbers are carried out; those of geometry are
 * noted on the {@link Entry}, for its {@link Meaning}. No other function is passed over, and no
 * argument but an option or the name of a ring.
 */
final class Calls {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\w.]*+(\\(\\))?");
  private static final Pattern RING =
      Pattern.compile("(ZZ|QQ)(\\^[0-9]++)?|[FKLMNR]|\\p{Lu}\\w{2,}(\\(\\))?|tuple|list|vector");

  private Calls() {}

  static String unread(String text) {
    String advice = "; sfp runs no code, so write out the points that it gives";
    return "cannot read " + Place.quote(text.strip()) + advice;
  }

  /** Joins two lists of points, or returns null if the sign may mean something else. */
  static @Nullable Entry union(Found left, Found right, boolean sets) {
    Entry a = left.first();
    Entry b = right.first();
    // In GAP and Julia, lists of one length are added point by point.
    boolean lists =
        a.type() == Entry.Type.LIST
            && b.type() == Entry.Type.LIST
            && (a.matrix().height() != b.matrix().height() || !a.matrix().looksWhole());
    if (!(sets || lists)
        || a.hasGeometry()
        || b.hasGeometry()
        || left.all().size() + right.all().size() > 2) {
      return null;
    }
    Entry union = a.withRows(a.matrix().rows).from(null);
    union.matrix().addAll(b.matrix());
    return union;
  }

  /** Applies a function to the content of its brackets. */
  static Value function(String name, Group group, Scope scope) {
    Operator operator = Operator.of(name);
    boolean point = Vocabulary.namesPoint(name);
    if (operator == null
        && point
        && group.height == 1
        && scope.value(group) instanceof Rows row
        && row.first().isSound()) {
      return row; // N(1,0)
    }
    List<Item> given = new ArrayList<>();
    Expression.items(group, scope)
        .forEach(item -> given.add(item.with(scope.resolve(item.value()))));
    // The brackets may be those of the list itself, as in conv{...} or vector(1,0).
    boolean listed =
        group.opener != '('
            || (count(given, Found.class) == 0
                && (count(given, Rows.class) > 1 || (point && count(given, Scalar.class) > 0)));
    boolean strict = operator == Operator.HULL || name.equals("map");
    given.removeIf(
        item ->
            item.isKeyed() ? isOption(item, listed, group.place) : !listed && isName(item, strict));
    Supplier<String> unread = () -> unread(name + group);
    Item last = Item.at(given, given.size() - 1);
    Value value;
    if (count(given, Found.class) > 0 && !listed) {
      // What is appended to a list of points is no record.
      List<Item> all = Expression.items(group, scope);
      boolean grows =
          name.startsWith("append") && all.get(all.size() - 1).tokens() != last.tokens();
      value = arguments(operator, name, unread, given, scope).spoiled(grows ? unread.get() : "");
    } else if (operator == null && !point && group.opener == '(') {
      return Other.UNKNOWN;
    } else if (name.equalsIgnoreCase("matrix")
        && last.value() instanceof Rows flat
        && given.get(0).value() instanceof Scalar height) {
      value = new Found(reshaped(flat.first(), height.text()));
    } else {
      value = Lists.value(group, given, scope);
    }
    value = value.spoiled(group.flaw);
    if (operator == null) {
      return value instanceof Rows ? point ? value : Other.UNKNOWN : value.spoiled(unread.get());
    }
    return apply(
        operator,
        name,
        operator == Operator.CONE && value instanceof Rows rows
            ? new Found(Entry.of(rows.all()))
            : value);
  }

  private static long count(List<Item> items, Class<?> type) {
    return items.stream().filter(item -> type.isInstance(item.value())).count();
  }

  /** Returns whether an argument with a key leaves the points as they are. */
  private static boolean isOption(Item item, boolean listed, Place place) {
    Role role = keyword(item.key()).role();
    return !(item.value() instanceof Found || (listed && item.value() instanceof Rows))
        && (role == Role.NONE
            || role == Role.OTHER
            || (role == Role.CONES && !isSlice(item))
            || Regex.matches(item.word(), "(?i)none|true|false"))
        && (Claims.counts(item.key()) || Claims.of(item, place).isEmpty());
  }

  /** Cones that are not written out are taken for all, unless they are a part of some list. */
  private static boolean isSlice(Item item) {
    return item.matches("\\w+\\[[^\\]]*(:|\\.\\.).*|(?i:drop|take|delete|most|rest)\\W.*");
  }

  /** Returns whether an argument names a ring or a type. Of a hull, it might be more points. */
  private static boolean isName(Item item, boolean strict) {
    return !item.value().hasData()
        && (item.value() instanceof Text
            || RING.matcher(item.text()).matches()
            || (!strict && NAME.matcher(item.text()).matches()));
  }

  private static Term keyword(String key) {
    return key.equals("lines") ? new Term(Role.EXCLUDED, key) : Role.term(key);
  }

  /** Makes one record of the arguments of a constructor, of which one is a matrix. */
  private static Value arguments(
      @Nullable Operator operator,
      String name,
      Supplier<String> unread,
      List<Item> given,
      Scope scope) {
    boolean fan = operator == Operator.VARIETY || operator == Operator.FAN;
    List<Entry> members = new ArrayList<>();
    boolean known = true;
    for (Item item : given) {
      Term term = keyword(item.key());
      if (item.value() instanceof Found found && operator == null) {
        return new Found(found.first().as(Term.NONE));
      } else if (item.value() instanceof Found found
          && given.size() == 1
          && found.all().size() > 1) {
        return found;
      } else if (item.value() instanceof Found found && term.role() != Role.OTHER) {
        // Sage takes the face fan of this argument.
        Operator taken = term.word().equals("deltapolar") ? Operator.FACE_FAN : null;
        found
            .all()
            .forEach(e -> members.add(taken == null ? e.under(term) : e.under(term).then(taken)));
      } else if (item.value() instanceof Rows bounds
          && name.equals("polyhedron")
          && members.size() == 1) {
        members.add(bounded(members.remove(0), bounds.first()));
      } else {
        known &=
            term.role() == Role.OTHER
                || item.value() == Other.EMPTY_LIST
                || (item.value() instanceof Scalar
                    && (operator == Operator.SAME || operator == Operator.ASK))
                || (item.value() instanceof Other && fan && !item.isKeyed() && !isSlice(item));
      }
    }
    if (members.stream().allMatch(member -> member.role() == Role.CONE)) {
      return members.isEmpty() ? Other.UNKNOWN : new Found(members);
    } else if (fan && members.size() > 1) {
      // Indices are never negative, and rays must be. A third matrix holds degrees.
      members.replaceAll(
          m -> m.role() != Role.NONE ? m : m.as(m.matrix().hasNegative() ? Role.RAYS : Role.CONES));
    }
    known &=
        members.size() == 1 || members.stream().noneMatch(member -> member.role() == Role.NONE);
    Entry entry = members.size() == 1 ? members.get(0) : Entry.record(members, scope.format);
    return new Found(entry).spoiled(known ? "" : unread.get());
  }

  /** Returns the inequalities A x ≤ b. */
  private static Entry bounded(Entry a, Row b) {
    List<Row> rows = new ArrayList<>(a.matrix().rows);
    if (b.length() != rows.size() || !a.matrix().isSound() || !b.isSound()) {
      return a.spoiled("give one integer bound for each row of integers");
    }
    IntStream.range(0, b.length())
        .forEach(i -> rows.set(i, rows.get(i).negated().after(b.numbers()[i])));
    return a.withRows(rows).as(Role.term("inequalities"));
  }

  private static Entry reshaped(Row all, String height) {
    int count = Regex.matches(height, "[0-9]{1,6}") ? Integer.parseInt(height) : 0;
    return count < 1 || all.length() % count != 0
        ? Entry.broken(all.place(), all.length() + " numbers do not make " + count + " rows")
        : Entry.of(all.split(all.length() / count));
  }

  static Value apply(Operator operator, String name, Value value) {
    if (value instanceof Found found) {
      return found.map(entry -> apply(operator, name, entry));
    }
    boolean kept = operator == Operator.SAME || operator == Operator.TRANSPOSE;
    return kept && value instanceof Rows ? value : Other.UNKNOWN;
  }

  private static Entry apply(Operator operator, String name, Entry entry) {
    // Macaulay2 takes a matrix for the polytope of its columns; OSCAR takes one for the rays.
    if (entry.isMatrix() && (name.equals("convexHull") || name.equals("normalToricVariety"))) {
      return entry.transposed().then(Operator.COLUMN_HULL).then(operator);
    }
    return switch (operator) {
      case SAME ->
          entry.as(
              name.equals("matrix") || name.equals("map") ? Entry.Type.MATRIX : Entry.Type.OTHER);
      case ASK -> entry;
      case TRANSPOSE -> entry.hasGeometry() ? entry : entry.transposed();
      case INDICES -> entry.under(Role.term("incidence_matrix"));
      case CONE -> entry.as(Role.CONE);
      case VARIETY, FAN -> {
        boolean indices =
            !entry.hasGeometry() && entry.companions().isEmpty() && !entry.matrix().hasNegative();
        boolean cones = indices || entry.role() == Role.CONE || entry.role() == Role.CONES;
        yield cones ? entry.as(entry.term().or(new Term(Role.CONES, ""))) : entry.then(operator);
      }
      default -> entry.then(operator);
    };
  }
}
