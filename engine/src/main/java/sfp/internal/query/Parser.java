package sfp.internal.query;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import sfp.IdRange;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.internal.invariant.Variety;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.lookup.NameLookup;

/**
 * Reads an expression by recursive descent, one method for each level of precedence.
 *
 * <p>No expression library fits. A filter needs exact fractions, but EvalEx rounds to a decimal
 * precision and CEL has only 64-bit integers and doubles. It must run no other code, but JEXL, MVEL
 * and SpEL are scripting languages that reach Java methods unless fenced in, and have no fractions
 * either. With any of them we would replace every operator, and still have to check names and types
 * before the search and to evaluate with the rank unknown; the grammar is the smaller part.
 */
final class Parser {
  private static final int MAX_NESTING = 50;
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=", "in");
  private static final Set<String> KEYWORDS = Set.of("and", "or", "not", "in");

  private final List<Token> tokens;
  private final Set<Column> columns = EnumSet.noneOf(Column.class);
  private int next;
  private int nesting;

  Parser(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** Reads the whole expression. */
  Term expression() {
    Term term = disjunction();
    if (peek().kind() != Token.Kind.END) {
      throw peek().error("expected an operator such as 'and', not '" + peek().text() + "'");
    }
    return term;
  }

  /** Reads the whole expression, which must be a condition. */
  Term condition() {
    Term term = expression();
    if (!term.type().equals(Type.BOOLEAN)) {
      throw new SfpException(
          "the filter must be a condition, such as 'degree > 100', but is " + term.type());
    }
    return term;
  }

  /** Returns the columns read so far. */
  Set<Column> columns() {
    return columns;
  }

  private Term disjunction() {
    Term term = conjunction();
    while (at("or")) {
      term = term.logic(take(), conjunction());
    }
    return term;
  }

  private Term conjunction() {
    Term term = negation();
    while (at("and")) {
      term = term.logic(take(), negation());
    }
    return term;
  }

  private Term negation() {
    if (at("not")) {
      Token operator = take();
      return nested(this::negation).not(operator);
    }
    return comparison();
  }

  /** As in mathematics, {@code a < b < c} means {@code a < b and b < c}. */
  private Term comparison() {
    Term left = sum();
    Term chain = left;
    for (boolean first = true; atComparison(); first = false) {
      boolean negated = skip("not");
      Token operator = take();
      Term right = operator.text().equals("in") && skip("(") ? tuple(operator) : sum();
      Term link = left.compare(operator, right);
      link = negated ? link.not(operator) : link;
      chain =
          first ? link : chain.logic(new Token(Token.Kind.NAME, "and", operator.position()), link);
      left = right;
    }
    return chain;
  }

  private boolean atComparison() {
    return COMPARISONS.contains(peek().text())
        || (at("not") && tokens.get(next + 1).text().equals("in"));
  }

  /** After {@code in}, a list may stand in round brackets, as in SQL. */
  private Term tuple(Token operator) {
    return Term.list(operator, elements(")"));
  }

  private Term sum() {
    Term term = product();
    while (at("+") || at("-")) {
      term = term.calculate(take(), product());
    }
    return term;
  }

  private Term product() {
    Term term = signed();
    while (at("*") || at("/") || at("//") || at("%")) {
      term = term.calculate(take(), signed());
    }
    return term;
  }

  private Term signed() {
    if (at("-")) {
      Token operator = take();
      return nested(this::signed).negate(operator);
    }
    Term base = indexed();
    return at("^") ? base.calculate(take(), nested(this::signed)) : base;
  }

  private Term indexed() {
    Term term = atom();
    while (at("[")) {
      term = term.element(take(), nested(this::disjunction));
      expect("]");
    }
    return term;
  }

  private Term atom() {
    Token token = take();
    String text = token.text();
    if (token.kind() == Token.Kind.NUMBER) {
      return Term.constant(Type.NUMBER, Arithmetic.bounded(exact(new BigDecimal(text))));
    } else if (token.kind() == Token.Kind.TEXT) {
      String quoted = text.substring(1, text.length() - 1);
      return Term.constant(
          Type.TEXT,
          quoted.contains("=") && quoted.contains("v")
              ? asRelation(token, quoted)
              : asInFactors(quoted));
    } else if (token.kind() == Token.Kind.NAME && !KEYWORDS.contains(text)) {
      return named(token);
    } else if (text.equals("[")) {
      return Term.list(token, elements("]"));
    } else if (text.equals("(")) {
      Term term = nested(this::disjunction);
      expect(")");
      return term;
    }
    throw token.error(
        "expected a column or a value" + (text.isEmpty() ? "" : ", not '" + text + "'"));
  }

  /** A text that is no primitive relation would match none, whatever the polytope. */
  private static String asRelation(Token token, String text) {
    return RelationText.parse(text)
        .orElseThrow(
            () ->
                token.error(
                    token.text()
                        + " cannot be a primitive relation, which equates a sum of different"
                        + " vertices to a shorter sum, as in 'v1+v2+v4=2*v3' or 'v3+v5=0'"))
        .toString();
  }

  /**
   * The factors are named by GRDB ID where there is one, so '2:5' or 'P2' would otherwise match
   * none. From dimension 10 on they are named by their normal form.
   */
  private static String asInFactors(String text) {
    if (!IdRange.isWellFormed(text) || NameLookup.dimension(text) > Variety.MAX_DIMENSION) {
      return text;
    }
    return CatalogueEntry.isLabelledById(NameLookup.dimension(text))
        ? CatalogueEntry.label(PolytopeId.parse(text))
        : NameLookup.polytope(text).toString();
  }

  private static BigFraction exact(BigDecimal decimal) {
    BigDecimal number = decimal.setScale(Math.max(0, decimal.scale()));
    return BigFraction.of(number.unscaledValue(), BigInteger.TEN.pow(number.scale()));
  }

  private Term named(Token name) {
    String text = name.text();
    if (text.equals("true") || text.equals("false")) {
      return Term.constant(Type.BOOLEAN, text.equals("true"));
    } else if (Term.FUNCTIONS.contains(text)) {
      expect("(");
      return Term.call(name, elements(")"));
    } else if (at("(")) {
      String all = "the functions are " + String.join(", ", Term.FUNCTIONS);
      throw name.error(
          "unknown function '" + text + "'; " + Spelling.suggest(text, Term.FUNCTIONS).orElse(all));
    }
    for (Column column : Column.values()) {
      if (column.choices().contains(text)) {
        throw name.error("a text needs quotes, as in \"" + column.label() + " == '" + text + "'\"");
      }
    }
    Column column = Column.named(text);
    columns.add(column);
    return Term.column(column);
  }

  private List<Term> elements(String closing) {
    List<Term> elements = new ArrayList<>();
    do {
      elements.add(nested(this::disjunction));
    } while (skip(","));
    expect(closing);
    return elements;
  }

  private Term nested(Supplier<Term> part) {
    nesting++;
    if (nesting > MAX_NESTING) {
      throw peek().error("nested more than " + MAX_NESTING + " deep");
    }
    Term term = part.get();
    nesting--;
    return term;
  }

  private void expect(String text) {
    if (!skip(text)) {
      throw peek().error("expected '" + text + "'");
    }
  }

  private boolean skip(String text) {
    boolean found = at(text);
    next += found ? 1 : 0;
    return found;
  }

  private boolean at(String text) {
    return peek().text().equals(text);
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token take() {
    return tokens.get(next++);
  }
}
