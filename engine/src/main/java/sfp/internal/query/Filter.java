package sfp.internal.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.internal.lookup.CatalogueEntry;

/** A condition on the columns. It keeps the polytopes for which it is true. Immutable. */
public final class Filter {
  private final String text;
  private final Term condition;
  private final boolean needsRanks;

  /**
   * Reads and checks an expression.
   *
   * @throws sfp.SfpException if it is no valid condition
   */
  public Filter(String expression) {
    List<Token> tokens = Token.split(expression);
    Parser parser = new Parser(tokens);
    condition = parser.condition();
    needsRanks = parser.columns().stream().anyMatch(Column::needsRank);
    text = Token.join(tokens.stream().map(Filter::withRelationInOrder).toList());
  }

  /**
   * Up to run format 3 a relation in another order matched nothing. Since its stored text differs
   * from this one, such a run is not continued under today's meaning.
   */
  private static Token withRelationInOrder(Token token) {
    return token.kind() != Token.Kind.TEXT
        ? token
        : RelationText.parse(token.text().replace("'", ""))
            .map(relation -> new Token(token.kind(), "'" + relation + "'", token.position()))
            .orElse(token);
  }

  /**
   * Returns the expression as one line of ASCII that does not depend on spacing, case or the choice
   * among synonyms. Run directories store and compare it, so it must not change.
   */
  public String text() {
    return text;
  }

  /** Returns whether the condition uses a column that depends on the rank. */
  public boolean needsRanks() {
    return needsRanks;
  }

  /** Returns whether a polytope passes. */
  public boolean test(CatalogueEntry entry) {
    return Boolean.TRUE.equals(condition.formula().at(column -> column.operand(entry)));
  }

  /** Returns whether a polytope passes whatever its rank is, or null if that is open. */
  public @Nullable Boolean testWithoutRank(CatalogueEntry entry) {
    return (Boolean)
        condition.formula().at(c -> c.readyWithoutRank(entry) ? c.operand(entry) : null);
  }
}
