package sfp.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.PrimitiveRelation;

/** Primitive relations as people write them. */
final class RelationText {
  private static final Pattern TERM =
      Pattern.compile("(^|[-+])(?:(?:([0-9]{1,4})\\*?)?v_?\\{?([1-9][0-9]?)\\}?|0)");

  private RelationText() {}

  /** Returns a text such as {@code v1 + v2 + v4 = 2 v3}. */
  static String spaced(PrimitiveRelation relation) {
    return relation.toString().replace("+", " + ").replace("=", " = ").replace('*', ' ');
  }

  /**
   * Reads an equation in lower case with no blanks, whose terms may stand in any order and on
   * either side. It is empty unless it has the shape of a primitive relation of positive degree.
   */
  static Optional<PrimitiveRelation> parse(String text) {
    String[] sides = text.split("==?", -1);
    SortedMap<Integer, Integer> coefficients = new TreeMap<>();
    if (sides.length != 2 || !add(sides[0], 1, coefficients) || !add(sides[1], -1, coefficients)) {
      return Optional.empty();
    }
    int sign = Integer.signum(coefficients.values().stream().mapToInt(Integer::intValue).sum());
    List<Integer> collection = new ArrayList<>();
    SortedMap<Integer, Integer> sum = new TreeMap<>();
    coefficients.forEach(
        (vertex, coefficient) -> {
          if (sign * coefficient > 0) {
            collection.add(vertex);
          } else if (coefficient != 0) {
            sum.put(vertex, Math.abs(coefficient));
          }
        });
    return collection.size() > 1
            && collection.stream().allMatch(v -> coefficients.getOrDefault(v, 0) == sign)
        ? Optional.of(new PrimitiveRelation(collection, sum))
        : Optional.empty();
  }

  /** Adds the terms of one side, and returns whether it has some and nothing else. */
  private static boolean add(String side, int sign, SortedMap<Integer, Integer> coefficients) {
    Matcher term = TERM.matcher(side).useAnchoringBounds(false);
    int at = 0;
    for (; term.region(at, side.length()).lookingAt(); at = term.end()) {
      if (term.group(3) != null) {
        int times = Integer.parseInt(term.group(1) + (term.group(2) == null ? "1" : term.group(2)));
        coefficients.merge(Integer.parseInt(term.group(3)) - 1, sign * times, Integer::sum);
      }
    }
    return at > 0 && at == side.length();
  }
}
