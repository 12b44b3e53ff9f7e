package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Token.Kind;
import sfp.internal.read.Value.Comparison;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Item;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Value.Text;
import sfp.internal.read.Vocabulary.Term;

/**
 * What brackets that call no function come to. Numbers make a point, points make a matrix, and
 * matrices a list of records. Brackets with a matrix under a key such as {@code vertices} are one
 * record, and all else in them only describes that polytope.
 */
final class Lists {
  private static final int MAX_SIGNS = 12;
  private static final String MIXED =
      "this list mixes numbers, rows or polytopes; is a bracket missing?";

  /** The keys of the input and output of a notebook's cells. */
  private static final List<String> NOTEBOOK = List.of("source", "text", "text/plain");

  private final Group group;
  private final Scope scope;
  private final List<Item> items;

  private Lists(Group group, List<Item> items, Scope scope) {
    this.group = group;
    this.items = items;
    this.scope = scope;
  }

  static Value value(Group group, Scope scope) {
    Row row = plainRow(group);
    if (row != null) {
      return new Rows(List.of(row));
    } else if (group.height == 2
        && group.opener != '<'
        && group.content.size() > 2
        && group.flaw.isEmpty()) {
      // Nearly all lists are points with commas between.
      Matrix matrix = new Matrix(group.place, Setting.LIST);
      for (int i = 0; i < group.content.size(); i += 2) {
        Group inner = group.content.get(i).group();
        row =
            inner != null && (i == 0 || group.content.get(i - 1).is(",")) ? plainRow(inner) : null;
        if (row == null) {
          break;
        }
        matrix.add(row);
      }
      if (row != null && (group.content.size() % 2 == 1 || group.last().is(","))) {
        return new Found(literal(matrix, group));
      }
    }
    return value(group, Expression.items(group, scope), scope);
  }

  /** Returns the value of some of the items in brackets. */
  static Value value(Group group, List<Item> items, Scope scope) {
    Value value = new Lists(group, items, scope).value();
    if (group.flaw.isEmpty()
        || value instanceof Rows
        || value instanceof Comparisons
        || items.stream().anyMatch(item -> item.value() instanceof Found)) {
      return value;
    }
    boolean prose =
        items.stream().anyMatch(item -> item.tokens().stream().anyMatch(Token::isWordy));
    return value instanceof Found
        ? Calls.spoil(value, group.flaw)
        : prose || !group.flaw.startsWith("this")
            ? value
            : new Found(Entry.broken(group.place, group.flaw));
  }

