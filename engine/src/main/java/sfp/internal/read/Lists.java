package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Flaw;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Value.Text;

/**
 * What brackets that call no function come to. Numbers make a point, points make a matrix, and
 * matrices a list of records. Brackets with a matrix under a key such as {@code vertices} are one
 * record, and all else in them only describes that polytope.
 */
final class Lists {
  static final String BARREN =
      "this record has no polytope under a name such as 'vertices' or 'rays'";

  private static final int MAX_SIGNS = 12;
  private static final String MIXED =
      "this list mixes numbers, rows or polytopes; is a bracket missing?";

  /** The keys of the input and output of a notebook's cells. */
  private static final List<String> NOTEBOOK = List.of("source", "text", "text/plain");

  private final Group group;
  private final Scope scope;
  private final List<Item> items;

  private Lists(Group group, List<Item> given, Scope scope) {
    this.group = group;
    this.scope = scope;
    items = given.stream().map(item -> item.with(inner(item))).toList();
  }

  static Value value(Group group, Scope scope) {
    // Nearly all lists are integers, or points of integers, with commas between.
    Row row = plainRow(group);
    if (row != null) {
      return new Rows(row);
    }
    Matrix matrix = new Matrix(group.place, Setting.LIST);
    boolean plain = group.height == 2 && group.content.size() > 2 && group.flaw.isEmpty();
    for (int i = 0; i < group.content.size() && plain; i++) {
      Token token = group.content.get(i);
      row = i % 2 == 0 && token.group() != null ? plainRow(token.group()) : null;
      plain = row != null || (i % 2 == 1 && token.is(","));
      if (row != null) {
        matrix.add(row);
      }
    }
    return plain
        ? new Found(literal(matrix, group))
        : value(group, Expression.items(group, scope), scope);
  }

  /** Returns the value of some of the items in brackets. */
  static Value value(Group group, List<Item> items, Scope scope) {
    Item first = Item.at(items, 0);
    if (items.size() == 1
        && !first.isKeyed()
        && group.opener == '('
        && first.value() instanceof Formula
        && group.flaw.isEmpty()) {
      return first.value();
    }
    Value value = new Lists(group, items, scope).value();
    boolean lost =
        group.isCutShort() && value instanceof Other && items.stream().noneMatch(Item::isWordy);
    return lost ? new Found(Entry.broken(group.place, group.flaw)) : value;
  }

  static Entry literal(Matrix matrix, Group group) {
    Entry entry = new Entry(matrix, Term.NONE);
    return group.opener == '<' && !matrix.looksWhole()
        ? entry.as(Role.CONE)
        : group.opener == '[' ? entry.as(Entry.Type.LIST) : entry;
  }

  private static @Nullable Row plainRow(Group group) {
    int size = group.content.size();
    if (group.height > 1 || size % 2 == 0 || size > Limits.POINTS || !group.flaw.isEmpty()) {
      return null;
    }
    BigInteger[] numbers = new BigInteger[size / 2 + 1];
    for (int i = 0; i < size; i += 2) {
      BigInteger number = group.content.get(i).small();
      if (number == null || (i > 0 && !group.content.get(i - 1).is(","))) {
        return null;
      }
      numbers[i / 2] = number;
    }
    return Row.of(group.place, numbers);
  }

  private boolean has(Class<? extends Value> type) {
    return items.stream().anyMatch(item -> type.isInstance(item.value()));
  }

  private Value value() {
    if (items.isEmpty()) {
      return group.opener == '('
          ? Other.UNKNOWN
          : group.structured && group.opener == '{' ? Other.BARREN : Other.EMPTY_LIST;
    } else if (has(Found.class)) {
      return records();
    } else if (has(Rows.class)) {
      return matrices();
    } else if (has(Comparisons.class)) {
      return comparisons();
    } else if (items.stream().anyMatch(Item::isKeyed)) {
      return coordinates();
    }
    String text = group.structured && !has(Other.class) ? lines(items, "") : "";
    return Sheet.holdsList(text) ? scope.read(text, group.place, false) : numbers();
  }

  /** Joins the strings among some items, one a line. */
  private static String lines(List<Item> items, String comma) {
    StringJoiner lines = new StringJoiner(comma + "\n");
    for (Item item : items) {
      if (item.value() instanceof Text text) {
        lines.add(text.text().stripTrailing());
      }
    }
    return lines.toString();
  }

