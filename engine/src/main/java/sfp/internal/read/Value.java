package sfp.internal.read;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Token.Kind;

/** What an expression comes to. A name that is not yet looked up is a {@link Formula}. */
sealed interface Value
    permits Value.Scalar,
        Value.Rows,
        Value.Found,
        Value.Comparisons,
        Value.Text,
        Value.Other,
        Formula {
  /**
   * A number as it is written.
   *
   * @param both whether ± stands before it
   */
  record Scalar(Token token, boolean both) implements Value {}

  /** One point, or several after ±. */
  record Rows(List<Row> rows) implements Value {}

  /** One matrix or record, or a list of them. */
  record Found(List<Entry> entries) implements Value {
    Found(Entry entry) {
      this(List.of(entry));
    }

    Found map(UnaryOperator<Entry> change) {
      return new Found(entries.stream().map(change).toList());
    }
  }

  /** Equations or inequalities. */
  record Comparisons(List<Comparison> all) implements Value {}

  /** Words in quotes. In a structured file they may hold a polytope. */
  record Text(String text) implements Value {}

  /** Anything that gives no point. */
  enum Other implements Value {
    UNKNOWN,
    EMPTY_LIST,
    /** An object with no polytope in it. */
    BARREN
  }

  /**
   * An equation or an inequality.
   *
   * @param left null if a side cannot be read
   */
  record Comparison(@Nullable Formula left, String sign, @Nullable Formula right, String text) {}

  /**
   * One expression of a list or a sentence.
   *
   * @param before the separator before it: one of {@code ;,|}, a line break, ¶ or a space
   * @param key the name or label that is given to it, or empty
   * @param assigned whether an equals sign follows the key
   */
  record Item(char before, String key, boolean assigned, Value value, List<Token> tokens) {
    String text() {
      return Token.spell(tokens);
    }

    /** Returns the word that this is, or empty. */
    String word() {
      return tokens.size() == 1 && tokens.get(0).kind() == Kind.WORD ? tokens.get(0).text() : "";
    }

    Item with(Value other) {
      return new Item(before, key, assigned, other, tokens);
    }
  }
}
