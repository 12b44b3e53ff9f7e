package sfp.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sfp.SfpException;

/**
 * One word of an expression.
 *
 * @param text its one canonical spelling: lower case, one of its synonyms, a text in single quotes
 * @param position where it starts, from 0
 */
record Token(Kind kind, String text, int position) {
  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SYMBOL,
    END
  }

  private static final Pattern WORD =
      Pattern.compile(
          "([0-9]+(?:\\.[0-9]+)?(?:[eE][-+]?[0-9]{1,4})?)"
              + "|([\\p{L}_][\\p{L}0-9_]*)"
              + "|('[ -&(-~]*'|\"[ !#-&(-~]*\")"
              + "|(\\*\\*|//|&&|\\|\\||[<>=!]=|<>|[-+*/%^<>=!&|()\\[\\],\\u2212\\u2260\\u2264\\u2265])");

  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("&&", "and"),
          Map.entry("&", "and"),
          Map.entry("||", "or"),
          Map.entry("|", "or"),
          Map.entry("!", "not"),
          Map.entry("=", "=="),
          Map.entry("<>", "!="),
          Map.entry("**", "^"),
          Map.entry("−", "-"),
          Map.entry("≠", "!="),
          Map.entry("≤", "<="),
          Map.entry("≥", ">="));

  /** Splits an expression; the last token is its end. */
  static List<Token> split(String source) {
    List<Token> tokens = new ArrayList<>();
    Matcher word = WORD.matcher(source);
    int at = 0;
    while (at < source.length()) {
      char next = source.charAt(at);
      if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
        at++;
      } else if (word.region(at, source.length()).lookingAt()) {
        tokens.add(of(word));
        at = word.end();
      } else if (next == '\'' || next == '"') {
        throw error("the quote is not closed, or its text is not plain ASCII", at);
      } else {
        throw error("unexpected '" + Character.toString(source.codePointAt(at)) + "'", at);
      }
    }
    tokens.add(new Token(Kind.END, "", source.length()));
    return tokens;
  }

  /** Returns the tokens' canonical spellings with blanks between them. */
  static String join(List<Token> tokens) {
    return tokens.stream().map(Token::text).collect(Collectors.joining(" ")).strip();
  }

  private static Token of(Matcher word) {
    String text = word.group().toLowerCase(Locale.ROOT);
    if (word.group(3) != null) {
      String inner = text.substring(1, text.length() - 1).replace(" ", "");
      return new Token(Kind.TEXT, "'" + inner + "'", word.start());
    }
    Kind kind =
        word.group(1) != null ? Kind.NUMBER : word.group(2) != null ? Kind.NAME : Kind.SYMBOL;
    return new Token(kind, SYNONYMS.getOrDefault(text, text), word.start());
  }

  /** Returns a failure at this token. */
  SfpException error(String message) {
    return kind == Kind.END
        ? new SfpException("at the end of the expression: " + message)
        : error(message, position);
  }

  private static SfpException error(String message, int position) {
    return new SfpException("at character " + (position + 1) + " of the expression: " + message);
  }
}
