package sfp.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Token.Kind;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Item;

/** Finds the statements that change a matrix in a variable, after which its literal is not it. */
final class Variables {
  private static final Pattern MUTATOR =
      Pattern.compile(
          "(?i)(append|prepend|extend|insert|pop|push|remove|clear|add|discard|update|del|delete|unbind|exclude|include|shift|unshift|splice|resize|rescale|setrow|set_\\w+|prune)(_\\w+|to|from|set)?|\\w+!");

  private Variables() {}

  /**
   * Gives a problem to the record in a variable that an item changes, and tells if there is one.
   */
  static boolean change(Item item, @Nullable Item next, Item before, Scope scope, Collector out) {
    List<Token> tokens = item.tokens();
    String first = Token.at(tokens, 0).text();
    boolean assigns =
        tokens.size() > 1
            && ((next != null && next.before() == '=')
                || (tokens.get(1).kind() == Kind.SIGN && Token.at(tokens, 2).is("=")));
    boolean deletes = before.word().equals("del");
    String name =
        assigns || deletes
            ? first
            : !(item.value() instanceof Found) && mentions(tokens, item.key())
                ? item.key()
                : mutated(tokens);
    if (name.isEmpty() || !(scope.get(name) instanceof Found found)) {
      return false;
    }
    String cause = Calls.unread((item.key().isEmpty() ? "" : item.key() + " = ") + item.text());
    out.spoil(found.entries().get(0), scope.place, cause);
    scope.define(name, Calls.spoil(found, cause));
    return true;
  }

  static boolean mentions(List<Token> tokens, String name) {
    return !name.isEmpty()
        && tokens.stream()
            .anyMatch(
                t ->
                    t.group() == null
                        ? t.kind() == Kind.WORD && t.text().equals(name)
                        : mentions(t.group().content, name));
  }

  /** Returns the name in a call such as {@code V.pop()} or {@code push!(V, w)}, or nothing. */
  private static String mutated(List<Token> tokens) {
    for (int i = 0; i < tokens.size() && tokens.size() > 1; i++) {
      Group group = tokens.get(i).group();
      if (group != null && group.call && MUTATOR.matcher(tokens.get(i - 1).text()).matches()) {
        boolean method = Token.at(tokens, i - 2).is(".");
        return (method ? tokens.stream() : group.content.stream())
            .filter(t -> t.kind() == Kind.WORD)
            .map(Token::text)
            .findFirst()
            .orElse("");
      }
    }
    return "";
  }
}
