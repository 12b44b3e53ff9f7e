package sfp.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import sfp.internal.read.Value.Found;

/** Finds the statements that change a matrix in a variable, after which its literal is not it. */
final class Variables {
  private static final Pattern MUTATOR =
      Pattern.compile(
          "(?i)(append|prepend|extend|insert|pop|push|remove|clear|add|discard|del|delete|unbind"
              + "|exclude|include|shift|unshift|splice|resize|rescale|setrow|fill|put|prune)"
              + "(_\\w+|to|from|set)?|set_\\w+|\\w*update|\\w+!");

  private Variables() {}

  /**
   * Takes out of a statement each part that changes a variable, and gives that record a problem.
   */
  static boolean takeChanges(Group statement, Scope scope, Collector out) {
    List<Token> tokens = statement.content;
    int size = tokens.size();
    for (int from = 0, to = 0; to < tokens.size() && !scope.isEmpty(); from = to) {
      do {
        to++;
      } while (to < tokens.size() && !tokens.get(to - 1).is(";"));
      List<Token> part = tokens.subList(from, to);
      String name = changed(part, false, scope);
      if (!name.isEmpty()) {
        spoil(name, Token.spell(part), scope, out);
        part.clear();
        to = from;
      }
    }
    return tokens.size() < size;
  }

  /** Gives a problem to the records in a variable, which some text changes. */
  static void spoil(String name, String text, Scope scope, Collector out) {
    if (scope.get(name) instanceof Found found) {
      found.all().forEach(entry -> out.spoil(entry.source(), scope.place, Calls.unread(text)));
      scope.define(name, Value.Other.UNKNOWN);
    }
  }

  static boolean mentions(List<Token> tokens, String name) {
    return tokens.stream()
        .anyMatch(
            t ->
                t.group() == null
                    ? t.isWord() && t.text().equals(name)
                    : t.group().hasWords && mentions(t.group().content, name));
  }

  /**
   * Returns the name of a variable that some tokens change, or nothing.
   *
   * @param given whether they are the arguments of a function that changes its first
   */
  private static String changed(List<Token> tokens, boolean given, Scope scope) {
    String name = "";
    for (int i = 0; i < tokens.size() && name.isEmpty(); i++) {
      Group group = tokens.get(i).group();
      String before = Token.at(tokens, i - (Token.at(tokens, i - 1).is("@") ? 2 : 1)).text();
      if (group != null && group.hasWords) {
        boolean function = group.call && !Token.at(tokens, i - 2).is(".");
        name = changed(group.content, function && MUTATOR.matcher(before).matches(), scope);
      } else if (tokens.get(i).isWord() && !before.equals(".")) {
        boolean taken =
            (given && i < 2 && !before.equals(","))
                || before.equals("~")
                || (MUTATOR.matcher(before).matches()
                    && (before.equals("push") || Token.at(tokens, i - 1).is("@")))
                || (before.equals("del") && Token.at(tokens, i + 1).group() != null);
        name = target(tokens.subList(i, tokens.size()), taken, scope);
        name =
            name.isEmpty() && (i == 0 || before.equals("*"))
                ? unpacked(tokens.subList(i, tokens.size()), scope)
                : name;
      }
    }
    return name;
  }

  /** Follows the indices and methods after a name, as in {@code V[0].pop()}, to see a change. */
  private static String target(List<Token> tokens, boolean taken, Scope scope) {
    String name = "";
    boolean indexed = false;
    boolean changes = taken;
    int end = 1;
    for (int step = 1; step > 0 && end < Limits.NESTING; end += step) {
      Token next = Token.at(tokens, end);
      boolean method = next.is(".") && Token.at(tokens, end + 1).isWord();
      boolean index =
          next.group() != null && (next.group().opener == '[' || next.group().height == 1);
      step =
          next.spaced() && (!method || Token.at(tokens, end + 1).spaced())
              ? 0
              : method ? 2 : index ? 1 : 0;
      String path = Token.spell(tokens.subList(0, end));
      // A list of polytopes may grow.
      if (scope.get(path) instanceof Found found && (found.all().size() == 1 || step == 1)) {
        name = path;
        indexed = step == 1;
      }
      indexed &= step < 2;
      changes |=
          !name.isEmpty() && step == 2 && MUTATOR.matcher(tokens.get(end + 1).text()).matches();
    }
    if (name.isEmpty()) {
      return "";
    }
    String rest = Token.spell(tokens.subList(end, tokens.size())).strip();
    changes |=
        (indexed && rest.startsWith("="))
            || Regex.matches(rest, "([-+*/|@%^.]{1,2}|cat|join|diff)=.*|(<<|<≤|>≥).+|\\+\\+;?");
    return changes ? name : "";
  }

  /** Returns the variable that gets a part of itself, as in {@code V, w = V[:3], V[3]}. */
  private static String unpacked(List<Token> tokens, Scope scope) {
    String name = tokens.get(0).text();
    boolean several =
        scope.get(name) instanceof Found
            && Regex.matches(Token.spell(tokens), "\\w+(, *\\w+)+ *=.*");
    return several && mentions(tokens.subList(1, tokens.size()), name) ? name : "";
  }
}
