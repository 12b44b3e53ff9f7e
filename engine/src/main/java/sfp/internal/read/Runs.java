package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Item;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Vocabulary.Term;

/**
 * The points that a statement has outside any list. Words cut them into runs, of which each is part
 * of a polytope, a remark, or a problem because it may be either.
 */
final class Runs {
  /** Words that leave the points on either side of them one list. */
  private static final Pattern CONNECTOR =
      Pattern.compile("(?i)and|also|the|with|together|well|plus|let|rays|points|vectors|vertices");

  /** Points with only commas and connectors between them, and the words before. */
  private record Run(List<Item> items, List<String> lead, Term term) {
    List<Row> rows() {
      return items.stream().flatMap(item -> ((Rows) item.value()).rows().stream()).toList();
    }
  }

  private final Scope scope;
  private final Table table;
  private final Equations equations;
  private final List<Run> runs = new ArrayList<>();

  /** The keys and words since the last point. */
  private final List<String> lead = new ArrayList<>();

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

  void addWord(Item item) {
    lead.addAll(List.of(item.key(), item.word()));
  }

  /** Takes an item whose value is points. */
  void add(Item item, Term term) {
    lead.add(item.key());
    if (runs.isEmpty()
        || (isForeign(lead) && Vocabulary.stem(item.key()).isEmpty())
        || (item.before() == '|' && !item.key().isEmpty())) {
      runs.add(new Run(new ArrayList<>(), List.copyOf(lead), term));
    }
    runs.get(runs.size() - 1).items.add(item);
    lead.clear();
  }

  void spoil(String cause) {
    runs.forEach(run -> run.items.replaceAll(item -> item.with(Calls.spoil(item.value(), cause))));
  }

  /** Returns whether a point of the same length follows a matrix, as a part of it might. */
  static boolean continues(Found found, Item next, List<Item> rest) {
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
  boolean isLost(Item item, @Nullable Item next) {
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
  static boolean isDebris(Item item) {
    return item.before() != '|'
        && item.before() != ':'
        && (Vocabulary.countWords(item.text()) == 0 || item.text().matches("-?[0-9]+\\*.*"))
        && item.text().matches(".*[-+*/^?@0-9].*|\\.\\.\\.|NaN")
        && !item.text().matches("\\(.*=.*\\)|\\p{Lu}\\w*|\\[[0-9]+\\]");
  }

  /** Passes on the points so far, and returns whether any was no remark. */
  boolean flush(boolean prose, Line line) {
    List<Run> kept = new ArrayList<>(runs);
    runs.clear();
    lead.clear();
    if (kept.isEmpty()) {
      unfinished = false;
      return false;
    } else if (line.text().contains("basis")) {
      // The vectors of a basis need not be vertices.
      kept.stream()
          .filter(run -> run.items.stream().allMatch(item -> item.word().matches("e_?\\w+")))
          .findFirst()
          .ifPresent(kept::remove);
    }
    int width =
        kept.stream()
            .map(Run::rows)
            .filter(rows -> rows.size() > 1)
            .mapToInt(rows -> rows.get(0).length())
            .findFirst()
            .orElse(0);
    int end = line.tokens().size() - 1;
    end -= line.token(end).isAny(";\t") ? 1 : 0;
    boolean goesOn = line.token(end).is(",") || line.token(end).text().equals("and");
    boolean found = false;
    boolean damaged = false;
    boolean lost = false;
    for (int i = 0; i < kept.size(); i++) {
      Run run = kept.get(i);
      boolean foreign = isForeign(run, i == 0, kept.size() == 1);
      List<Row> rows =
          meant(run, foreign && !(goesOn && i == kept.size() - 1), kept.size() > 1, width);
      if (rows.isEmpty()) {
        scope.notes.skipNumbers(scope.place, run.items.get(0).text());
        continue;
      }
      equations.end();
      damaged |= rows.stream().anyMatch(row -> !row.flaw().isEmpty());
      lost |= rows.stream().anyMatch(row -> !row.flaw().isEmpty() && row.form() == Row.Form.OPEN);
      if (foreign && !damaged && table.width() > 0 && !unfinished) {
        table.gap();
      }
      boolean aside =
          foreign
              || !run.items.get(0).key().isEmpty()
              || (prose && run.lead.stream().noneMatch(word -> CONNECTOR.matcher(word).matches()));
      boolean named =
          rows.size() == run.items.stream().filter(item -> !item.key().isEmpty()).count();
      rows.forEach(
          row ->
              table.add(
                  line, row, named ? run.items.get(rows.size() - 1).key() : "", run.term, aside));
      found = true;
    }
    if (found && width > 0 && !goesOn && !lost) {
      table.gap();
    }
    unfinished = found && goesOn;
    return found;
  }

  /**
   * Returns whether words lead to a run, and neither they nor a name such as v5 call it a point.
   */
  private boolean isForeign(Run run, boolean first, boolean only) {
    boolean named =
        !Vocabulary.stem(run.items.get(0).key()).isEmpty()
            || (only
                && run.items.size() == 1
                && run.lead.size() > 1
                && run.lead.get(1).matches("\\p{Ll}_?[0-9]+"))
            || (first
                && run.lead.stream()
                    .anyMatch(word -> Vocabulary.isWordy(word) && namesPoint(word)));
    return isForeign(run.lead) && !named && scope.format != InputFormat.WEIGHTS;
  }

  /**
   * Returns the points of a run: none for a remark, and one with a flaw if it may be a vertex.
   *
   * @param width the length of the points in the statement's first run of several, or 0
   */
  private List<Row> meant(Run run, boolean foreign, boolean others, int width) {
    List<Row> rows = run.rows();
    Row row = rows.get(0);
    Item first = run.items.get(0);
    boolean beside =
        others
            && (row.form() == Row.Form.OPEN
                ? width > 0 && !Entry.of(rows).matrix().looksWhole()
                : row.length() == width && rows.size() <= width);
    if (!beside && !(foreign && rows.size() == 1)) {
      return rows;
    }
    boolean known =
        run.lead.stream()
            .map(word -> Vocabulary.of(word).role())
            .anyMatch(role -> role == Role.OTHER || role == Role.WEIGHTS);
    boolean below =
        run.lead.stream().filter(word -> !word.isEmpty()).count() == 1
            && row.length() == table.width()
            && table.height() > (first.assigned() ? 0 : 1);
    if (!known && (beside || below) && (row.flaw().isEmpty() || rows.size() > 1)) {
      return List.of(
          row.flawed(
              "cannot tell whether "
                  + Place.quote(first.text())
                  + " is a vertex; list it with the others, or in a sentence of its own"));
    }
    return known || others || !row.flaw().isEmpty() ? List.of() : rows;
  }
}
