package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sfp.internal.read.Token.Kind;

/**
 * The grammar of brackets: nests tokens into {@link Group}s, and passes on each statement when its
 * brackets are closed. A long list of polytopes is passed on in pieces, each within the brackets
 * and after the words that the list has, so it may have any length.
 */
final class Brackets {
  /** A list with this many polytopes is no part of one record. */
  private static final int PIECE = 200;

  /** The memory of a group, in tokens. */
  private static final int GROUP_SIZE = 12;

  private final Consumer<Group> out;
  private final boolean structured;

  /** The statement, and then the brackets that are open in it. */
  private final List<Group> open = new ArrayList<>();

  private Group current;
  private long size;

  /** Whether brackets have been given up, so that stray ones may be left of them. */
  private boolean damaged;

  Brackets(boolean structured, Consumer<Group> out) {
    this.structured = structured;
    this.out = out;
    current = new Group(Line.NONE.place(), '(', false, structured);
  }

  /** Returns how many brackets are open. */
  int depth() {
    return Math.max(0, open.size() - 1);
  }

  boolean isIdle() {
    return open.isEmpty();
  }

  /** Takes a line of free text, and ends the statement if nothing in it says that more follows. */
  void add(Line line, Lookahead lines) {
    if (depth() > 0 && startsList(line)) {
      giveUpRows();
    }
    for (Token token : line.tokens()) {
      if (token.isWord() && open.size() == 1 && current.last().is(";") && definesMatrix()) {
        end(); // what follows may use a variable of this statement
      }
      if (token.opens() && depth() == Limits.NESTING) {
        refuse(line.place(), Limits.TOO_DEEP);
        return;
      } else if (token.kind() == Kind.CLOSE) {
        close(token, line.place());
      } else if (depth() > 0
          && (token.small() != null || (token.is(",") && current.height == 1))
          && size < Limits.TOKENS) {
        current.content.add(token);
        size++;
      } else if (!token.is("\t") && !add(token, line.place())) {
        return;
      }
    }
    // A sentence may leave a parenthesis open.
    while (depth() > 0
        && current.opener == '('
        && !current.call
        && current.height == 1
        && current.place.equals(line.place())
        && current.has(Token::isWordy)) {
      close();
    }
    if (depth() > 0) {
      add(Token.NEWLINE, line.place());
    } else if (!isIdle() && !continues(lines)) {
      end();
    }
  }

  /** Returns whether the statement gives a name to something that is no single point. */
  private boolean definesMatrix() {
    Group last = Token.at(current.content, current.content.size() - 2).group();
    boolean point =
        last == null
            ? Regex.matches(Token.spell(current.content), ".*(\\be_?[0-9]|\\+).*")
            : last.height == 1 && !last.call && !last.has(t -> t.is(";") || t.isWord());
    return current.height > 2 || (Token.at(current.content, 1).is("=") && !point);
  }

  private boolean continues(Lookahead lines) {
    Token last = current.last();
    boolean polynomial =
        current.content.size() > 1
            && current.content.size() < Limits.SENTENCE
            && !last.isAny(":.")
            && current.has(token -> token.isAny("^/"));
    Line next = last.group() == null && !last.isAny("+-∪") && !polynomial ? null : lines.peek(0);
    if (next == null || next.typed()) {
      return false;
    } else if (polynomial
        && next.token(0).matches("[-+].*")
        && next.has(t -> t.isAny("^/") || t.isWord())
        && !next.has(t -> t.isWordy() || t.isAny("≤≥=") || (t.opens() && t.spaced()))) {
      return true;
    } else if (last.group() == null) {
      return last.isAny("+-∪") && current.content.size() > 1 && !next.isBlank();
    }
    Token second = next.token(1);
    return next.token(0).is(".")
        ? second.isWord() && !second.spaced()
        : next.token(0).isAny("+∪") && second.opens() && current.height > 2;
  }

  /** Takes a token that is no closing bracket, and returns false if that passed the limit. */
  boolean add(Token token, Place place) {
    if (open.isEmpty()) {
      push(new Group(place, '(', false, structured));
    }
    if (current.records >= PIECE
        && (current.last().isAny(",\n")
            || (depth() == 0
                && current.last().group() != null
                && token.opens()
                && token.spaced()))) {
      passPiece();
    }
    Group literal = token.group();
    if (literal != null) {
      current.content.add(token);
      push(literal);
      close();
      size += literal.value instanceof Value.Found found ? found.first().size() : 0;
    } else if (token.opens()) {
      boolean call = !token.spaced() && current.last().isWord();
      Group group = new Group(place, token.text().charAt(0), call, structured);
      current.content.add(Token.of(group, token.spaced()));
      push(group);
      size += GROUP_SIZE;
    } else {
      current.content.add(token);
      current.hasWords |= token.isWord();
    }
    if (++size > Limits.TOKENS && structured) {
      throw place.error(Matrix.TOO_MANY);
    } else if (size > Limits.TOKENS) {
      refuse(place, Matrix.TOO_MANY);
    }
    return !isIdle();
  }

