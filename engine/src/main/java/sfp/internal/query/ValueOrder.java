package sfp.internal.query;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.Fraction;

/** The order of lists of cells in which numbers, also within lists, compare by their values. */
public final class ValueOrder {
  private static final Pattern SEPARATORS = Pattern.compile("[\\[\\],]+");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]+(/[1-9][0-9]*)?");

  private ValueOrder() {}

  /** Returns a copy of a map in the order of its keys. */
  public static <V> Map<List<String>, V> sorted(Map<List<String>, V> map) {
    Map<List<String>, V> sorted = new LinkedHashMap<>();
    map.keySet().stream()
        .map(Key::new)
        .sorted()
        .forEachOrdered(key -> sorted.put(key.cells, map.get(key.cells)));
    return sorted;
  }

  /** Some cells, taken apart once. */
  private static final class Key implements Comparable<Key> {
    private final List<String> cells;
    private final Atom[][] atoms;

    Key(List<String> cells) {
      this.cells = cells;
      atoms =
          cells.stream()
              .map(cell -> SEPARATORS.splitAsStream(cell).map(Atom::of).toArray(Atom[]::new))
              .toArray(Atom[][]::new);
    }

    @Override
    public int compareTo(Key other) {
      return Arrays.compare(atoms, other.atoms, (a, b) -> Arrays.compare(a, b, Atom.ORDER));
    }
  }

  /** A number, or else a text, which sorts before all numbers. */
  private record Atom(@Nullable Fraction number, String text) {
    static final Comparator<Atom> ORDER =
        Comparator.comparing(Atom::number, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Atom::text);

    static Atom of(String text) {
      if (!NUMBER.matcher(text).matches()) {
        return new Atom(null, text);
      }
      String[] parts = (text + "/1").split("/", -1);
      return new Atom(new Fraction(new BigInteger(parts[0]), new BigInteger(parts[1])), text);
    }
  }
}
