package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Item;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Value.Text;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/**
 * The known constructors. Those that only arrange numbers are carried out; those of geometry are
 * noted on the {@link Entry}, for its {@link Meaning}. No other function is passed over.
 */
final class Calls {
  private Calls() {}

  static String unread(String text) {
    return "cannot read "
        + Place.quote(text)
        + "; sfp runs no code, so write out the points that it gives";
  }

  /** Gives a flaw to points or matrices. A variable's own record is left alone. */
  static Value spoil(Value value, String cause) {
    if (value instanceof Rows rows) {
      return new Rows(rows.rows().stream().map(row -> row.flawed(cause)).toList());
    } else if (value instanceof Found found
        && found.entries().stream().anyMatch(entry -> entry.source() == null)) {
      return found.map(entry -> entry.spoiled(cause));
    }
    return Other.UNKNOWN;
  }

  /** Joins two lists of points, or returns null if the sign may mean something else. */
  static @Nullable Entry union(Found left, Found right, boolean sets) {
    Entry a = left.entries().get(0);
    Entry b = right.entries().get(0);
    // In GAP and Julia, lists of one length are added point by point.
    boolean lists =
        a.maker().equals("[")
            && b.maker().equals("[")
            && (a.matrix().height() != b.matrix().height() || !a.matrix().looksWhole());
    if (!(sets || lists)
        || a.hasGeometry()
        || b.hasGeometry()
        || left.entries().size() + right.entries().size() > 2) {
      return null;
    }
    Entry union =
        a.withRows(
            Stream.concat(a.matrix().rows().stream(), b.matrix().rows().stream()).toList(), true);
    return b.matrix().damage(true).map(flaw -> union.spoiled(flaw.cause())).orElse(union);
  }

  /** Applies a function to the content of its brackets. */
  static Value function(String name, Group group, Scope scope) {
    Operator operator = Vocabulary.operator(name);
    if (operator == null && isPoint(name, group, scope)) {
      return scope.value(group);
    }
    List<Item> all = Expression.items(group, scope);
    List<Item> given = new ArrayList<>();
    for (Item item : all) {
      Value value = scope.resolve(item.value());
      boolean option =
          !item.key().isEmpty()
              && !(value instanceof Found)
              && Vocabulary.keyword(item.key()).role() != Role.EXCLUDED;
      boolean ring =
          !Expression.hasData(value)
              && (value instanceof Text
                  || !item.word().isEmpty()
                  || item.text().matches("[\\w.]++(\\(\\))?(?<![0-9])|(ZZ|QQ)\\^[0-9]++"));
      ring &= !name.equals("map") || item.text().matches("(ZZ|QQ).*|tuple|list|vector");
      if (!option && !(ring && item.key().isEmpty() && group.opener == '(')) {
        given.add(item.with(value));
      }
    }
    List<Item> matrices = given.stream().filter(item -> item.value() instanceof Found).toList();
    Supplier<String> text = () -> unread(name + group);
    Value value;
    if (matrices.isEmpty() && operator == null && !Vocabulary.namesPoint(name)) {
      return group.opener != '(' && scope.value(group) instanceof Found found
          ? spoil(found, text.get())
          : Other.UNKNOWN;
    } else if (group.opener != '(' || matrices.isEmpty()) {
      // The brackets are those of the list itself, as in conv{...} or N(1,0).
      boolean whole =
          group.opener != '('
              || given.stream().filter(item -> item.value() instanceof Rows).count() > 1
              || given.stream()
                  .anyMatch(item -> item.value() instanceof Scalar && Vocabulary.namesPoint(name));
      if (name.equalsIgnoreCase("matrix")
          && given.size() > 1
          && given.get(0).value() instanceof Scalar
          && given.get(given.size() - 1).value() instanceof Rows flat) {
        value = reshaped(flat.rows().get(0), given.get(0).text());
      } else if (matrices.size() == 1 && all.size() == 1) {
        value = matrices.get(0).value();
      } else {
        value =
            Lists.value(
                group,
                whole
                    ? all.stream()
                        .filter(
                            item ->
                                item.key().isEmpty()
                                    || given.stream()
                                        .limit(1)
                                        .anyMatch(first -> !first.key().isEmpty())
                                    || Expression.hasData(item.value()))
                        .toList()
                    : given,
                scope);
      }
      if ((value instanceof Rows && operator == null && !Vocabulary.namesPoint(name))
          || !Expression.hasData(value)) {
        return Other.UNKNOWN;
      } else if (value instanceof Rows rows
          && operator != Operator.SAME
          && operator != Operator.TRANSPOSE
          && operator != null) {
        return operator == Operator.CONE
            ? apply(operator, name, new Found(Entry.of(rows.rows())))
            : given.size() == 1 && given.get(0).value() instanceof Rows && group.opener != '('
                ? rows
                : Other.UNKNOWN;
      }
    } else if (operator == null) {
      value =
          new Found(
              matrices.stream()
                  .flatMap(item -> ((Found) item.value()).entries().stream())
                  .limit(1)
                  .map(entry -> entry.as(Term.NONE))
                  .toList());
    } else {
      value = arguments(operator, name, text, given, scope);
      operator =
          given.stream().anyMatch(item -> item.key().equals("Delta_polar"))
              ? Operator.FACE_FAN
              : operator;
    }
    value = group.flaw.isEmpty() ? value : spoil(value, group.flaw);
    if (operator == null) {
      return value instanceof Rows || (Vocabulary.namesPoint(name) && given.size() == 1)
          ? value
          : spoil(value, text.get());
    }
    return apply(operator, name, value);
  }

