package sfp.internal.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One expression of a list or a sentence.
 *
 * @param before the separator before it: one of {@code ,;|:=}, a line break, ¶ or a space
 * @param key the name or label that is given to it, or empty
 * @param assigned whether an equals sign follows the key
 */
record Item(char before, String key, boolean assigned, Value value, List<Token> tokens) {
  /** Stands before the first item and after the last. */
  static final Item NONE = new Item(';', "", false, Value.Other.UNKNOWN, List.of());

  static Item at(List<Item> items, int index) {
    return index < 0 || index >= items.size() ? NONE : items.get(index);
  }

  String text() {
    return Token.spell(tokens);
  }

  /** Returns the word that this is, or empty. */
  String word() {
    return tokens.size() == 1 && tokens.get(0).isWord() ? tokens.get(0).text() : "";
  }

  /** Returns the brackets in which this ends, if it does. */
  @Nullable Group group() {
    return Token.at(tokens, tokens.size() - 1).group();
  }

  boolean isKeyed() {
    return !key.isEmpty();
  }

  boolean namesBasis() {
    return tokens.stream().anyMatch(token -> Vocabulary.index(token.text(), "e") >= 0);
  }

  boolean isWordy() {
    return tokens.stream().anyMatch(Token::isWordy);
  }

  /** Returns whether this is more likely a piece of a formula or a point than a remark. */
  boolean isDebris() {
    String text = text();
    return before != '|'
        && before != ':'
        && (Vocabulary.countWords(text) == 0 || Regex.matches(text, "-?[0-9]+\\*.*"))
        && Regex.matches(text, ".*[-+*/^?@0-9].*|\\.\\.\\.|NaN")
        && !Regex.matches(text, "\\(.*=.*\\)|\\p{Lu}\\w*|\\[[0-9]+\\]");
  }

  Item with(Value other) {
    return new Item(before, key, assigned, other, tokens);
  }

  boolean matches(String pattern) {
    return Regex.matches(text(), pattern);
  }
}