  /** Takes a value or an opening bracket of a structured file. The key may be empty. */
  void addItem(String key, Token token, Place place) {
    if (depth() > 0 && !current.content.isEmpty()) {
      add(Token.COMMA, place);
    }
    if (!key.isEmpty()) {
      add(Token.of(Kind.TEXT, key, true), place);
      add(Token.COLON, place);
    }
    add(token, place);
  }

  /** Closes the innermost brackets. */
  void close() {
    Group group = open.remove(open.size() - 1);
    current = open.get(open.size() - 1);
    current.hasWords |= group.hasWords;
    current.height = Math.max(current.height, group.height + (current.call ? 0 : 1));
    current.records +=
        group.height > 1
                || (group.content.isEmpty() && !structured)
                || (structured && group.opener == '{' && current.records > 0)
            ? 1
            : 0;
    current.holdsRows |=
        group.height == 1
            && !group.call
            && !Token.at(current.content, current.content.size() - 2).isAny(":=");
  }

  private void close(Token closer, Place place) {
    char opener = Group.opener(closer);
    if (depth() == 0) {
      if (!damaged || !isIdle()) {
        add(closer, place);
      }
      return;
    }
    Group group = current;
    close();
    if (group.opener != opener) {
      String opened = "'" + group.opener + "' on line " + group.place.line();
      group.reject("'" + closer.text() + "' does not close the " + opened);
      if (depth() > 0 && current.opener == opener) {
        close();
      }
    }
  }

  private void push(Group group) {
    open.add(group);
    current = group;
  }

  /** Returns whether a line has a list of points, which cannot be part of another. */
  private static boolean startsList(Line line) {
    for (int i = 0; i < Math.min(line.tokens().size(), Limits.NESTING); i++) {
      boolean call = line.token(i - 1).isWord() && line.token(i).text().equals("(");
      if (line.token(i).group() != null
          || (line.token(i).opens() && !call && line.token(i + 1).group() != null)) {
        return !line.token(i).text().equals("(");
      } else if (line.token(i).opens() && !call && line.token(i + 1).opens()) {
        // A stray bracket starts none.
        String inner = line.token(i + 1).text();
        Optional<Token> closer =
            line.tokens().stream().skip(i).filter(t -> t.kind() == Kind.CLOSE).findFirst();
        return closer.stream().allMatch(t -> Group.opener(t) == inner.charAt(0))
            && !(line.token(i).text() + inner).equals("([");
      }
    }
    return false;
  }

  /** Closes a list of points that was left open, with the brackets that began on its line. */
  private void giveUpRows() {
    int depth = depth();
    Token last = Token.at(current.content, current.content.size() - 2);
    boolean cut = current.height == 1 && last.isNumber() && !current.has(Token::isWordy);
    while (depth > 0 && !cut) {
      Group group = open.get(depth);
      cut = group.holdsRows && !group.call && group.records == 0 && !group.has(Token::isWordy);
      depth -= cut ? 0 : 1;
    }
    if (depth > 0) {
      Place start = open.get(depth).place;
      while (depth() >= depth || (depth() > 0 && current.place.equals(start))) {
        current.reject("this '" + current.opener + "' is never closed; is a bracket missing?");
        close();
      }
      damaged = true;
      if (depth() == 0) {
        end();
      }
    }
  }

  /** Passes on all so far, and keeps the open brackets with the words that stand before each. */
  private void passPiece() {
    List<Group> above = List.copyOf(open);
    while (depth() > 0) {
      close();
    }
    end();
    for (int depth = 0; depth < above.size(); depth++) {
      Group old = above.get(depth);
      Group group = new Group(old.place, old.opener, old.call, structured);
      if (depth > 0) {
        List<Token> outer = above.get(depth - 1).content;
        int start = outer.size() - 1;
        while (start > 0
            && !outer.get(start - 1).isAny(",;\n")
            && outer.get(start - 1).group() == null) {
          start--;
        }
        current.content.addAll(outer.subList(start, outer.size() - 1));
        current.content.add(Token.of(group, above.get(depth - 1).last().spaced()));
      }
      push(group);
    }
  }

  /** Gives up a statement that is past a limit. */
  private void refuse(Place place, String cause) {
    open.clear();
    push(new Group(place, '(', false, structured));
    current.reject(cause);
    end();
    damaged = true;
  }

  /**
   * Ends the statement after a fault in a structured file, and keeps the records that are whole.
   */
  void abandon() {
    while (depth() > 0) {
      Group broken = current;
      // Keys go, and so do the matrices that are part of the broken record.
      boolean list = broken.height > 3 && broken.opener == '[';
      broken.content.removeIf(
          t -> t.group() == null || (t.group().height < 3 && !(list && t.group().opener == '{')));
      close();
      if (broken.content.isEmpty()) {
        current.content.remove(current.content.size() - 1);
      }
    }
    end();
  }

  /** Ends the statement. Brackets that are still open have that as their flaw. */
  void end() {
    while (depth() > 0) {
      boolean excused = damaged && depth() == 1 && !current.holdsRows;
      current.reject(excused ? "" : "this '" + current.opener + "' is never closed");
      close();
    }
    if (!isIdle()) {
      open.clear();
      size = 0;
      out.accept(current);
    }
  }
}