  /** Returns the value of an item, with its sums and strings read. */
  private Value inner(Item item) {
    Value value = scope.point(item.value());
    Role role = Role.of(item.key());
    if (item.isKeyed() && group.structured && scope.nesting < 2) {
      Group array = item.group();
      boolean named = role != Role.NONE || NOTEBOOK.contains(item.key());
      List<Item> strings =
          named && array != null && array.items != null ? array.items : List.of(item);
      boolean all =
          strings.stream()
              .allMatch(line -> line.value() instanceof Text && (array == null || !line.isKeyed()));
      String text = all ? lines(strings, role.givesPolytope() ? "," : "") : "";
      if (Sheet.holdsList(text)
          || (named && Regex.matches(text, "(?s).*([0-9][^.]?[\\s,;\\])}+-]|\\+).*"))) {
        value = scope.read(text, array == null ? group.place : array.place, role != Role.NONE);
      }
      if (role.isCondition()
          && (value.hasData() || (role == Role.IDEAL ? !text.isBlank() : text.contains("=")))) {
        return new Found(Entry.broken(group.place, Agreement.UNREAD_IDEAL));
      }
    }
    return value instanceof Rows lone && (role == Role.WEIGHTS || role == Role.EXCLUDED)
        ? new Found(Entry.of(lone.all()))
        : value;
  }

  private Value comparisons() {
    List<Comparison> all =
        new ArrayList<>(
            group.flaw.isEmpty() ? List.of() : List.of(Comparison.unread(group.toString())));
    for (Item item : items) {
      if (item.value() instanceof Comparisons more) {
        all.addAll(more.all());
      } else if (!item.isKeyed() && item.tokens().size() != 1) {
        all.add(Comparison.unread(item.text()));
      }
    }
    return new Comparisons(all);
  }

