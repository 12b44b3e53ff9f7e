package sfp.internal.read;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of text that the {@link Lexer} does not divide, or a pair of brackets with their content.
 *
 * @param spaced whether a space or the start of the line comes before it
 * @param small the value, if this is a plain integer of up to 18 digits
 */
record Token(
    Kind kind, String text, boolean spaced, @Nullable BigInteger small, @Nullable Group group) {
  enum Kind {
    NUMBER,
    WORD,
    /** Words in quotes, or a cell of a table. */
    TEXT,
    SIGN,
    OPEN,
    CLOSE,
    GROUP
  }

  static final Token END = sign("");
  static final Token NEWLINE = sign("\n");
  static final Token COMMA = of(Kind.SIGN, ",", false);
  static final Token COLON = of(Kind.SIGN, ":", false);

  /** Ends a collection of points that has no brackets of its own, as in Sage. */
  static final Token BREAK = sign("¶");

  static Token of(Kind kind, String text, boolean spaced) {
    BigInteger small = kind == Kind.NUMBER ? Numbers.small(text) : null;
    return new Token(kind, text, spaced, small, null);
  }

  static Token sign(String text) {
    return of(Kind.SIGN, text, true);
  }

  static Token of(Group group, boolean spaced) {
    return new Token(Kind.GROUP, "", spaced, null, group);
  }

  /** Returns a value of a structured file, which may hold a number in quotes. */
  static Token cell(String text) {
    String word = text.strip();
    BigInteger small = Numbers.small(word);
    boolean number = small != null || Numbers.isNumber(word);
    return new Token(number ? Kind.NUMBER : Kind.TEXT, number ? word : text, true, small, null);
  }

  /** Returns a token of a list, or {@link #END} outside it. */
  static Token at(List<Token> tokens, int index) {
    return index < 0 || index >= tokens.size() ? END : tokens.get(index);
  }

  /** Spells the start of some tokens, for a message. */
  static String spell(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size() && text.length() < Limits.LOOK_AHEAD; i++) {
      Token token = tokens.get(i);
      text.append(token.spaced && i > 0 ? " " : "");
      text.append(token.group == null ? token.text.strip() : token.group.toString());
    }
    return text.toString();
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  /** Returns whether this is one of some signs of one character. */
  boolean isAny(String signs) {
    return kind == Kind.SIGN && text.length() == 1 && signs.indexOf(text.charAt(0)) >= 0;
  }

  boolean isWord() {
    return kind == Kind.WORD;
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  boolean opens() {
    return kind == Kind.OPEN || kind == Kind.GROUP;
  }

  boolean isWordy() {
    return (kind == Kind.WORD || kind == Kind.TEXT) && Vocabulary.isWordy(text);
  }

  boolean matches(String pattern) {
    return Regex.matches(text, pattern);
  }
}
