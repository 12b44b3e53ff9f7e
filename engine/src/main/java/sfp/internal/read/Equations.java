package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Value.Comparison;

/**
 * Gathers primitive relations, such as {@code x1 + x2 + x3 = 2 x4}, into a matrix of weights, and
 * inequalities into one of facets.
 */
final class Equations {
  private static final int MAX_ROWS = 1000;

  /** A linear form that is 0, or not negative. The collection is the left side of a relation. */
  private record Form(Place place, Set<String> collection, Formula formula, String flaw) {}

  private final Collector out;
  private final Notes notes;
  private final List<Form> forms = new ArrayList<>();
  private boolean inequalities;

  /** The last line of text, if it may be the first of these rows. */
  private @Nullable Form early;

  private int paragraph;
  private boolean closed;

  Equations(Collector out, Notes notes) {
    this.out = out;
    this.notes = notes;
  }

  boolean isOpen() {
    return !forms.isEmpty();
  }

  /**
   * Takes the comparisons of a line, and returns false if they are part of its prose.
   *
   * @param prose whether the line has other words
   */
  boolean take(Line line, List<Comparison> all, boolean prose) {
    // In a sentence, n + m = d is about numbers.
    List<Comparison> indexed =
        all.stream().filter(c -> c.text().matches("(?s).*\\p{L}_?[0-9].*")).toList();
    boolean announced =
        indexed.isEmpty() && line.text().matches(".*(elation|n inequality|n equation).*");
    List<Comparison> meant = announced || !prose ? all : indexed;
    boolean bounds = meant.stream().anyMatch(c -> !c.sign().equals("="));
    List<Form> next =
        meant.stream()
            .map(c -> form(c, line.place(), bounds || (isOpen() && inequalities && !isRelation(c))))
            .toList();
    if (next.isEmpty()
        || (prose
            && !announced
            && !isOpen()
            && (bounds || next.stream().allMatch(form -> form.collection.isEmpty())))) {
      return false;
    }
    boolean relations = !bounds && meant.stream().anyMatch(Equations::isRelation);
    if (closed
        || forms.size() > MAX_ROWS
        || (bounds && !inequalities && forms.size() > 1)
        || (relations && !inequalities && startsAgain(next.get(0)))) {
      end();
    }
    inequalities |= bounds;
    forms.addAll(
        early != null && early.place.line() == line.place().line() - 1
            ? List.of(early)
            : List.of());
    forms.addAll(next);
    paragraph += next.size();
    closed = next.size() > 1 && !bounds && !line.text().matches(".*([,;]|and|\\\\)\\s*+");
    return true;
  }

  private static boolean isRelation(Comparison c) {
    return c.left() != null
        && c.right() != null
        && c.left().isLinear()
        && c.right().isLinear()
        && c.left().terms().size() > 1;
  }

  private static Form form(Comparison c, Place place, boolean bound) {
    Formula left = c.left();
    Formula right = c.right();
    Formula difference = left == null || right == null ? null : left.plus(right.negate());
    String quoted = Place.quote(c.text());
    if (left == null
        || right == null
        || difference == null
        || difference.names().isEmpty()
        || !(bound ? difference.isAffine() && "≤≥".contains(c.sign()) : isRelation(c))) {
      String cause =
          bound
              ? "cannot read " + quoted + " as a facet; write linear inequalities with <= or >="
              : "cannot read the relation in "
                  + quoted
                  + "; write sums of vertices with numbers as factors";
      return new Form(place, Set.of(), Formula.of(BigInteger.ZERO), cause);
    }
    // A flip of a Fano variety has the same rays.
    BigInteger degree =
        difference.terms().values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    String flaw =
        bound || degree.signum() > 0 || c.text().contains("-")
            ? ""
            : "the relation " + quoted + " has degree " + degree + ", so the variety is not Fano";
    return new Form(
        place, left.names(), c.sign().equals("≤") ? difference.negate() : difference, flaw);
  }

  /** No primitive collection lies in another of the same polytope. */
  private boolean startsAgain(Form next) {
    return !next.collection.isEmpty()
        && forms.stream()
            .map(Form::collection)
            .anyMatch(
                known ->
                    !known.isEmpty()
                        && (known.containsAll(next.collection)
                            || next.collection.containsAll(known)));
  }

  /** Takes a line of text, which ends the rows unless it is a damaged one. */
  void text(Line line) {
    boolean damaged = Neighbour.isFormula(line);
    Form form =
        new Form(line.place(), Set.of(), Formula.of(BigInteger.ZERO), Neighbour.cause(line));
    forms.addAll(damaged && isOpen() && paragraph > 0 ? List.of(form) : List.of());
    end();
    early = damaged ? form : null;
  }

  /** Takes a blank line, which ends the rows unless each stands alone. */
  void gap() {
    closed |= paragraph > 1;
    paragraph = 0;
  }

  /** Passes on the rows so far as one polytope. */
  void end() {
    if (forms.isEmpty()) {
      return;
    }
    Set<String> names = new TreeSet<>(Formula.BY_INDEX);
    forms.forEach(form -> names.addAll(form.formula.names()));
    if (inequalities) {
      names.add(""); // the constant, which comes first
    }
    Matrix matrix = new Matrix(forms.get(0).place, Setting.LIST);
    for (Form form : forms) {
      matrix.add(
          Row.of(
                  form.place,
                  names.stream()
                      .limit(Limits.LOOK_AHEAD)
                      .map(form.formula::coefficient)
                      .toArray(BigInteger[]::new))
              .flawed(form.flaw));
    }
    // Too few inequalities to bound anything, or bounds on one number, are a remark.
    if (inequalities
        && (forms.size() < names.size()
            || forms.size() == 1
            || (names.size() < 3 && !names.contains("x") && !names.contains("x1")))) {
      notes.skip("inequalities", matrix.place(), "inequalities that make no polytope");
    } else {
      String word = inequalities ? "inequalities" : "relations";
      out.add(new Entry(matrix, Vocabulary.of(word)), false);
    }
    forms.clear();
    paragraph = 0;
    closed = false;
    inequalities = false;
  }
}
