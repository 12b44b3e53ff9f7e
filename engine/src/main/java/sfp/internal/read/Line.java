package sfp.internal.read;

import java.util.List;

/**
 * One line of input, with plain minus signs and spaces.
 *
 * @param tokens none until the {@link Lexer} has seen it
 * @param typed whether it was typed at a prompt
 */
record Line(Place place, String text, List<Token> tokens, boolean typed) {
  Line(Place place, String text) {
    this(place, text, List.of(), false);
  }

  boolean isBlank() {
    return text.isBlank();
  }

  Token token(int index) {
    return Token.at(tokens, index);
  }
}
