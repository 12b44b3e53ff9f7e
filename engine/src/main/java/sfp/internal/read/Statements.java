package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Flaw;
import sfp.internal.read.Token.Kind;
import sfp.internal.read.Value.Comparison;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Item;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/**
 * Reads a statement or a sentence. It tells matrices, points and formulas from the prose and the
 * labels around them.
 */
final class Statements {
  private final Scope scope;
  private final Table table;
  private final Equations equations;
  private final Collector out;
  private final Runs runs;

  // The statement that is being read, and what has been found in it.
  private Line line = new Line(new Place("", 0), "");
  private List<Item> items = List.of();
  private final List<Comparison> comparisons = new ArrayList<>();
  private Term term = Term.NONE;
  private boolean prose;
  private boolean found;

  /** What is wrong with its brackets, or empty, and whether no matrix has that as its flaw. */
  private String flaw = "";

  private boolean unclosed;

  Statements(Scope scope, Table table, Equations equations, Collector out) {
    this.scope = scope;
    this.table = table;
    this.equations = equations;
    this.out = out;
    runs = new Runs(scope, table, equations);
  }

  /** Passes on the records of a structured file, or of a row of a {@link Sheet}. */
  static void document(Group document, Scope scope, Collector out) {
    for (Token token : document.content) {
      Group node = token.group();
      Value value = node == null ? Other.UNKNOWN : scope.value(node);
      if (value instanceof Found found) {
        found.entries().forEach(entry -> out.add(entry, false));
      } else if (node != null
          && node.opener == '{'
          && (value != Other.UNKNOWN || node.content.isEmpty())) {
        out.addWhole(
            node.flaw.isEmpty() ? Lists.barren(node.place) : Entry.broken(node.place, node.flaw));
      }
    }
  }

  /**
   * Takes a statement that ends on a line, and returns false if it is only text.
   *
   * @param heading what the text above says of the first matrix
   */
  boolean take(Group statement, Line last, Term heading) {
    scope.place = statement.place;
    line = last;
    term = heading;
    prose = false;
    Group list = statement.content.size() == 1 ? statement.content.get(0).group() : null;
    if (list != null && list.flaw.isEmpty() && scope.value(list) instanceof Found matrix) {
      // Nearly all statements are one list.
      return add(matrix, new Item(' ', "", false, matrix, statement.content));
    }
    for (Token token : statement.content) {
      Group group = token.group();
      if (group != null
          && !group.flaw.isEmpty()
          && group.opener == '('
          && (equations.isOpen() || table.isNear(statement.place))) {
        return equations.isOpen()
            ? equations.take(
                line, List.of(new Comparison(null, "=", null, group.toString())), false)
            : spoil(group.flaw);
      }
    }
    items = Expression.items(statement, scope);
    flaw = statement.flaw.isEmpty() ? strayBracket(items) : statement.flaw;
    prose = items.stream().anyMatch(item -> Vocabulary.isWordy(item.word()));
    found = false;
    unclosed = false;
    comparisons.clear();
    for (int i = 0; i < items.size(); ) {
      i = takeItem(i);
    }
    if (unclosed && !runs.isEmpty()) {
      runs.spoil(flaw);
      unclosed = false;
    }
    found |= runs.flush(prose, line);
    return finish(statement);
  }