  private static Entry literal(Matrix matrix, Group group) {
    boolean cone = group.opener == '<' && !matrix.looksWhole();
    return new Entry(matrix, cone ? new Term(Role.CONE, "") : Term.NONE).madeBy("" + group.opener);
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
    } else if (items.size() == 1
        && items.get(0).key().isEmpty()
        && group.opener == '('
        && has(Formula.class)) {
      return items.get(0).value();
    } else if (has(Comparisons.class) && !has(Found.class) && !has(Rows.class)) {
      return comparisons();
    }
    List<Item> read = new ArrayList<>(items.size());
    items.forEach(item -> read.add(item.with(inner(item))));
    Lists list = new Lists(group, read, scope);
    if (list.has(Found.class)) {
      return list.records();
    } else if (list.has(Rows.class)) {
      return list.matrices();
    } else if (group.structured
        && group.opener == '['
        && items.stream()
            .allMatch(item -> item.key().isEmpty() && !(item.value() instanceof Other))) {
      String text = has(Text.class) ? lines(items) : "";
      if (Sheet.holdsList(text)) {
        return scope.read(text, group.place, false);
      }
    }
    return items.stream().anyMatch(item -> !item.key().isEmpty()) ? sparse() : numbers();
  }

  private static String lines(List<Item> items) {
    return items.stream()
        .flatMap(
            item -> item.value() instanceof Text text ? Stream.of(text.text()) : Stream.empty())
        .map(text -> text.endsWith("\n") ? text : text + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the value of an item, with its sums and strings read. */
  private Value inner(Item item) {
    Role role = Vocabulary.of(item.key()).role();
    Group array = item.tokens().size() == 1 ? item.tokens().get(0).group() : null;
    Value value = scope.point(item.value());
    if (!item.key().isEmpty() && group.structured && scope.nesting < 2) {
      String text = value instanceof Text cell ? cell.text() : "";
      boolean named = role != Role.NONE || NOTEBOOK.contains(item.key());
      if (named
          && array != null
          && array.items != null
          && array.items.stream()
              .allMatch(line -> line.key().isEmpty() && line.value() instanceof Text)) {
        text = lines(array.items);
      }
      if (role == Role.IDEAL && (!text.isBlank() || Expression.hasData(value))) {
        return new Found(Entry.broken(group.place, Collector.UNREAD_IDEAL));
      } else if (!text.isEmpty()
          && (Sheet.holdsList(text)
              || (named && text.matches("(?s).*([0-9][^.]?[\\s,;\\])}+-]|\\+).*")))) {
        value = scope.read(text, array == null ? group.place : array.place, role != Role.NONE);
      }
    }
    boolean lone = value instanceof Rows && (role == Role.WEIGHTS || role == Role.EXCLUDED);
    return lone ? new Found(Entry.of(((Rows) value).rows())) : value;
  }

  private Value comparisons() {
    List<Comparison> all = new ArrayList<>();
    for (Item item : items) {
      if (item.value() instanceof Comparisons more) {
        all.addAll(more.all());
      } else if (item.word().isEmpty() && item.key().isEmpty() && item.tokens().size() != 1) {
        all.add(new Comparison(null, "=", null, item.text()));
      }
    }
    all.addAll(
        group.flaw.isEmpty()
            ? List.of()
            : List.of(new Comparison(null, "=", null, group.toString())));
    return new Comparisons(all);
  }

  /** Reads brackets that hold a matrix. */
  private Value records() {
    List<Entry> entries = new ArrayList<>();
    List<Entry> members = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    boolean whole =
        items.stream()
            .anyMatch(
                item ->
                    item.value() instanceof Found found
                        && found.entries().stream().anyMatch(Entry::isWhole));
    boolean tuple = (group.opener == '(' && group.flaw.isEmpty()) || has(Text.class);
    String flaw = "";
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Term term = Vocabulary.of(item.key());
      boolean joined =
          i > 0
              && item.before() == ' '
              && !(item.value() instanceof Found && items.get(i - 1).value() instanceof Found);
      flaw =
          joined && !group.structured && group.opener != '(' && item.key().isEmpty()
              ? Calls.unread(group.toString())
              : flaw;
      if (term.role() == Role.OTHER || item.key().startsWith("_")) {
        continue;
      }
      boolean loose = item.key().isEmpty() && (!tuple || group.structured);
      if (item.value() instanceof Found found) {
        Entry first = found.entries().get(0);
        if (term.role() != Role.NONE
            && found.entries().size() == 1
            && (!first.isWhole() || term.role() == Role.DUAL)) {
          entries.add(first.under(term));
          members.add(entries.get(entries.size() - 1));
          keys.add(term.word());
        } else if (whole
            && !item.key().isEmpty()
            && !first.isWhole()
            && first.matrix().flaw(false).isEmpty()
            && !first.matrix().looksWhole()
            && found.entries().size() == 1) {
          scope.notes.skipNumbers(first.matrix().place(), item.key());
        } else {
          entries.addAll(found.entries());
        }
      } else if (loose && item.value() instanceof Rows && !has(Text.class)) {
        // A point beside a polytope may have been part of it.
        flaw = MIXED;
      } else if (loose && item.value() == Other.BARREN && whole && group.opener == '[') {
        entries.add(barren(Objects.requireNonNull(item.tokens().get(0).group()).place));
      } else if (loose && item.value() == Other.EMPTY_LIST && !group.structured) {
        entries.add(Entry.of(group.place, List.of()));
      } else if (loose && item.tokens().size() > 1 && !group.structured) {
        entries.add(Entry.broken(group.place, Calls.unread(item.text())));
      }
    }
    Found found = new Found(entries);
    if (keys.size() == members.size()
        && members.stream().anyMatch(member -> member.role().givesPolytope())) {
      // polymake's objects hold many matrices, all of them about the one polytope.
      Entry record = Entry.record(members, scope.format);
      entries.removeAll(members);
      entries.stream()
          .filter(
              entry ->
                  record.term().word().matches("[a-z]*")
                      && record.role() != Role.FACETS
                      && entry.matrix().looksWhole())
          .forEach(
              entry ->
                  scope.notes.skip(
                      "further",
                      entry.matrix().place(),
                      "a further matrix in the record of a polytope"));
      found = new Found(record);
    } else if (group.flaw.startsWith("this")
        && flaw.isEmpty()
        && entries.stream().allMatch(entry -> entry.matrix().damage(true).isEmpty())) {
      entries.add(Entry.broken(group.place, group.flaw));
      return found;
    }
    flaw =
        group.flaw.isEmpty() || (entries.size() > 1 && group.flaw.startsWith("this"))
            ? flaw
            : group.flaw;
    return entries.isEmpty() && members.isEmpty()
        ? Other.BARREN
        : flaw.isEmpty() ? found : Calls.spoil(found, flaw);
  }

  static Entry barren(Place place) {
    return Entry.broken(
        place, "this record has no polytope under a name such as 'vertices' or 'rays'");
  }

  /** Reads brackets that hold points. */
  private Value matrices() {
    List<Entry> entries = new ArrayList<>();
    Matrix matrix = new Matrix(group.place, Setting.LIST);
    boolean prose = false;
    boolean labelled = false;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      boolean leads = i + 1 < items.size() && items.get(i + 1).before() == ' ';
      String key = item.key();
      boolean aside =
          Vocabulary.isWordy(key)
              && !Vocabulary.namesPoint(key)
              && !Vocabulary.of(key).role().givesPolytope();
      // Magma may name the lattice, as in [L | ...].
      boolean lattice =
          i == 0 && items.size() > 1 && items.get(1).before() == '|' && !item.word().isEmpty();
      if (item.before() == '¶' && matrix.height() > 0) {
        entries.add(literal(matrix, group));
        matrix = new Matrix(group.place, Setting.LIST);
      }
      if (item.value() instanceof Rows rows
          && !(aside && group.opener != '[' && !group.structured)) {
        rows.rows().forEach(matrix::add);
        labelled |= !key.isEmpty();
      } else if (columns(item) > 0) {
        matrix.widen(columns(item));
      } else if (item.value() == Other.BARREN && key.isEmpty()) {
        matrix.add(Row.of(group.place, new BigInteger[0]).as(Row.Form.OPEN));
      } else if (leads
          && !item.word().isEmpty()
          && (item.word().matches("A|at|and|vertex")
              || (matrix.height() == 0 && group.opener == '('))) {
        prose |= Vocabulary.isWordy(item.word());
      } else if (!aside && !lattice && !(key.length() == 1 && item.value() instanceof Scalar)) {
        prose |= item.tokens().stream().anyMatch(Token::isWordy);
        matrix.reject(group.place, item.value() instanceof Scalar ? MIXED : stray(item));
      }
    }
    if (!group.flaw.isEmpty()) {
      matrix.reject(group.place, group.flaw);
    }
    if (labelled
        && group.opener == '{'
        && (matrix.height() < 2 || (group.structured && matrix.flaw(true).isPresent()))) {
      return Other.BARREN;
    } else if (matrix.height() == 0
        || (matrix.height() == 1
            && entries.isEmpty()
            && group.opener != '['
            && (prose || labelled))) {
      return Other.UNKNOWN;
    } else if (matrix.height() == 1
        && matrix.with(List.of()).damage(true).isEmpty()
        && (group.opener == '(' || matrix.rows().get(0).form() == Row.Form.UPRIGHT)
        && entries.isEmpty()) {
      return new Rows(matrix.rows());
    }
    boolean names =
        items.stream()
            .flatMap(item -> item.tokens().stream())
            .anyMatch(t -> t.kind() == Kind.WORD && scope.get(t.text()) instanceof Rows);
    entries.add(names ? literal(matrix, group).byNames() : literal(matrix, group));
    return new Found(entries);
  }

  private static String stray(Item item) {
    return item.tokens().isEmpty()
        ? "nothing stands before a comma"
        : Numbers.notAnInteger(item.text());
  }

  /** Returns the length that an item such as polymake's <code>{"cols":3}</code> gives to rows. */
  private static int columns(Item item) {
    Group inner = item.tokens().size() == 1 ? item.tokens().get(0).group() : null;
    Item sole =
        inner != null && inner.items != null && inner.items.size() == 1 ? inner.items.get(0) : item;
    return sole.key().matches("cols|_?dim") && sole.text().matches("[0-9]{1,3}")
        ? Integer.parseInt(sole.text())
        : 0;
  }

  /** Reads an object whose keys are coordinates or their indices. */
  private Value sparse() {
    Map<Integer, String> numbers = new TreeMap<>();
    int length = 0;
    for (Item item : items) {
      length = Math.max(length, columns(item));
      if (item.value() instanceof Scalar
          && group.structured
          && Vocabulary.namesCoordinate(item.key())) {
        int index =
            item.key().matches("[0-9]{1,3}") ? Integer.parseInt(item.key()) : numbers.size();
        numbers.put(index, item.text());
        length = Math.max(length, index + 1);
      } else if (item.key().matches("data|polytopes") && item.value() == Other.EMPTY_LIST) {
        return Other.UNKNOWN;
      }
    }
    Row.Builder row = new Row.Builder();
    IntStream.range(0, length).forEach(i -> row.add(numbers.getOrDefault(i, "0")));
    return numbers.isEmpty()
        ? group.opener == '{' && columns(items.get(0)) == 0 ? Other.BARREN : Other.UNKNOWN
        : new Rows(List.of(row.take(group.place).as(Row.Form.OPEN)));
  }

  /** Reads numbers, which a semicolon or the end of a line may cut into rows. */
  private Value numbers() {
    boolean simple = items.stream().skip(1).allMatch(item -> item.before() != ' ');
    boolean wordy =
        items.stream().anyMatch(item -> item.tokens().stream().anyMatch(Token::isWordy));
    if (has(Scalar.class)
        ? Vocabulary.countWords(group.toString()) > 0
            && !simple
            && (group.opener == '('
                || items.stream().filter(item -> !item.word().isEmpty()).count() > 1)
        : wordy || has(Text.class) || items.size() < 2 || items.get(0).value() instanceof Other) {
      return Other.UNKNOWN;
    }
    Matrix lines = new Matrix(group.place, Setting.LIST);
    Row.Builder row = new Row.Builder();
    List<Integer> signs = new ArrayList<>();
    char separator = ' ';
    for (Item item : items) {
      if (row.length() > 0 && (item.before() == ';' || item.before() == '\n')) {
        lines.add(row.take(group.place));
      } else if (row.length() > 1 && (item.before() == ',') != (separator == ',')) {
        row.reject("a row mixes commas and spaces; is a comma missing?");
      }
      separator = item.before();
      if (item.value() instanceof Scalar scalar && separator != ':' && separator != '=') {
        signs.addAll(scalar.both() ? List.of(row.length()) : List.of());
        row.add(scalar.token().text());
      } else {
        row.reject(stray(item));
        row.add("0");
      }
    }
    row.reject(
        !signs.isEmpty() && (lines.height() > 0 || signs.size() > MAX_SIGNS) ? MIXED : group.flaw);
    lines.add(row.take(group.place));
    // numpy breaks a long row over lines.
    boolean wrapped =
        lines.height() == 2
            && lines.rows().get(1).length() < lines.width()
            && lines.width() > Limits.DIMENSION / 2;
    if (lines.height() > 1 && lines.width() > 1 && !wrapped) {
      return new Found(literal(lines, group).madeBy("matrix;"));
    }
    Row all =
        lines.height() == 1
            ? lines.rows().get(0)
            : lines.flattened().as(wrapped ? Row.Form.PLAIN : Row.Form.UPRIGHT);
    return new Rows(all.flaw().isEmpty() ? all.withSigns(signs) : List.of(all));
  }
}