  /** Returns whether a call is only a point, such as N(1,0). */
  private static boolean isPoint(String name, Group group, Scope scope) {
    return group.height == 1
        && Vocabulary.namesPoint(name)
        && scope.value(group) instanceof Rows point
        && point.rows().get(0).flaw().isEmpty();
  }

  /** Makes one record of the arguments of a constructor. */
  private static Value arguments(
      Operator operator, String name, Supplier<String> text, List<Item> given, Scope scope) {
    List<Entry> members = new ArrayList<>();
    String flaw = "";
    for (Item item : given) {
      Term term = Vocabulary.keyword(item.key());
      if (item.value() instanceof Found found && found.entries().size() > 1 && given.size() == 1) {
        return found;
      } else if (term.role() == Role.OTHER || item.value() == Other.EMPTY_LIST) {
        continue;
      }
      if (item.value() instanceof Found found) {
        found.entries().forEach(entry -> members.add(entry.under(term)));
      } else if (item.value() instanceof Rows bounds
          && name.equals("polyhedron")
          && members.size() == 1) {
        members.add(members.remove(0).boundedBy(bounds.rows().get(0)));
      } else if (!(item.value() instanceof Scalar && operator.compareTo(Operator.ASK) <= 0)
          && !(operator == Operator.VARIETY
              && item.value() instanceof Other
              && item.key().isEmpty())) {
        flaw = text.get();
      }
    }
    if (members.isEmpty() || members.stream().allMatch(member -> member.role() == Role.CONE)) {
      return members.isEmpty() ? Other.UNKNOWN : new Found(members);
    } else if (operator == Operator.VARIETY && members.size() > 1) {
      // Indices are never negative, and rays must be. A third matrix holds degrees.
      members.replaceAll(
          m ->
              m.role() != Role.NONE
                  ? m
                  : m.under(new Term(m.matrix().hasNegative() ? Role.RAYS : Role.CONES, "")));
    } else if (members.size() > 1
        && members.stream().anyMatch(member -> member.role() == Role.NONE)) {
      flaw = text.get();
    }
    Entry entry = members.size() == 1 ? members.get(0) : Entry.record(members, scope.format);
    return flaw.isEmpty() ? new Found(entry) : spoil(new Found(entry), flaw);
  }

  private static Value reshaped(Row all, String height) {
    int count = height.matches("[0-9]{1,6}") ? Integer.parseInt(height) : 0;
    if (count < 1 || all.length() % count != 0) {
      return new Found(
          Entry.broken(all.place(), all.length() + " numbers do not make " + count + " rows"));
    }
    return new Found(Entry.of(all.split(all.length() / count)));
  }

  static Value apply(Operator operator, String name, Value value) {
    if (value instanceof Found found) {
      return found.map(entry -> apply(operator, name, entry));
    }
    return operator == Operator.SAME || operator == Operator.TRANSPOSE ? value : Other.UNKNOWN;
  }

  private static Entry apply(Operator operator, String name, Entry entry) {
    // Macaulay2 takes a matrix for the polytope of its columns; OSCAR takes one for the rays.
    boolean columns = entry.isMatrix() && name.matches("convexHull|normalToricVariety");
    Entry inner = columns ? entry.transposed().then(Operator.COLUMN_HULL) : entry;
    return switch (operator) {
      case SAME ->
          name.matches("matrix|map") && !entry.hasGeometry()
              ? entry.madeBy("matrix")
              : entry.madeBy(name);
      case ASK -> entry;
      case TRANSPOSE -> entry.hasGeometry() ? entry : entry.transposed();
      case INDICES -> entry.under(new Term(Role.CONES, "incidencematrix"));
      case CONE -> entry.as(new Term(Role.CONE, ""));
      case HULL -> columns ? inner : entry.then(operator);
      case VARIETY ->
          entry.role() == Role.CONE
                  || entry.role() == Role.CONES
                  || (!entry.hasGeometry()
                      && !columns
                      && !entry.matrix().hasNegative()
                      && entry.companions().isEmpty())
              ? entry.role() == Role.NONE ? entry.under(new Term(Role.CONES, "")) : entry
              : inner.then(name.matches("(?i).*variety") ? operator : Operator.FAN);
      default -> entry.then(operator);
    };
  }
}
