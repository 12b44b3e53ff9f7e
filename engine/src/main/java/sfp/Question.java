package sfp;

import java.util.Locale;
import java.util.Objects;

/**
 * One thing to find out about a list; {@link Query#survey} answers many in one pass.
 *
 * @param expression in the language of {@link Query#where}
 */
public record Question(Kind kind, String expression) {
  /** What is asked of the expression. */
  public enum Kind {
    /** How often each value occurs, with its first case. */
    TALLY,
    /** The least value of a number, with its first ten cases. */
    MIN,
    /** The greatest value of a number, with its first ten cases. */
    MAX,
    /** All cases in which a condition holds. */
    LIST,
    /**
     * The exact sum of a number over the polytopes for which it is not missing, with no cases. The
     * expression {@code double_count} gives one answer for each sum that {@link Balance} needs.
     */
    SUM;

    /** Returns the name in lower case, as in the options of {@code sfp count}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses null; the expression is checked when it is used. */
  public Question {
    Objects.requireNonNull(kind);
    Objects.requireNonNull(expression);
  }

  /** Returns the kind and the expression, as in {@code max degree}. */
  @Override
  public String toString() {
    return kind + " " + expression;
  }
}