  /** Takes an item, and returns the index of the next that is to be taken. */
  private int takeItem(int i) {
    Item item = items.get(i);
    Item before = items.get(Math.max(0, i - 1));
    Item next = i + 1 < items.size() ? items.get(i + 1) : null;
    if (Variables.change(item, next, before, scope, out)) {
      return next != null && next.before() == '=' ? i + 2 : i + 1;
    }
    Value value = value(item, next);
    found |= value == Other.EMPTY_LIST && item.assigned();
    Term own = Vocabulary.of(item.key().isEmpty() ? item.word() : item.key());
    boolean keyOnly = own.role() == Role.IDEAL || own.role() == Role.EXCLUDED;
    term = item.before() == ';' && runs.isEmpty() ? Term.NONE : term;
    term = own.role() == Role.NONE || (keyOnly && item.key().isEmpty()) ? term : own;
    if (isBrokenPoint(item, value)) {
      unclosed = true;
    } else if (value instanceof Found matrices) {
      boolean beside =
          next != null && Runs.continues(matrices, next, items.subList(i + 1, items.size()));
      String cause =
          item.key().isEmpty() && isApplied(before, item)
              ? Calls.unread(before.text() + " " + item.text())
              : flaw;
      cause = beside ? "a point stands beside this list; put it inside" : cause;
      found |= runs.flush(prose, line);
      found |= add(cause.isEmpty() ? value : Calls.spoil(value, cause), item);
      term = Term.NONE;
      return beside ? items.size() : i + 1;
    } else if (value instanceof Rows || runs.isLost(item, next)) {
      boolean operand =
          item.key().isEmpty()
              && (before.value() instanceof Scalar
                  ? isApplied(before, item)
                  : item.before() == ' ' && before.text().matches("[?*/^@]"));
      Value rows =
          value instanceof Rows && !operand
              ? value
              : new Rows(
                  List.of(
                      Row.unit(scope.place, 1)
                          .flawed(
                              "cannot read "
                                  + Place.quote(item.text())
                                  + " as a point; write out its coordinates")));
      runs.add(item.with(flaw.isEmpty() ? rows : Calls.spoil(rows, flaw)), term);
      scope.define(item.key(), rows);
    } else if (value instanceof Comparisons more) {
      comparisons.addAll(more.all());
    } else {
      scope.define(item.key(), value);
      runs.addWord(item);
    }
    return i + 1;
  }

  /** Returns whether an item is a point with a bracket too many or too few, and keeps its flaw. */
  private boolean isBrokenPoint(Item item, Value value) {
    Group brackets = Token.at(item.tokens(), item.tokens().size() - 1).group();
    String cause = "";
    if (brackets != null && !Expression.hasData(value) && flaw.isEmpty()) {
      cause = brackets.flaw;
    } else if (brackets != null && brackets.opener == '(' && value instanceof Found broken) {
      Matrix matrix = broken.entries().get(0).matrix();
      boolean point =
          !runs.isEmpty()
              || table.height() > 0
              || (brackets.height < 3 && matrix.height() < 2 && !brackets.call);
      cause = point ? matrix.damage(false).map(Flaw::cause).orElse("") : "";
    }
    flaw = cause.isEmpty() ? flaw : cause;
    return !cause.isEmpty();
  }

  /** Passes on the comparisons, and the damage that no record has taken. */
  private boolean finish(Group statement) {
    if (!comparisons.isEmpty()
        && (!flaw.isEmpty() || items.stream().anyMatch(this::isBesideFormula))) {
      comparisons.add(new Comparison(null, "=", null, line.text().strip()));
    }
    if (!comparisons.isEmpty() && !found && equations.take(line, comparisons, prose)) {
      table.end();
      return true;
    } else if (!statement.flaw.isEmpty()) {
      table.end();
      out.addWhole(Entry.broken(statement.place, flaw));
      return true;
    } else if (!flaw.isEmpty() && (found ? unclosed : isDamage(statement))) {
      if (table.width() > 0 && items.size() == 1) {
        out.spoilLast(flaw); // the points below a list that was closed too soon
      }
      return spoil(flaw);
    } else if (found && scope.notes.isStrict() && items.stream().anyMatch(this::isText)) {
      scope.notes.refuse(
          line.place(), "skip the text beside the polytope in " + Place.quote(line.text().strip()));
    }
    return found;
  }

  private boolean isBesideFormula(Item item) {
    return !(item.value() instanceof Comparisons)
        && item.key().isEmpty()
        && Runs.isDebris(item)
        && item.text().matches(prose ? ".*\\*.*" : ".*[^()0-9.].*");
  }

  /** Returns whether a statement with a wrong bracket and no point may have held one. */
  private boolean isDamage(Group statement) {
    String numbers = prose ? "(?s).*[0-9][-, ]++[0-9].*" : "(?s).*[0-9].*";
    return (table.isNear(scope.place) || !Neighbour.isFormula(line))
        && (table.width() > 0 || Token.spell(statement.content).matches(numbers));
  }

  private boolean isText(Item item) {
    return item.key().isEmpty()
        && !Expression.hasData(scope.point(item.value()))
        && !item.text().matches("[,.;]?");
  }

  private boolean spoil(String cause) {
    table.spoil(scope.place, cause);
    return true;
  }

