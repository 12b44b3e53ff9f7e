package sfp.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;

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

  // The statement that is being read, and what is known of it.
  private Line line = Line.NONE;
  private List<Item> items = List.of();
  private Term term = Term.NONE;
  private boolean prose;

  /**
   * What words of the line do to its points, once that is known. A line may have many statements.
   */
  private @Nullable String hedge;

  Statements(Scope scope, Table table, Equations equations, Collector out) {
    this.scope = scope;
    this.table = table;
    this.equations = equations;
    this.out = out;
    runs = new Runs(scope, table, equations);
  }

  /** Passes on the records of a structured file, or a row of a {@link Sheet}. */
  static void document(List<Token> nodes, Scope scope, Collector out) {
    for (Token token : nodes) {
      Group node = token.group();
      Value value = node == null ? Other.UNKNOWN : scope.value(node);
      if (value instanceof Found found) {
        out.add(found, false);
      } else if (node != null && node.opener == '{' && value != Other.UNKNOWN) {
        out.addProblem(node.place, node.flaw.isEmpty() ? Lists.BARREN : node.flaw);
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
    hedge = last.place().equals(line.place()) ? hedge : null;
    line = last;
    term = heading;
    if (!statement.flaw.isEmpty()) {
      table.end();
      out.addProblem(statement.place, statement.flaw);
      return true;
    }
    boolean found = Variables.takeChanges(statement, scope, out);
    items = Expression.items(statement, scope);
    prose = false;
    Group sole = items.size() == 1 ? items.get(0).group() : null;
    if (sole != null
        && sole.height > 1
        && sole.flaw.isEmpty()
        && items.get(0).value() instanceof Found list
        && (sole.opener != '(' || sole.call)
        && list.first().matrix().isSound()) {
      term = Role.term(items.get(0).key()).or(term);
      return add(list, 0); // as in nearly all statements
    }
    prose = items.stream().anyMatch(item -> Vocabulary.isWordy(item.word()));
    String flaw = flaw();

    boolean damaged = !flaw.isEmpty() && equations.spoil(line);
    if (!flaw.isEmpty() && !damaged && mayHaveHeldPoint(statement)) {
      damaged = true;
      if (table.width() > 0 && flaw.startsWith("']' closes no")) {
        out.spoilLast(flaw); // the points below a list that was closed too soon
      }
      table.spoil(scope.place, flaw);
    }
    hedge = hedge == null ? Claims.hedge(line) : hedge;
    String doubt = hedge.isEmpty() ? flaw : hedge;
    List<Comparison> comparisons = new ArrayList<>(0);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i).with(value(i));
      Term own = Role.term(item.isKeyed() ? item.key() : item.word());
      term = item.before() == ';' && runs.isEmpty() ? Term.NONE : term;
      term = own.role().isCondition() && !item.isKeyed() ? term : own.or(term);
      if (item.value() instanceof Found matrices) {
        boolean beside = Runs.continues(matrices, items.subList(i + 1, items.size()));
        found |= runs.flush(prose, line);
        found |=
            add(
                matrices.spoiled(beside ? "a point stands beside this list; put it inside" : doubt),
                i);
        i = beside ? items.size() : i;
      } else if (item.value() instanceof Comparisons more
          && !(item.before() == ','
              && !runs.isEmpty()
              && item.namesBasis()
              && !item.matches(".*= ?0"))) {
        comparisons.addAll(more.all());
      } else if (!(item.value() instanceof Rows) && isChanged(item)) {
        Variables.spoil(item.key(), item.key() + " = " + item.text(), scope, out);
        found = true;
      } else {
        found |= item.value() == Other.EMPTY_LIST && item.assigned();
        scope.define(item.key(), runs.add(item, Item.at(items, i + 1), term, doubt));
      }
    }
    found |= runs.flush(prose, line);
    return found ? requireNoText() : takeComparisons(comparisons, flaw) || damaged;
  }

  /** Returns what is wrong with the brackets of the statement, or nothing. */
  private String flaw() {
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Group brackets = item.group();
      // A parenthesis may end a remark or the number of an item.
      boolean label =
          i == 0 || (i == 1 ? !items.get(0).value().hasData() : !items.get(i - 1).word().isEmpty());
      for (Token token : item.tokens()) {
        if (token.kind() == Token.Kind.CLOSE && !(label && token.text().equals(")"))) {
          return "'" + token.text() + "' closes no bracket; is a bracket missing?";
        }
      }
      if (brackets != null
          && !brackets.flaw.isEmpty()
          && ((brackets.opener == '(' && (!brackets.call || brackets.height == 1))
              || !item.value().hasData())) {
        return brackets.flaw;
      }
    }
    return "";
  }

  /** Returns whether a statement with a wrong bracket may have lost a row of the table. */
  private boolean mayHaveHeldPoint(Group statement) {
    String numbers = prose ? "(?s).*[0-9][-, ]++[0-9].*" : "(?s).*[0-9].*";
    return table.isNear(statement.place)
        || !statement.place.equals(line.place())
        || (items.stream().noneMatch(item -> item.value() instanceof Found)
            && Regex.matches(Token.spell(statement.content), numbers)
            && !Neighbour.isFormula(line));
  }

  private boolean takeComparisons(List<Comparison> all, String flaw) {
    if (!all.isEmpty() && (!flaw.isEmpty() || items.stream().anyMatch(this::isBesideFormula))) {
      all.add(Comparison.unread(line.text().strip()));
    }
    boolean taken = !all.isEmpty() && equations.take(line, all, prose);
    if (taken) {
      table.end();
    }
    return taken;
  }

  private boolean isBesideFormula(Item item) {
    return !(item.value() instanceof Comparisons)
        && !item.isKeyed()
        && (item.word().equals("or")
            || (item.isDebris()
                && item.matches(prose ? ".*\\*.*" : ".*[^()0-9.].*|[0-9]+\\.[0-9]+")));
  }

  private boolean requireNoText() {
    for (Item item : scope.notes.isStrict() ? items : List.<Item>of()) {
      if (!item.isKeyed() && !scope.point(item.value()).hasData() && !item.matches("[,.;]?")) {
        scope.notes.refuse(line.place(), "skip the text beside the polytope in " + line.quoted());
      }
    }
    return true;
  }

  /** Returns whether an item gives a variable a value that is made of its old one. */
  private boolean isChanged(Item item) {
    return scope.get(item.key()) instanceof Found && Variables.mentions(item.tokens(), item.key());
  }

  /** Returns the value of an item, as far as it is meant as data. */
  private Value value(int index) {
    Item item = items.get(index);
    Item next = Item.at(items, index + 1);
    Value value = item.value();
    if (value instanceof Found found) {
      // Round brackets that are damaged, among points or around few numbers, are a point.
      Group round = item.group();
      Matrix matrix = found.first().matrix();
      if (round != null
          && round.opener == '('
          && !matrix.isSound()
          && (!runs.isEmpty()
              || table.height() > 0
              || (round.height < 3 && matrix.height() < 2 && !round.call))) {
        return new Rows(
            Row.unit(matrix.place, 1).flawed(matrix.damage(false).orElseThrow().cause()));
      }
    } else if (next.before() == '='
        && scope.point(next.value()).hasData()
        && !(value instanceof Rows name && !name.first().isSound())) {
      return Other.UNKNOWN; // a name such as v[1]
    } else if (value instanceof Formula formula) {
      value = value(formula, item);
    } else if (value instanceof Rows rows && isCitation(rows.first(), item, next)) {
      return Other.UNKNOWN;
    } else if (value == Other.EMPTY_LIST && !item.isKeyed() && !prose) {
      return new Found(Entry.of(scope.place, List.of()));
    }
    String operation = value.hasData() ? Operands.operation(items, index, value, line) : "";
    return operation.isEmpty() ? value : value.spoiled(Calls.unread(operation));
  }

  /** Returns a Laurent polynomial as its exponents, and a sum or a name as what it stands for. */
  private Value value(Formula formula, Item item) {
    List<Row> exponents = formula.exponents(scope.place);
    if (exponents.size() > Math.max(1, formula.names().size())
        && (!prose || line.matches(".*(Laurent|potential|[Mm]irror|Newton).*"))) {
      boolean whole =
          items.stream()
              .limit(Limits.LOOK_AHEAD)
              .allMatch(
                  other ->
                      other.equals(item) || !other.isDebris() || other.matches("\\(?[0-9]+[.)]"));
      String cause =
          whole ? "" : "cannot read all of " + line.quoted() + " as one Laurent polynomial";
      return new Found(Entry.of(exponents).then(Operator.COLUMN_HULL)).spoiled(cause);
    }
    Value known = scope.resolve(formula);
    if (known instanceof Rows sum
        && formula.names().stream().noneMatch(name -> Vocabulary.index(name, "e") >= 0)) {
      // A sum of points needs a name, and says nothing new if that is known to be the sum.
      boolean old =
          scope.get(item.key()) instanceof Rows point
              && Arrays.equals(sum.first().numbers(), point.first().numbers());
      return !item.isKeyed() || Vocabulary.isWordy(item.key())
          ? formula
          : old ? Other.UNKNOWN : known;
    }
    return known instanceof Found && !item.isKeyed() ? formula : known;
  }

  /** Returns whether a number in brackets is a citation, or the number of an item. */
  private boolean isCitation(Row row, Item item, Item next) {
    boolean listed =
        next.equals(Item.NONE)
            || next.before() == ','
            || (next.value() instanceof Rows other && other.first().length() == 1);
    return row.length() == 1
        && !row.hasNegative()
        && item.before() != ','
        && item.tokens().size() == 1
        && !item.isKeyed()
        && (prose || (row.isSound() && !listed));
  }

  /** Passes on the matrices of an item, and returns false if they are none. */
  private boolean add(Value value, int index) {
    Item item = items.get(index);
    if (!(value instanceof Found found)
        || (found.first().matrix().isBasis()
            && found.first().role() != Role.CONE
            && (prose || item.isKeyed()))) {
      return false;
    }
    equations.end();
    table.end();
    if (found.first().source() == null
        && isChanged(item)
        && scope.get(item.key()) instanceof Found old
        && old.all().size() == 1) {
      out.retract(old.first().source());
    }
    boolean one = found.all().size() == 1;
    Term given = one || term.role().givesPolytope() ? term : Term.NONE;
    Found named = found.map(entry -> entry.isWhole() ? entry : entry.under(given));
    String name = item.before() == '=' ? Item.at(items, index - 1).text() : item.key();
    scope.define(name, out.add(named, one && item.isKeyed()));
    term = Term.NONE;
    return true;
  }
}
