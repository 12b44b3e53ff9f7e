package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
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
 * labels around them, and follows what is done to variables.
 */
final class Statements {
  /** Words that leave the points on either side of them one list. */
  private static final Pattern CONNECTOR =
      Pattern.compile("(?i)and|also|the|with|together|well|plus|let|rays|points|vectors|vertices");

  private static final Pattern MUTATOR =
      Pattern.compile(
          "(?i)(append|prepend|extend|insert|pop|push|remove|clear|add|discard|update|del|delete|unbind|exclude|include|shift|unshift|splice|resize|rescale|setrow|set_\\w+|prune)(_\\w+|to|from|set)?|\\w+!");

  private final Scope scope;
  private final Table table;
  private final Equations equations;
  private final Collector out;

  /** Whether the last points ended in a comma. */
  private boolean unfinished;

  /** Points with only commas and connectors between them, and the words before. */
  private record Run(List<Item> items, List<String> lead, Term term) {
    List<Row> rows() {
      return items.stream().flatMap(item -> ((Rows) item.value()).rows().stream()).toList();
    }
  }

  Statements(Scope scope, Table table, Equations equations, Collector out) {
    this.scope = scope;
    this.table = table;
    this.equations = equations;
    this.out = out;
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
   * Takes a statement, and returns false if it is only text.
   *
   * @param heading what the text above says of the first matrix
   */
  boolean take(Group statement, Line line, Term heading) {
    scope.place = statement.place;
    Group list = statement.content.size() == 1 ? statement.content.get(0).group() : null;
    if (list != null && list.flaw.isEmpty() && scope.value(list) instanceof Found matrix) {
      // Nearly all statements are one list.
      return add(matrix, new Item(' ', "", false, matrix, statement.content), heading, false);
    }
    List<Item> items = new ArrayList<>(Expression.items(statement, scope));
    String flaw = statement.flaw.isEmpty() ? strayBracket(items) : statement.flaw;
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
    boolean prose = items.stream().anyMatch(item -> Vocabulary.isWordy(item.word()));
    List<Comparison> comparisons = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    List<String> lead = new ArrayList<>();
    Term term = heading;
    boolean found = false;
    boolean unclosed = false;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Item before = items.get(Math.max(0, i - 1));
      Item next = i + 1 < items.size() ? items.get(i + 1) : null;
      if (changesVariable(item, next, lead)) {
        i += next != null && next.before() == '=' ? 1 : 0;
        continue;
      }
      Value value = value(item, next, prose, line);
      if (value instanceof Found
          && item.value() instanceof Formula
          && items.stream()
              .anyMatch(
                  other ->
                      other != item
                          && isDebris(other)
                          && !other.text().matches("\\(?[0-9]+[.)]"))) {
        value =
            Calls.spoil(
                value,
                "cannot read all of "
                    + Place.quote(line.text().strip())
                    + " as one Laurent polynomial");
      }
      found |= value == Other.EMPTY_LIST && item.assigned();
      Term own = Vocabulary.of(item.key().isEmpty() ? item.word() : item.key());
      term = item.before() == ';' && runs.isEmpty() ? Term.NONE : term;
      term =
          own.role() == Role.NONE
                  || (item.key().isEmpty()
                      && own.role().compareTo(Role.IDEAL) >= 0
                      && own.role() != Role.OTHER)
              ? term
              : own;
      Group brackets = Token.at(item.tokens(), item.tokens().size() - 1).group();
      if (!Expression.hasData(value)
          && brackets != null
          && !brackets.flaw.isEmpty()
          && flaw.isEmpty()) {
        flaw = brackets.flaw;
        unclosed = true;
      }
      Optional<Flaw> damage =
          value instanceof Found broken
                  && brackets != null
                  && brackets.opener == '('
                  && (!runs.isEmpty()
                      || table.height() > 0
                      || (brackets.height < 3
                          && broken.entries().get(0).matrix().height() < 2
                          && !brackets.call))
              ? broken.entries().get(0).matrix().damage(false)
              : Optional.empty();
      if (damage.isPresent()) {
        // A point with a bracket too many or too few.
        flaw = damage.get().cause();
        unclosed = true;
      } else if (value instanceof Found matrices) {
        boolean beside =
            next != null && continues(matrices, next, items.subList(i + 1, items.size()));
        i = beside ? items.size() : i;
        String cause =
            beside
                ? "a point stands beside this list; put it inside"
                : !item.key().isEmpty() || !isApplied(before, item)
                    ? flaw
                    : Calls.unread(before.text() + " " + item.text());
        found |=
            addRuns(runs, prose, line)
                | add(cause.isEmpty() ? value : Calls.spoil(value, cause), item, term, prose);
        runs.clear();
        lead = new ArrayList<>();
        term = Term.NONE;
      } else if (value instanceof Rows || isLostPoint(item, next, runs, lead)) {
        Row lost =
            Row.unit(scope.place, 1)
                .flawed(
                    "cannot read "
                        + Place.quote(item.text())
                        + " as a point; write out its coordinates");
        Value rows =
            value instanceof Rows
                    && !(item.key().isEmpty()
                        && (before.value() instanceof Scalar
                            ? isApplied(before, item)
                            : item.before() == ' ' && before.text().matches("[?*/^@]")))
                ? value
                : new Rows(List.of(lost));
        lead.add(item.key());
        if (runs.isEmpty()
            || (isForeign(lead) && Vocabulary.stem(item.key()).isEmpty())
            || (item.before() == '|' && !item.key().isEmpty())) {
          runs.add(new Run(new ArrayList<>(), lead, term));
        }
        runs.get(runs.size() - 1)
            .items
            .add(item.with(flaw.isEmpty() ? rows : Calls.spoil(rows, flaw)));
        scope.define(item.key(), rows);
        lead = new ArrayList<>();
      } else if (value instanceof Comparisons more) {
        comparisons.addAll(more.all());
      } else {
        scope.define(item.key(), value);
        lead.addAll(List.of(item.key(), item.word()));
      }
    }
    if (unclosed && !runs.isEmpty()) {
      String cause = flaw;
      runs.forEach(
          run -> run.items.replaceAll(item -> item.with(Calls.spoil(item.value(), cause))));
      unclosed = false;
    }
    found |= addRuns(runs, prose, line);
    boolean debris =
        items.stream()
            .anyMatch(
                item ->
                    !(item.value() instanceof Comparisons)
                        && item.key().isEmpty()
                        && isDebris(item)
                        && item.text().matches(prose ? ".*\\*.*" : ".*[^()0-9.].*"));
    if (!comparisons.isEmpty() && (!flaw.isEmpty() || debris)) {
      comparisons.add(new Comparison(null, "=", null, line.text().strip()));
    }
    if (!comparisons.isEmpty() && !found && equations.take(line, comparisons, prose)) {
      table.end();
      return true;
    } else if (!statement.flaw.isEmpty()) {
      table.end();
      out.addWhole(Entry.broken(statement.place, flaw));
      return true;
    } else if (!flaw.isEmpty()
        && (found || table.isNear(scope.place) || !Neighbour.isFormula(line))
        && (found
            ? unclosed
            : table.width() > 0
                || Token.spell(statement.content)
                    .matches(prose ? "(?s).*[0-9][-, ]++[0-9].*" : "(?s).*[0-9].*"))) {
      if (table.width() > 0 && items.size() == 1) {
        out.spoilLast(flaw); // the points below a list that was closed too soon
      }
      return spoil(flaw);
    } else if (found
        && scope.notes.isStrict()
        && items.stream()
            .anyMatch(
                item ->
                    item.key().isEmpty()
                        && !Expression.hasData(scope.point(item.value()))
                        && !item.text().matches("[,.;]?"))) {
      scope.notes.refuse(
          line.place(), "skip the text beside the polytope in " + Place.quote(line.text().strip()));
    }
    return found;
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
  private Value value(Item item, @Nullable Item next, boolean prose, Line line) {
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
        return new Found(Entry.of(exponents).then(Operator.COLUMN_HULL));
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

  /** Returns whether a point of the same length follows a matrix, as a part of it might. */
  private static boolean continues(Found found, Item next, List<Item> rest) {
    Item after =
        rest.stream()
            .filter(item -> !CONNECTOR.matcher(item.word()).matches())
            .findFirst()
            .orElse(next);
    return next.before() != ';'
        && after.key().isEmpty()
        && after.value() instanceof Rows rows
        && rows.rows().get(0).length() > 1
        && rows.rows().get(0).length() == found.entries().get(0).matrix().width();
  }

  private static boolean isForeign(List<String> lead) {
    return lead.stream()
        .anyMatch(
            word ->
                Vocabulary.isWordy(word)
                    && !CONNECTOR.matcher(word).matches()
                    && !namesPoint(word));
  }

  private static boolean namesPoint(String word) {
    return Vocabulary.namesPoint(word) && Vocabulary.of(word).role() != Role.OTHER;
  }

  /** Returns whether something that is no point stands where one should. */
  private boolean isLostPoint(Item item, @Nullable Item next, List<Run> runs, List<String> lead) {
    String stem = Vocabulary.stem(item.key());
    if (item.value() instanceof Comparisons || item.tokens().isEmpty()) {
      return false;
    } else if (item.tokens().stream().anyMatch(token -> token.text().matches("e_?[0-9]+"))
        && (next == null || next.before() != '=')) {
      return !item.text().matches(".*\\p{L}{3}.*[(\\[].*");
    } else if (runs.isEmpty()) {
      return next != null
          && Expression.hasData(scope.point(next.value()))
          && !(next.value() instanceof Found)
          && (next.before() == ',' || item.text().matches(".+\\*.+|\\((?![0-9]+[a-z]?\\)).*"))
          && (item.text().equals("...")
              || (item.word().isEmpty() && !(item.value() instanceof Scalar) && isDebris(item))
              || item.word().matches("e_[a-z]")
              || (!stem.isEmpty() && Vocabulary.stem(next.key()).equals(stem)));
    }
    List<Item> above = runs.get(runs.size() - 1).items;
    boolean alone =
        next == null || ",;".indexOf(next.before()) >= 0 || next.text().matches("\\.|and");
    boolean listed = item.before() == ',' ? lead.isEmpty() : lead.equals(List.of("", "and"));
    return (!stem.isEmpty() && Vocabulary.stem(above.get(above.size() - 1).key()).equals(stem))
        || item.tokens().stream().anyMatch(token -> token.text().matches("e_[a-z]|sum_\\w*"))
        || (lead.isEmpty()
            && item.key().isEmpty()
            && isDebris(item)
            && !(next == null && item.text().matches("[0-9]+|[(\\[][0-9]+[)\\]]")))
        || (lead.isEmpty()
            && item.before() == ' '
            && item.word().length() == 1
            && next != null
            && next.before() == ' '
            && Expression.hasData(scope.point(next.value())))
        || (listed
            && alone
            && item.key().isEmpty()
            && !item.text().matches("[0-9]+|\\p{L}{3,}(?<!etc)"));
  }

  /** Returns whether an item is more likely a piece of a formula or a point than a remark. */
  private static boolean isDebris(Item item) {
    return item.before() != '|'
        && item.before() != ':'
        && (Vocabulary.countWords(item.text()) == 0 || item.text().matches("-?[0-9]+\\*.*"))
        && item.text().matches(".*[-+*/^?@0-9].*|\\.\\.\\.|NaN")
        && !item.text().matches("\\(.*=.*\\)|\\p{Lu}\\w*|\\[[0-9]+\\]");
  }

  private boolean add(Value value, Item item, Term term, boolean prose) {
    if (!(value instanceof Found found)) {
      return false;
    }
    Matrix first = found.entries().get(0).matrix();
    if (first.height() > 0
        && first.rows().get(0).form() == Row.Form.OPEN
        && !first.hasNegative()
        && first.damage(false).isEmpty()
        && (prose || !item.key().isEmpty())
        && found.entries().get(0).role() != Role.CONE) {
      return false; // a basis
    }
    equations.end();
    table.end();
    Found named =
        found.entries().size() == 1 || term.role().givesPolytope()
            ? found.map(entry -> entry.isWhole() ? entry : entry.under(term))
            : found;
    if (scope.get(item.key()) instanceof Found old
        && found.entries().get(0).source() == null
        && mentions(item.tokens(), item.key())) {
      out.retract(old.entries().get(0));
    }
    named
        .entries()
        .forEach(entry -> out.add(entry, !item.key().isEmpty() && found.entries().size() == 1));
    scope.define(item.key(), named);
    return true;
  }

  /** Passes on the points of a statement, and returns whether there were any. */
  private boolean addRuns(List<Run> runs, boolean prose, Line line) {
    if (runs.isEmpty()) {
      unfinished = false;
      return false;
    }
    List<Run> kept = new ArrayList<>(runs);
    if (line.text().contains("basis")) {
      // The vectors of a basis need not be vertices.
      runs.stream()
          .filter(run -> run.items.stream().allMatch(item -> item.word().matches("e_?\\w+")))
          .limit(1)
          .forEach(kept::remove);
    }
    int width =
        kept.stream()
            .map(Run::rows)
            .filter(rows -> rows.size() > 1)
            .mapToInt(rows -> rows.get(0).length())
            .findFirst()
            .orElse(0);
    boolean goesOn = line.text().matches("(?s).*(,|\\band)[\\s;$\\\\]*+");
    boolean found = false;
    boolean joined = false;
    for (Run run : kept) {
      List<Row> rows = run.rows();
      Item first = run.items.get(0);
      boolean named =
          !Vocabulary.stem(first.key()).isEmpty()
              || (rows.size() == 1
                  && kept.size() == 1
                  && run.lead.size() > 1
                  && run.lead.get(1).matches("\\p{Ll}_?[0-9]+"))
              || (run == kept.get(0)
                  && run.lead.stream()
                      .anyMatch(word -> Vocabulary.isWordy(word) && namesPoint(word)));
      boolean foreign = isForeign(run.lead) && !named && scope.format != InputFormat.WEIGHTS;
      boolean beside =
          kept.size() > 1
              && (rows.get(0).form() == Row.Form.OPEN
                  ? width > 0 && !Entry.of(rows).matrix().looksWhole()
                  : rows.get(0).length() == width && rows.size() <= width);
      if (beside
          || (foreign && rows.size() == 1 && !(goesOn && run == kept.get(kept.size() - 1)))) {
        boolean known =
            run.lead.stream()
                .map(word -> Vocabulary.of(word).role())
                .anyMatch(role -> role == Role.OTHER || role == Role.WEIGHTS);
        boolean label = run.lead.stream().filter(word -> !word.isEmpty()).count() == 1;
        int length = rows.get(0).length();
        if (!known
            && rows.get(0).flaw().isEmpty()
            && (beside
                || (label
                    && length == table.width()
                    && table.height() > (first.assigned() ? 0 : 1)))) {
          rows =
              List.of(
                  rows.get(0)
                      .flawed(
                          "cannot tell whether "
                              + Place.quote(first.text())
                              + " is a vertex; list it with the others, or in a sentence of its own"));
          foreign = false;
          joined = true;
        } else if (known || kept.size() > 1 || !rows.get(0).flaw().isEmpty()) {
          scope.notes.skipNumbers(scope.place, first.text());
          continue;
        }
      }
      equations.end();
      if (foreign && !joined && table.width() > 0 && !unfinished) {
        table.gap();
      }
      boolean aside =
          foreign
              || !first.key().isEmpty()
              || (prose && run.lead.stream().noneMatch(word -> CONNECTOR.matcher(word).matches()));
      for (Row row : rows) {
        table.add(
            line,
            row,
            rows.size() == run.items.stream().filter(item -> !item.key().isEmpty()).count()
                ? run.items.get(rows.size() - 1).key()
                : "",
            run.term,
            aside);
      }
      found = true;
      joined |= rows.stream().anyMatch(row -> !row.flaw().isEmpty());
    }
    if (found
        && width > 0
        && !goesOn
        && kept.stream()
            .flatMap(run -> run.rows().stream())
            .allMatch(row -> row.flaw().isEmpty() || row.form() != Row.Form.OPEN)) {
      table.gap();
    }
    unfinished = found && goesOn;
    return found;
  }

  /**
   * Gives a problem to the record in a variable that an item changes, and tells if there is one.
   */
  private boolean changesVariable(Item item, @Nullable Item next, List<String> lead) {
    List<Token> tokens = item.tokens();
    String first = Token.at(tokens, 0).text();
    boolean assigns =
        tokens.size() > 1
            && ((next != null && next.before() == '=')
                || (tokens.get(1).kind() == Kind.SIGN && Token.at(tokens, 2).is("=")));
    boolean deletes = !lead.isEmpty() && lead.get(lead.size() - 1).equals("del");
    String name =
        assigns || deletes
            ? first
            : !(item.value() instanceof Found) && mentions(tokens, item.key())
                ? item.key()
                : mutated(tokens);
    if (name.isEmpty() || !(scope.get(name) instanceof Found found)) {
      return false;
    }
    String cause = Calls.unread((item.key().isEmpty() ? "" : item.key() + " = ") + item.text());
    out.spoil(found.entries().get(0), scope.place, cause);
    scope.define(name, Calls.spoil(found, cause));
    return true;
  }

  private static boolean mentions(List<Token> tokens, String name) {
    return !name.isEmpty()
        && tokens.stream()
            .anyMatch(
                t ->
                    t.group() == null
                        ? t.kind() == Kind.WORD && t.text().equals(name)
                        : mentions(t.group().content, name));
  }

  /** Returns the name in a call such as {@code V.pop()} or {@code push!(V, w)}, or nothing. */
  private static String mutated(List<Token> tokens) {
    for (int i = 0; i < tokens.size() && tokens.size() > 1; i++) {
      Group group = tokens.get(i).group();
      if (group != null && group.call && MUTATOR.matcher(tokens.get(i - 1).text()).matches()) {
        boolean method = Token.at(tokens, i - 2).is(".");
        return (method ? tokens.stream() : group.content.stream())
            .filter(t -> t.kind() == Kind.WORD)
            .map(Token::text)
            .findFirst()
            .orElse("");
      }
    }
    return "";
  }
}
