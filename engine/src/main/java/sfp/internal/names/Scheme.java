package sfp.internal.names;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Someone else's numbering of the varieties of some dimensions. */
public enum Scheme {
  MORI_MUKAI,
  BATYREV,
  MACAULAY2,
  POLYDB;

  /** The highest dimension that any scheme covers. */
  public static final int MAX_DIMENSION = 6;

  /** Returns the name of the scheme, as in a column or before a colon. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether the scheme numbers the varieties of a dimension. */
  public boolean covers(int dimension) {
    return dimension <= MAX_DIMENSION && !entries(dimension).isEmpty();
  }

  /**
   * Returns what the scheme calls the variety of a rank in a dimension that it covers, such as
   * 2-36, D17, 100 or F.4D.0012.
   */
  public Optional<String> entry(int dimension, long rank) {
    String entry = entries(dimension).get((int) rank - 1);
    if (this == POLYDB) {
      return Optional.of("F." + dimension + "D." + "0".repeat(4 - entry.length()) + entry);
    }
    return entry.equals(NumberFile.NO_ENTRY) ? Optional.empty() : Optional.of(entry);
  }

  /** Returns the name that stands for this variety alone, such as {@code macaulay2:4:100}. */
  Optional<String> fullName(int dimension, long rank) {
    String prefix =
        switch (this) {
          case MORI_MUKAI, POLYDB -> "";
          case BATYREV -> label() + ":";
          case MACAULAY2 -> label() + ":" + dimension + ":";
        };
    return entry(dimension, rank).map(prefix::concat);
  }

  List<String> entries(int dimension) {
    return NumberFile.section(label() + " " + dimension);
  }
}