  /** A stray closing bracket is damage, unless it ends a remark or the number of an item. */
  private static String strayBracket(List<Item> items) {
    for (int i = 0; i < items.size(); i++) {
      Token first =
          items.get(i).tokens().stream()
              .filter(t -> t.kind() == Kind.CLOSE)
              .findFirst()
              .orElse(Token.END);
      if (first.kind() == Kind.CLOSE
          && (!first.text().equals(")")
              || (i > 1 && items.get(i - 1).word().isEmpty())
              || (i == 1 && Expression.hasData(items.get(0).value())))) {
        return "'" + first.text() + "' closes no bracket; is a bracket missing?";
      }
    }
    return "";
  }

  /** Returns the value of an item, as far as it is meant as data. */
  private Value value(Item item, @Nullable Item next) {
    Value value = item.value();
    if (next != null
        && next.before() == '='
        && !(value instanceof Found)
        && !(value instanceof Rows rows && !rows.rows().get(0).flaw().isEmpty())
        && Expression.hasData(scope.point(next.value()))) {
      return Other.UNKNOWN; // a name such as v[1]
    } else if (value instanceof Formula formula) {
      List<Row> exponents = formula.exponents(scope.place);
      if (exponents.size() > formula.names().size()
          && (!prose || line.text().matches(".*(Laurent|potential|[Mm]irror|Newton).*"))) {
        Entry newton = Entry.of(exponents).then(Operator.COLUMN_HULL);
        boolean whole =
            items.stream()
                .limit(Limits.LOOK_AHEAD)
                .allMatch(
                    other ->
                        other.tokens().equals(item.tokens())
                            || !Runs.isDebris(other)
                            || other.text().matches("\\(?[0-9]+[.)]"));
        return new Found(
            whole
                ? newton
                : newton.spoiled(
                    "cannot read all of "
                        + Place.quote(line.text().strip())
                        + " as one Laurent polynomial"));
      }
      boolean basis = formula.names().stream().anyMatch(name -> Vocabulary.index(name, "e") >= 0);
      Value known =
          basis || (!item.key().isEmpty() && !Vocabulary.isWordy(item.key()))
              ? scope.resolve(value)
              : scope.resolve(value) instanceof Found alias && !item.key().isEmpty()
                  ? alias
                  : value;
      // A sum that a point is already known to be says nothing new.
      return known instanceof Rows sum
              && scope.get(item.key()) instanceof Rows old
              && sum.rows().get(0).toString().equals(old.rows().get(0).toString())
              && !basis
          ? Other.UNKNOWN
          : known;
    } else if (value instanceof Rows rows
        && rows.rows().get(0).length() == 1
        && !rows.rows().get(0).isNegative()
        && (prose || rows.rows().get(0).flaw().isEmpty())
        && item.before() != ',') {
      // A citation, or the number of an item.
      return item.tokens().size() == 1
              && item.key().isEmpty()
              && (prose
                  || (next != null
                      && next.before() != ','
                      && !(next.value() instanceof Rows other
                          && other.rows().get(0).length() == 1)))
          ? Other.UNKNOWN
          : value;
    }
    return value == Other.EMPTY_LIST && item.key().isEmpty() && !prose
        ? new Found(Entry.of(scope.place, List.of()))
        : value;
  }

  /** Returns whether what stands between a name and its matrix is a factor or a function. */
  private static boolean isApplied(Item before, Item item) {
    return item.before() == ' '
        && before.assigned()
        && Vocabulary.of(before.word()).role() == Role.NONE
        && (before.value() instanceof Scalar || before.word().matches("\\p{Ll}.*"));
  }

  private boolean add(Value value, Item item) {
    if (!(value instanceof Found matrices)) {
      return false;
    }
    Matrix first = matrices.entries().get(0).matrix();
    if (first.height() > 0
        && first.rows().get(0).form() == Row.Form.OPEN
        && !first.hasNegative()
        && first.damage(false).isEmpty()
        && (prose || !item.key().isEmpty())
        && matrices.entries().get(0).role() != Role.CONE) {
      return false; // a basis
    }
    equations.end();
    table.end();
    Found named =
        matrices.entries().size() == 1 || term.role().givesPolytope()
            ? matrices.map(entry -> entry.isWhole() ? entry : entry.under(term))
            : matrices;
    if (scope.get(item.key()) instanceof Found old
        && matrices.entries().get(0).source() == null
        && Variables.mentions(item.tokens(), item.key())) {
      out.retract(old.entries().get(0));
    }
    named
        .entries()
        .forEach(entry -> out.add(entry, !item.key().isEmpty() && matrices.entries().size() == 1));
    scope.define(item.key(), named);
    return true;
  }
}
