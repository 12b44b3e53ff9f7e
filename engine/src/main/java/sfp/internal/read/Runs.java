package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;

/**
 * The points that a statement has outside any list. Words cut them into runs, of which each is part
 * of a polytope, a remark, or a problem because it may be either.
 */
final class Runs {
  /** Words that leave the points on either side of them one list. */
  private static final Pattern CONNECTOR =
      Pattern.compile("(?i)and|also|the|with|together|well|plus|let|rays|points|vectors|vertices");

  /** Words that stand for a vector, or for more of them. */
  private static final String SYMBOL = "\\p{L}|mu|nu|xi|etc|alpha|beta|gamma|rho|sigma|tau|omega";

  /** Points with only commas and connectors between them, and the keys and words before. */
  private record Run(Item first, List<String> lead, Term term, List<Row> rows, List<String> names) {
    boolean says(Predicate<String> test) {
      return lead.stream().anyMatch(test);
    }
  }

  private final Scope scope;
  private final Table table;
  private final Equations equations;
  private final List<Run> runs = new ArrayList<>();

  /** The keys and words since the last point, of which some are empty, and that point's name. */
  private final List<String> lead = new ArrayList<>();

  private String name = "";

  /** Whether the last points ended in a comma. */
  private boolean unfinished;

  Runs(Scope scope, Table table, Equations equations) {
    this.scope = scope;
    this.table = table;
    this.equations = equations;
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  /** Takes an item that is no matrix, and returns its points or else its value. */
  Value add(Item item, Item next, Term term, String flaw) {
    Value value = item.value();
    if (!(value instanceof Rows) && isLost(item, next)) {
      String cause =
          "cannot read " + Place.quote(item.text()) + " as a point; write out its coordinates";
      value = new Rows(Row.unit(scope.place, 1).flawed(cause));
    }
    lead.add(item.key());
    if (!(value instanceof Rows && value.spoiled(flaw) instanceof Rows points)) {
      lead.add(item.word());
      return value;
    }
    name = item.key();
    if (runs.isEmpty()
        || (lead.stream().anyMatch(Runs::isForeign) && Vocabulary.stem(name).isEmpty())
        || (item.before() == '|'
            && (item.isKeyed()
                || (next.value() instanceof Rows && " ,".indexOf(next.before()) >= 0)))) {
      lead.removeIf(String::isEmpty);
      runs.add(new Run(item, List.copyOf(lead), term, new ArrayList<>(), new ArrayList<>()));
    }
    runs.get(runs.size() - 1).rows.addAll(points.all());
    runs.get(runs.size() - 1).names.add(name);
    lead.clear();
    return value;
  }

  /** Returns whether points of the same length follow a matrix, as a part of it might. */
  static boolean continues(Found found, List<Item> rest) {
    Item after =
        rest.stream().filter(item -> !isConnector(item.word())).findFirst().orElse(Item.NONE);
    return Item.at(rest, 0).before() != ';'
        && !after.isKeyed()
        && (after.value() instanceof Found more
            ? after.before() == '|' && isPart(more.first().matrix(), found.first().matrix())
            : after.value() instanceof Rows rows
                && rows.first().length() > 1
                && rows.first().length() == found.first().matrix().width());
  }

  private static boolean isPart(Matrix part, Matrix points) {
    return part.width() == points.width() && part.height() <= part.width();
  }

  private static boolean isConnector(String word) {
    return CONNECTOR.matcher(word).matches();
  }

  private static boolean isForeign(String word) {
    return Vocabulary.isWordy(word) && !isConnector(word) && !namesPoint(word);
  }

  private static boolean namesPoint(String word) {
    return Vocabulary.isWordy(word) && Vocabulary.namesPoint(word) && Role.of(word) != Role.OTHER;
  }

  /** Returns whether something that is no point stands where one should. */
  private boolean isLost(Item item, Item next) {
    String text = item.text();
    String stem = Vocabulary.stem(item.key());
    boolean leads = scope.point(next.value()) instanceof Rows;
    boolean alone = ",;".indexOf(next.before()) >= 0 || next.matches("\\.|and");
    boolean symbol =
        item.word().isEmpty()
            ? !Regex.matches(text, "[0-9]*|[.;]|i\\.e|e\\.g")
            : Regex.matches(text, SYMBOL + "|.*[0-9_].*");
    if (item.namesBasis() && next.before() != '=') {
      return !Regex.matches(text, ".*\\p{L}{3}.*[(\\[].*");
    } else if (Vocabulary.namesVariety(text)
        && !item.isKeyed()
        && (item.before() != ',' || Regex.matches(text, "(dP|P\\^)[0-9].*"))) {
      return false;
    } else if (runs.isEmpty()
        && !(unfinished && lead.isEmpty() && alone && symbol && !item.isKeyed())) {
      return leads
          && (next.before() == ',' || Regex.matches(text, ".+\\*.+|\\((?![0-9]+[a-z]?\\)).*"))
          && (Regex.matches(text, "e_[a-z]")
              || (item.word().isEmpty() && !(item.value() instanceof Scalar) && item.isDebris())
              || (!stem.isEmpty() && Vocabulary.stem(next.key()).equals(stem)));
    } else if (item.isKeyed() || Regex.matches(text, "(.*\\W)?(e_[a-z]\\b|sum_).*")) {
      return !item.isKeyed() || (!stem.isEmpty() && Vocabulary.stem(name).equals(stem));
    }
    boolean listed =
        runs.isEmpty() || (item.before() == ',' ? lead.isEmpty() : lead.equals(List.of("", "and")));
    boolean number = next.equals(Item.NONE) && Regex.matches(text, "[0-9]+|[(\\[][0-9]+[)\\]]");
    boolean factor =
        leads && item.before() == ' ' && next.before() == ' ' && Regex.matches(text, "\\p{L}|or");
    boolean glued =
        item.before() == ' '
            && !item.word().isEmpty()
            && !item.tokens().get(0).spaced()
            && !isConnector(text);
    return (listed && alone && symbol)
        || (lead.isEmpty() && (factor || glued || (item.isDebris() && !number)));
  }

  /** Passes on the points so far, and returns whether any was no remark. */
  boolean flush(boolean prose, Line line) {
    if (!runs.isEmpty() && line.text().contains("basis")) {
      // The vectors of a basis need not be vertices.
      runs.stream()
          .filter(run -> run.rows.stream().allMatch(Runs::isUnit))
          .findFirst()
          .ifPresent(runs::remove);
    }
    // The length of the points in the first run of several.
    int width =
        runs.stream()
            .filter(run -> run.rows.size() > 1)
            .mapToInt(run -> run.rows.get(0).length())
            .findFirst()
            .orElse(0);
    Token last = line.token(line.tokens().size() - (line.last().isAny(";\t") ? 2 : 1));
    boolean goesOn = last.is(",") || last.text().equals("and");
    boolean found = false;
    boolean damaged = false;
    boolean lost = false;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      boolean foreign = isForeign(run, i == 0);
      List<Row> rows = meant(run, foreign && !(goesOn && i == runs.size() - 1), width);
      if (rows.isEmpty()) {
        scope.notes.skipNumbers(scope.place, run.first.text());
        continue;
      }
      equations.end();
      found = true;
      lost |= rows.stream().anyMatch(row -> !row.isSound() && row.isOpen());
      damaged |= !rows.stream().allMatch(Row::isSound);
      if (foreign && !damaged && table.width() > 0 && !unfinished) {
        table.gap();
      }
      boolean aside = foreign || run.first.isKeyed() || (prose && !run.says(Runs::isConnector));
      String label = run.names.contains("") ? "" : run.names.get(run.names.size() - 1);
      table.addPoints(new Cells(line, rows, label, "", Setting.POINTS), run.names, run.term, aside);
    }
    if (found && goesOn && table.isAtEnd()) {
      if (last.is(",")) {
        scope.notes.assume(
            line.place(), "the comma at the end of the file as the end of a sentence");
      } else {
        table.spoil(line.place(), "the file ends in 'and'; is it cut short?");
      }
    }
    if (found && width > 0 && !goesOn && !lost) {
      table.gap();
    }
    unfinished = found && goesOn;
    runs.clear();
    lead.clear();
    return found;
  }