  /** Reads brackets that hold a matrix. */
  private Value records() {
    List<Entry> entries = new ArrayList<>();
    List<Entry> members = new ArrayList<>();
    boolean whole =
        items.stream()
            .anyMatch(
                item ->
                    item.value() instanceof Found found
                        && found.all().stream().anyMatch(Entry::isWhole));
    boolean tuple =
        !group.structured && ((group.opener == '(' && group.flaw.isEmpty()) || has(Text.class));
    String flaw = "";
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Value value = item.value();
      Term term = Role.term(item.key());
      boolean joined =
          i > 0
              && " ;".indexOf(item.before()) >= 0
              && !(value instanceof Found && items.get(i - 1).value() instanceof Found);
      flaw =
          joined && !group.structured && group.opener != '(' && !item.isKeyed()
              ? Calls.unread(group.toString())
              : flaw;
      if (value instanceof Found found
          && term.role() != Role.OTHER
          && !item.key().startsWith("_")) {
        Entry sole = found.all().size() == 1 ? found.first() : null;
        if (sole != null
            && term.role() != Role.NONE
            && (!sole.isWhole() || term.role() == Role.DUAL)) {
          members.add(sole.under(term));
          entries.add(members.get(members.size() - 1));
        } else if (sole != null
            && whole
            && item.isKeyed()
            && !sole.isWhole()
            && sole.matrix().flaw(false).isEmpty()
            && !sole.matrix().looksWhole()) {
          scope.notes.skipNumbers(sole.place(), item.key());
        } else {
          entries.addAll(found.all());
        }
      } else if (!item.isKeyed() && !tuple) {
        // A point beside a polytope may have been part of it.
        flaw = value instanceof Rows && !has(Text.class) ? MIXED : flaw;
        if (value == Other.BARREN && whole) {
          entries.add(Entry.broken(Objects.requireNonNullElse(item.group(), group).place, BARREN));
        } else if (!group.structured
            && !(value instanceof Rows)
            && (value == Other.EMPTY_LIST || item.tokens().size() > 1)) {
          entries.add(Entry.broken(group.place, Calls.unread(item.text())));
        }
      }
    }
    if (members.stream().anyMatch(member -> member.role().givesPolytope())
        && members.stream().map(Entry::term).distinct().count() == members.size()) {
      return new Found(record(members, entries)).spoiled(group.flaw.isEmpty() ? flaw : group.flaw);
    } else if (!group.isCutShort()) {
      flaw = group.flaw.isEmpty() ? flaw : group.flaw;
    } else if (flaw.isEmpty()
        && entries.stream().allMatch(entry -> entry.matrix().damage(true).isEmpty())) {
      entries.add(Entry.broken(group.place, group.flaw));
    }
    return entries.isEmpty() ? Other.BARREN : new Found(entries).spoiled(flaw);
  }

  private Entry record(List<Entry> members, List<Entry> all) {
    Entry record = Entry.record(members, scope.format);
    // polymake's objects hold many matrices, all of them about the one polytope.
    boolean polymake = record.role() == Role.HOMOGENEOUS || record.role() == Role.FACETS;
    for (Entry other : all) {
      if (!polymake && !members.contains(other) && other.matrix().looksWhole()) {
        scope.notes.skipFurther(other.place());
      }
    }
    for (Item item : items) {
      List<Entry> claims = Claims.of(item, group.place);
      record = claims.isEmpty() ? record : record.with(claims);
    }
    return record;
  }

  /** Reads brackets that hold points. */
  private Value matrices() {
    boolean names =
        !scope.isEmpty()
            && group.has(token -> token.isWord() && scope.get(token.text()) instanceof Rows);
    List<Entry> entries = new ArrayList<>();
    Matrix matrix = new Matrix(group.place, names ? Setting.NAMES : Setting.LIST);
    boolean prose = false;
    boolean labelled = false;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      String key = item.key();
      char after = Item.at(items, i + 1).before();
      boolean aside =
          Vocabulary.isWordy(key) && !Vocabulary.namesPoint(key) && !Role.of(key).givesPolytope();
      if (item.before() == '¶' && matrix.height() > 0) {
        entries.add(literal(matrix, group));
        matrix = new Matrix(group.place, Setting.LIST);
      }
      if (item.value() instanceof Rows rows
          && !(aside && group.opener != '[' && !group.structured)) {
        rows.all().forEach(matrix::add);
        labelled |= item.isKeyed();
      } else if (columns(item) > 0) {
        matrix.widen(columns(item));
      } else if (item.value() == Other.BARREN && !item.isKeyed() && item.text().equals("{}")) {
        matrix.add(Row.of(group.place, Stream.empty()).as(Row.Form.OPEN));
      } else if (isLead(item.word(), after, i == 0, matrix.height() == 0)) {
        prose |= item.isWordy();
      } else if (!aside && !(key.length() == 1 && item.value() instanceof Scalar)) {
        prose |= item.isWordy();
        matrix.reject(group.place, item.value() instanceof Scalar ? MIXED : stray(item));
      }
    }
    matrix.reject(group.place, group.flaw);
    boolean lone = matrix.height() == 1 && entries.isEmpty();
    if (labelled
        && group.opener == '{'
        && (matrix.height() < 2 || (group.structured && !matrix.isRectangle()))) {
      return Other.BARREN;
    } else if (matrix.height() == 0 || (lone && group.opener != '[' && (prose || labelled))) {
      return Other.UNKNOWN;
    } else if (lone
        && !matrix.isRejected()
        && (group.opener == '(' || matrix.startsAs(Row.Form.UPRIGHT))) {
      return new Rows(matrix.rows);
    }
    entries.add(literal(matrix, group));
    return new Found(entries);
  }

  /** Returns whether a word may lead to a point: in prose, in Sage, or as Magma's [L | ...]. */
  private boolean isLead(String word, char after, boolean first, boolean early) {
    return !word.isEmpty()
        && (after == ' '
            ? Regex.matches(word, "A|at|and|vertex") || (early && group.opener == '(')
            : after == '|' && first);
  }

  private static String stray(Item item) {
    return item.tokens().isEmpty()
        ? "nothing stands before a comma"
        : Numbers.notAnInteger(item.text());
  }

  /** Returns the length that an item such as polymake's <code>{"cols":3}</code> gives to rows. */
  private static int columns(Item item) {
    Group inner = item.group();
    Item sole =
        inner != null && inner.items != null && inner.items.size() == 1 ? inner.items.get(0) : item;
    return List.of("cols", "dim", "_dim").contains(sole.key())
        ? Math.max(0, index(sole.text()))
        : 0;
  }

  private static int index(String text) {
    BigInteger number = text.length() > 3 ? null : Numbers.small(text);
    return number == null ? -1 : number.intValue();
  }

  /** Reads an object whose keys are coordinates, or their indices in a sparse row. */
  private Value coordinates() {
    Map<String, String> numbers = new TreeMap<>(Formula.BY_INDEX);
    int length = 0;
    for (Item item : items) {
      length = Math.max(length, Math.max(columns(item), index(item.key()) + 1));
      if (item.value() == Other.EMPTY_LIST && Regex.matches(item.key(), "data|polytopes")) {
        return Other.UNKNOWN;
      } else if (group.structured
          && item.group() == null
          && Vocabulary.namesCoordinate(item.key())) {
        numbers.merge(item.key(), item.text(), (a, b) -> a + " and " + b);
      }
    }
    if (numbers.values().stream().noneMatch(Numbers::isNumber)) {
      return group.opener == '{' && columns(items.get(0)) == 0 ? Other.BARREN : Other.UNKNOWN;
    } else if (numbers.keySet().stream().anyMatch(key -> index(key) < 0)) {
      return new Rows(Row.parse(group.place, List.copyOf(numbers.values())));
    }
    List<String> row =
        IntStream.range(0, length).mapToObj(i -> numbers.getOrDefault("" + i, "0")).toList();
    return new Rows(Row.parse(group.place, row).as(Row.Form.OPEN));
  }

  /** Reads numbers, which a semicolon or the end of a line may cut into rows. */
  private Value numbers() {
    boolean spaces = items.stream().skip(1).anyMatch(item -> item.before() == ' ');
    long words = items.stream().filter(item -> !item.word().isEmpty()).count();
    if (group.opener == '(' && group.hasWords && Vocabulary.namesVariety(group.toString())) {
      return Other.UNKNOWN;
    } else if (has(Scalar.class)
        ? spaces
            && (group.opener == '(' || words > 1)
            && Vocabulary.countWords(group.toString()) > 0
        : items.stream().anyMatch(Item::isWordy)
            || has(Text.class)
            || items.size() < 2
            || items.get(0).value() instanceof Other) {
      return Other.UNKNOWN; // a remark
    }
    Matrix lines = new Matrix(group.place, Setting.LIST);
    List<String> row = new ArrayList<>();
    List<Integer> signs = new ArrayList<>();
    String flaw = group.flaw;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (row.size() > 1 && (item.before() == ',') != (items.get(i - 1).before() == ',')) {
        flaw = "a row mixes commas and spaces; is a comma missing?";
      }
      if (item.value() instanceof Scalar scalar && item.before() != ':' && item.before() != '=') {
        signs.addAll(scalar.both() ? List.of(row.size()) : List.of());
        row.add(scalar.text());
      } else {
        flaw = flaw.isEmpty() ? stray(item) : flaw;
        row.add("0");
      }
      if (";\n".indexOf(Item.at(items, i + 1).before()) >= 0) {
        lines.add(Row.parse(group.place, row).flawed(flaw));
        row.clear();
      }
    }
    lines.reject(
        group.place,
        !signs.isEmpty() && (lines.height() > 1 || signs.size() > MAX_SIGNS) ? MIXED : "");
    // numpy breaks a long row over lines.
    boolean wrapped =
        lines.height() == 2
            && lines.rows.get(1).length() < lines.width()
            && lines.width() > Limits.DIMENSION / 2;
    if (lines.height() > 1 && lines.width() > 1 && !wrapped) {
      return new Found(literal(lines, group).as(Entry.Type.OTHER));
    }
    Row all =
        lines.height() == 1 && !lines.isRejected()
            ? lines.rows.get(0)
            : Row.of(group.place, lines.rows.stream().flatMap(Row::stream))
                .as(wrapped ? Row.Form.PLAIN : Row.Form.UPRIGHT)
                .flawed(lines.damage(false).map(Flaw::cause).orElse(""));
    List<Row> choices = new ArrayList<>(List.of(all));
    for (int at : all.isSound() ? signs : List.<Integer>of()) {
      for (Row known : List.copyOf(choices)) {
        BigInteger[] other = known.numbers().clone();
        other[at] = other[at].negate();
        choices.add(Row.of(group.place, other));
      }
    }
    return new Rows(choices);
  }
}
