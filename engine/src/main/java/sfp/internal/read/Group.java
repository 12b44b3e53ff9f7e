package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A pair of brackets and the tokens in them. A node of JSON or XML is one too, as is a record. */
final class Group {
  private static final String OPENERS = "[{(<";
  private static final String CLOSERS = "]})>";

  final Place place;
  final char opener;

  /** Whether the brackets follow a name directly, as those of a function do. */
  final boolean call;

  /** Whether this is part of a structured file, whose keys and texts are exact. */
  final boolean structured;

  final List<Token> content = new ArrayList<>();

  /** How deep brackets are nested here: 1 for a point, and 2 for a list of points. */
  int height = 1;

  /** How many items here are high enough to be polytopes. */
  int records;

  /** Whether there is a word, at any depth. */
  boolean hasWords;

  /** Whether an item here is a point without a name. */
  boolean holdsRows;

  /** What is wrong with the brackets, or empty. */
  String flaw = "";

  /** What the content came to, so that nothing is worked out twice. */
  @Nullable List<Item> items;

  @Nullable Value value;

  Group(Place place, char opener, boolean call, boolean structured) {
    this.place = place;
    this.opener = opener;
    this.call = call;
    this.structured = structured;
  }

  /** Returns the bracket that another one closes. */
  static char opener(Token closer) {
    return OPENERS.charAt(CLOSERS.indexOf(closer.text()));
  }

  static char closer(char opener) {
    return CLOSERS.charAt(OPENERS.indexOf(opener));
  }

  void reject(String cause) {
    flaw = flaw.isEmpty() ? cause : flaw;
  }

  Token last() {
    return Token.at(content, content.size() - 1);
  }

  boolean has(Predicate<Token> test) {
    return content.stream().anyMatch(test);
  }

  /** Returns whether the brackets are never closed. */
  boolean isCutShort() {
    return flaw.startsWith("this");
  }

  @Override
  public String toString() {
    return opener + Token.spell(content) + closer(opener);
  }
}