  private static boolean isUnit(Row row) {
    return row.isOpen()
        && row.stream().filter(number -> number.signum() != 0).count() == 1
        && !row.hasNegative();
  }

  /** Returns whether words lead to a run, and neither they nor a name call it a point. */
  private boolean isForeign(Run run, boolean first) {
    boolean labelled =
        runs.size() == 1
            && !run.lead.isEmpty()
            && Regex.matches(run.lead.get(0), "\\p{Ll}_?[0-9]+");
    return run.says(Runs::isForeign)
        && Vocabulary.stem(run.first.key()).isEmpty()
        && !(first && (labelled || run.says(Runs::namesPoint)))
        && scope.format != InputFormat.WEIGHTS;
  }

  /** Returns the points of a run: none for a remark, and one with a flaw if it may be a vertex. */
  private List<Row> meant(Run run, boolean foreign, int width) {
    List<Row> rows = run.rows;
    Row row = rows.get(0);
    boolean part =
        row.isOpen()
            ? (width > 0 || runs.get(0).first.isKeyed()) && !Entry.of(rows).matrix().looksWhole()
            : row.length() == width && rows.size() <= width;
    boolean beside = runs.size() > 1 && part;
    boolean below =
        run.lead.size() == 1
            && (row.length() == table.width() || (row.isOpen() && table.width() > 0))
            && table.height() > (run.first.assigned() ? 0 : 1);
    if (!beside && !(foreign && rows.size() == 1)) {
      return rows;
    } else if (run.says(word -> Role.of(word) == Role.OTHER || Role.of(word) == Role.WEIGHTS)
        || (!row.isSound() && rows.size() == 1 && !below)) {
      return List.of();
    } else if (beside || below) {
      String advice = " is a vertex; list it with the others, or in a sentence of its own";
      return List.of(row.flawed("cannot tell whether " + Place.quote(run.first.text()) + advice));
    }
    return runs.size() > 1 ? List.of() : rows;
  }
}
