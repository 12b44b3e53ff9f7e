package sfp.internal.query;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.Question;
import sfp.SfpException;
import sfp.internal.lookup.CatalogueEntry;

/** A {@link Question} that has been read and checked. Immutable. */
public final class Inquiry {
  /** Inside brackets, before a comma, and between a function or a list and its bracket. */
  private static final Pattern NEEDLESS_BLANK =
      Pattern.compile(
          "(?<=[(\\[]) | (?=[)\\],])|(?<=[\\w\\])])(?<!\\b(?:and|or|not|in)) (?=[(\\[])");

  private final Question question;
  private final Term term;
  private final List<Column> columns;
  private final boolean isColumn;
  private final boolean isDoubleCount;

  /**
   * The value of an expression.
   *
   * @param number the same as a number, for a least or greatest value, and else null
   */
  public record Value(String text, @Nullable BigFraction number) {
    /** Returns the value that a question of this kind gave as a text. */
    public static Value parse(Question.Kind kind, String text) {
      return new Value(text, isExtreme(kind) ? BigFraction.parse(text) : null);
    }

    /** Compares two numbers. */
    public int compareWith(Value other) {
      return Arithmetic.compare(
          Objects.requireNonNull(number), Objects.requireNonNull(other.number));
    }
  }

  private Inquiry(Question asked) {
    List<Token> tokens = Token.split(asked.expression());
    question =
        new Question(asked.kind(), NEEDLESS_BLANK.matcher(Token.join(tokens)).replaceAll(""));
    isDoubleCount = question.equals(DoubleCount.QUESTION);
    Parser parser = new Parser(tokens);
    term = isDoubleCount ? Term.constant(Type.NUMBER, BigFraction.ZERO) : parser.expression();
    columns = List.copyOf(parser.columns());
    isColumn = columns.size() == 1 && columns.get(0).label().equals(question.expression());
    if (isExtreme(asked.kind()) || asked.kind() == Question.Kind.SUM) {
      require(Type.NUMBER);
    } else if (asked.kind() == Question.Kind.LIST) {
      require(Type.BOOLEAN);
    } else if (term.type().base() == Type.Base.TEXT
        && tokens.stream().anyMatch(token -> token.kind() == Token.Kind.TEXT)) {
      // So no text of the user's can become a cell.
      throw new SfpException("an expression whose values are texts cannot hold a quoted text");
    }
  }

  /**
   * Reads questions, and drops those that repeat an earlier one.
   *
   * @throws SfpException if one is not valid
   */
  public static List<Inquiry> of(List<Question> questions) {
    return questions.stream()
        .map(question -> of(question).question)
        .distinct()
        .map(Inquiry::new)
        .toList();
  }

  private static Inquiry of(Question question) {
    try {
      return new Inquiry(question);
    } catch (SfpException e) {
      throw new SfpException("--" + question.kind() + ": " + e.getMessage());
    }
  }

  /**
   * Takes apart what {@link Question#toString} gives, and does not check the expression.
   *
   * @throws SfpException if the text begins with no kind
   */
  public static Question parse(String text) {
    for (Question.Kind kind : Question.Kind.values()) {
      if (text.startsWith(kind + " ")) {
        return new Question(kind, text.substring(text.indexOf(' ') + 1));
      }
    }
    throw new SfpException("'" + text + "' does not begin with tally, min, max, list or sum");
  }

  private void require(Type wanted) {
    if (!term.type().equals(wanted)) {
      throw new SfpException(question.expression() + " is " + term.type() + ", not " + wanted);
    }
  }

  /** Returns whether a kind asks for one least or greatest value. */
  public static boolean isExtreme(Question.Kind kind) {
    return kind == Question.Kind.MIN || kind == Question.Kind.MAX;
  }

  /**
   * Returns the question in a spelling that does not depend on spacing, case or the choice among
   * synonyms. Run directories store and compare it, so it must not change.
   */
  public Question question() {
    return question;
  }

  /** Returns the columns that the expression names. */
  public List<Column> columns() {
    return columns;
  }

  /** Adds what a polytope gives to the answers of a sum. */
  public void add(CatalogueEntry entry, Sums sums) {
    if (isDoubleCount) {
      DoubleCount.add(entry.variety(), sums);
    } else if (term.formula().at(column -> column.operand(entry)) instanceof BigFraction number) {
      BigInteger size = number.getNumerator().abs();
      sums.add("", number.getDenominator().abs(), number.signum() < 0 ? size.negate() : size);
    }
  }

  /** Returns a polytope's value, or null if the polytope does not count for this question. */
  public @Nullable Value ask(CatalogueEntry entry) {
    if (isColumn && question.kind() == Question.Kind.TALLY) {
      return new Value(columns.get(0).text(entry), null);
    }
    Object value = term.formula().at(column -> column.operand(entry));
    boolean counts =
        question.kind() == Question.Kind.LIST
            ? Boolean.TRUE.equals(value)
            : value != null || question.kind() == Question.Kind.TALLY;
    if (!counts) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    Cells.append(text, value, false);
    return new Value(text.toString(), isExtreme(question.kind()) ? (BigFraction) value : null);
  }
}
