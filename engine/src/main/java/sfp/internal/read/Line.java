package sfp.internal.read;

import java.util.List;
import java.util.function.Predicate;

/**
 * One line of input, with plain minus signs and spaces.
 *
 * @param tokens none until the {@link Lexer} has seen it
 * @param typed whether it was typed at a prompt
 */
record Line(Place place, String text, List<Token> tokens, boolean typed) {
  static final Line NONE = new Line(new Place("", 0), "");

  Line(Place place, String text) {
    this(place, text, List.of(), false);
  }

  boolean isBlank() {
    return text.isBlank();
  }

  Token token(int index) {
    return Token.at(tokens, index);
  }

  Token last() {
    return token(tokens.size() - 1);
  }

  boolean has(Predicate<Token> test) {
    return tokens.stream().anyMatch(test);
  }

  /** Returns the start of the line, for a message. */
  String quoted() {
    return Place.quote(text.strip());
  }

  boolean matches(String pattern) {
    return Regex.matches(text, pattern);
  }
}
