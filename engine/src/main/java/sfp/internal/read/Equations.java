package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Gathers primitive relations, such as {@code x1 + x2 + x3 = 2 x4}, into a matrix of weights, and
 * inequalities into one of facets.
 */
final class Equations {
  private static final int MAX_ROWS = 2000;
  private static final Pattern INDEXED = Pattern.compile("\\p{L}_?[0-9]");

  private final Collector out;
  private final Notes notes;
  private final List<Comparison> rows = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  /** The last line of text, if it may be the first of these rows. */
  private Line early = Line.NONE;

  /** How many rows have come since a blank line, and whether they are all of their polytope. */
  private int paragraph;

  private boolean closed;

  Equations(Collector out, Notes notes) {
    this.out = out;
    this.notes = notes;
  }

  private boolean isOpen() {
    return !rows.isEmpty();
  }

  /**
   * Takes the comparisons of a line, and returns false if they are part of its prose.
   *
   * @param prose whether the line has other words
   */
  boolean take(Line line, List<Comparison> all, boolean prose) {
    // In a sentence, n + m = d is about numbers.
    List<Comparison> indexed = all.stream().filter(c -> INDEXED.matcher(c.text()).find()).toList();
    boolean said =
        !prose || (indexed.isEmpty() && line.matches(".*(elation|n inequality|n equation).*"));
    List<Comparison> next = said ? all : indexed;
    boolean bounds = next.stream().anyMatch(Comparison::isBound);
    if (next.isEmpty()
        || (!said && !isOpen() && (bounds || next.stream().noneMatch(Comparison::isRelation)))) {
      return false;
    } else if (closed
        || (rows.stream().noneMatch(Comparison::isBound)
            && (bounds ? rows.size() > 1 : rows.stream().anyMatch(next.get(0)::excludes)))) {
      end();
    }
    if (!early.isBlank() && early.place().line() == line.place().line() - 1) {
      add(early, Comparison.unread(early.text().strip()));
    }
    next.forEach(row -> add(line, row));
    closed =
        next.size() > 1
            && next.stream().allMatch(Comparison::isRelation)
            && !bounds
            && !line.matches(".*([,;]|and|\\\\)\\s*+");
    return true;
  }

  private void add(Line line, Comparison row) {
    if (rows.size() <= MAX_ROWS) {
      rows.add(row);
      places.add(line.place());
    }
    paragraph++;
  }

  /** Takes a line of text, which ends the rows unless it is a damaged one. */
  void text(Line line) {
    early = Neighbour.isFormula(line) ? line : Line.NONE;
    if (early.isBlank() || !spoil(line)) {
      end();
    }
  }

  /** Takes a line that cannot be read, and returns false if no rows await another. */
  boolean spoil(Line line) {
    boolean taken = isOpen() && !closed;
    if (taken) {
      add(line, Comparison.unread(line.text().strip()));
    }
    return taken;
  }

  /** Takes a blank line, which ends the rows unless each stands alone. */
  void gap() {
    closed |= paragraph > 1;
    paragraph = 0;
  }

  /** Passes on the rows so far as one polytope. */
  void end() {
    if (rows.isEmpty()) {
      return;
    }
    boolean facets = rows.stream().anyMatch(Comparison::isBound);
    Set<String> names = new TreeSet<>(Formula.BY_INDEX);
    names.addAll(facets ? List.of("") : List.of()); // the constant, which comes first
    List<Formula> forms =
        rows.stream()
            .map(
                row ->
                    row.flaw(facets).isEmpty()
                        ? Objects.requireNonNull(row.form())
                        : Formula.of(BigInteger.ZERO))
            .toList();
    forms.forEach(form -> names.addAll(form.names()));
    Matrix matrix = new Matrix(places.get(0), Matrix.Setting.LIST);
    boolean large = rows.size() > MAX_ROWS || names.size() > Limits.LOOK_AHEAD;
    matrix.reject(
        matrix.place,
        large ? "these rows are past the limit of " + MAX_ROWS + ", or have too many names" : "");
    for (int i = 0; i < rows.size() && !large; i++) {
      matrix.add(
          Row.of(places.get(i), names.stream().map(forms.get(i)::coefficient))
              .flawed(rows.get(i).flaw(facets)));
    }
    // Too few inequalities to bound anything, or bounds on one number, are a remark.
    boolean number = names.size() < 3 && !names.contains("x") && !names.contains("x1");
    if (facets && (rows.size() < Math.max(2, names.size()) || number)) {
      notes.skip("inequalities", matrix.place, "inequalities that make no polytope");
    } else {
      out.add(new Entry(matrix, Role.term(facets ? "inequalities" : "relations")));
    }
    rows.clear();
    places.clear();
    paragraph = 0;
    closed = false;
  }
}
