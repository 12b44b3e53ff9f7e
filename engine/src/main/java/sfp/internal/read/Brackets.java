package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Vocabulary.Term;

/**
 * Finds the points and matrices in nested brackets of any kind, a line at a time. Words outside a
 * list of points are passed over, once the {@link Vocabulary} has seen them; within one they are a
 * flaw. Points outside any list go to the {@link Table}.
 */
final class Brackets {
  private static final String OPENERS = "[{(";
  private static final String CLOSERS = "]})";
  private static final Pattern ARITHMETIC = Pattern.compile("[+*/]|[0-9./]++\\*.*|[*/][0-9].*");

  /** What stands before the name of a function. */
  private static final Pattern QUALIFIER = Pattern.compile("^(.*[.*]|[-±])");

  private final Table table;
  private final Collector out;
  private final Notes notes;
  private final List<Group> open = new ArrayList<>();

  private Line line = new Line(new Place("", 0), "");
  private boolean sums;
  private boolean sentence;
  private boolean found;

  /** The last line at which a broken record was reported. */
  private @Nullable Line reported;

  private int looseRows;

  /** What the words of the current item say so far. */
  private Term term = Term.NONE;

  /** The last word, until it is known whether it is a name, a function or a stray. */
  private String word = "";

  private int wordEnd;

  /** The name that the current item is assigned to, or empty. */
  private String variable = "";

  Brackets(Table table, Collector out, Notes notes) {
    this.table = table;
    this.out = out;
    this.notes = notes;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /**
   * Reads a line.
   *
   * @param heading what the text above says of the first matrix outside all brackets
   * @return whether the line was part of a list, and not only text
   */
  boolean read(Line next, Term heading) {
    line = next;
    found = isOpen();
    sentence = false;
    looseRows = 0;
    String text = line.text();
    sums = Formulas.hasSums(text);
    if (!isOpen()) {
      term = heading;
      variable = "";
    }
    word = "";
    for (int at = 0; at < text.length(); ) {
      at = step(text, at);
    }
    endLine(text);
    return found || isOpen();
  }

  private int step(String text, int at) {
    char c = text.charAt(at);
    Group group = current();
    switch (c) {
      case ' ', '\t', '"', '\'', '|' -> {}
      case ',', ';' -> {
        endItem();
        if (group != null && c == ',') {
          group.addComma();
        } else if (group != null) {
          group.addSemicolon(line.place());
        } else if (c == ';' && looseRows == 0) {
          term = Term.NONE;
        }
      }
      case '=', ':' -> {
        sentence = true;
        variable = word.isEmpty() ? variable.isEmpty() ? "=" : variable : word;
        word = "";
        return Script.charAt(text, at + 1) == '>' ? at + 2 : at + 1;
      }
      case '[', '{', '(' -> {
        return open(c, at) ? at + 1 : text.length();
      }
      case ']', '}', ')' -> close(c);
      default -> {
        return readWord(text, at);
      }
    }
    return at + 1;
  }

  private @Nullable Group current() {
    return open.isEmpty() ? null : open.get(open.size() - 1);
  }

  private int readWord(String text, int start) {
    Formulas.Sum sum = sums ? Formulas.sumAt(line, start) : null;
    if (sum != null && !sum.rows().isEmpty()) {
      addRows(sum.rows(), word, term, !variable.isEmpty());
      word = "";
      return sum.end();
    }
    int end = start + 1;
    while (end < text.length() && !endsWord(text.charAt(end))) {
      end++;
    }
    Group group = current();
    BigInteger small = Numbers.small(text, start, end);
    String next = small == null ? text.substring(start, end) : "";
    boolean isKey = Script.charAt(text, end + (Script.charAt(text, end) == '"' ? 1 : 0)) == ':';
    if (!isKey
        && (small != null || (next.length() > 1 && Numbers.isNumber(next.replace('±', '+'))))) {
      if (group != null && variable.isEmpty()) {
        strayWord();
        group.addNumber(small, next, line.place());
      } else if (group != null) {
        group.addOption();
      } else if (next.equals("...")) {
        table.reject(line.place(), Numbers.notAnInteger(next));
      }
      word = "";
      return end;
    }
    if (group != null && !word.isEmpty()) {
      group.addProse(word);
    }
    word = text.substring(start, end);
    wordEnd = end;
    sentence |= Vocabulary.isWordy(word);
    term = term.then(word, Script.charAt(text, end) == '(');
    if (group == null
        && ((sums && Formulas.isUnread(word))
            || (looseRows > 0 && ARITHMETIC.matcher(word).matches()))) {
      table.reject(line.place(), "cannot read " + Place.quote(word) + " as part of a point");
    } else if (word.charAt(0) == '.'
        && CLOSERS.indexOf(Script.charAt(text, start - 1)) >= 0
        && found) {
      applyMethod();
    }
    return end;
  }

  private static boolean endsWord(char c) {
    return switch (c) {
      case ',', ']', '}', ')', '[', '{', '(', ';', ' ', '\t', '"', '\'', '=', ':', '|' -> true;
      default -> false;
    };
  }

  /** Takes a method such as {@code .polar()} that is called on the matrix just read. */
  private void applyMethod() {
    Term method = Vocabulary.of(word, true);
    if (method.role() == Role.NORMAL_FAN || method.role() == Role.EITHER_SIDE) {
      Group group = current();
      out.apply(group == null ? method : group.term.then(word, true), "");
    }
  }

  private void strayWord() {
    Group group = current();
    if (group != null && !word.isEmpty()) {
      if (variable.isEmpty()) {
        group.addStray(word);
      } else {
        group.addOption();
      }
    }
    word = "";
  }

  private void endItem() {
    strayWord();
    Group group = current();
    term = group == null ? term : group.term;
    variable = "";
  }

  private boolean open(char opener, int at) {
    if (open.size() == Limits.NESTING) {
      open.clear();
      report(
          Matrix.broken(line.place(), "brackets are nested past the limit of " + Limits.NESTING));
      return false;
    }
    String prefix = word;
    boolean call =
        wordEnd == at
            && !word.isEmpty()
            && Character.isLetterOrDigit(word.charAt(word.length() - 1));
    String callee = call ? QUALIFIER.matcher(word).replaceFirst("") : "";
    open.add(new Group(line.place(), opener, term, callee, prefix, variable));
    word = "";
    variable = "";
    return true;
  }

  private void close(char closer) {
    strayWord();
    Group group = current();
    if (group == null) {
      closeNothing(closer);
      return;
    }
    char opener = OPENERS.charAt(CLOSERS.indexOf(closer));
    if (group.opener != opener) {
      String opened = "'" + group.opener + "' on line " + group.place.line();
      group.reject("'" + closer + "' does not close the " + opened);
    }
    finish(group);
    Group parent = current();
    if (group.opener != opener && parent != null && parent.opener == opener) {
      parent.reject("a '" + group.opener + "' is never closed");
      finish(parent);
    }
  }

  /** A stray closing bracket is damage, unless it ends a remark or the number of an item. */
  private void closeNothing(char closer) {
    String cause = "'" + closer + "' closes no bracket; is a bracket missing?";
    if (looseRows > 0 && table.reject(line.place(), cause)) {
      return;
    }
    if (closer != ')' && !sentence && !line.equals(reported) && line.text().matches(".*[0-9].*")) {
      report(Matrix.broken(line.place(), cause));
    }
  }

  /** Gives what a group held to the one around it. */
  private void finish(Group group) {
    open.remove(open.size() - 1);
    Group parent = current();
    List<Row> rows = group.closeAsRows();
    Matrix matrix = rows.isEmpty() ? group.closeAsMatrix() : null;
    boolean assigned = !group.variable.isEmpty();
    variable = group.variable;
    term = group.term;
    if (matrix != null) {
      refuseMultiple(matrix, group);
      passOn(matrix, group);
    } else if (!rows.isEmpty() && !isAside(group, parent)) {
      addRows(rows, group.prefix, group.term, assigned);
    } else if (isEmptyList(group, parent)) {
      passOn(Matrix.of(group.place, Matrix.Setting.LIST, List.of()), group);
    } else if (parent != null && (assigned || group.hasPassedOn())) {
      rows.forEach(row -> notes.skipNumbers(row.place(), group.variable + " = " + row));
      parent.addOption();
    } else if (parent != null) {
      parent.addStray(group.callee + group.opener + "...");
    }
    if (parent == null
        && (matrix != null || group.hasPassedOn() || term.role() == Role.NORMAL_FAN)) {
      term = Term.NONE;
    }
  }

  /** Returns whether some numbers are a remark, an argument or a property, and no point. */
  private static boolean isAside(Group group, @Nullable Group parent) {
    if (parent == null) {
      boolean argument =
          group.isCall() && group.term.role() == Role.NONE && !group.callee.equals("array");
      return argument || group.isWordy();
    }
    return parent.opener != '['
        && Vocabulary.isWordy(group.variable)
        && !Vocabulary.namesPoint(group.variable);
  }

  private boolean isEmptyList(Group group, @Nullable Group parent) {
    return group.isEmpty()
        && !group.isFlawed()
        && group.opener != '('
        && group.callee.isEmpty()
        && group.variable.isEmpty()
        && group.term.role() != Role.CONES
        && (parent == null
            ? line.text().strip().length() == 2
            : parent.hasPassedOn() && !parent.isCall());
  }

  /** Takes some points, and the word before them, which may be or start with a sign. */
  private void addRows(List<Row> rows, String prefix, Term named, boolean assigned) {
    boolean signed = prefix.length() == 1 || Character.isLetter(Script.charAt(prefix, 1));
    char sign = signed ? prefix.charAt(0) : ' ';
    for (Row row : rows) {
      if (!prefix.isEmpty() && ARITHMETIC.matcher(prefix).matches()) {
        addRow(
            row.flawed("cannot read " + Place.quote(prefix) + " as part of a point"),
            named,
            assigned);
      } else {
        addRow(sign == '-' ? row.negated() : row, named, assigned);
      }
      if (sign == '±') {
        addRow(row.negated(), named, assigned);
      }
    }
  }

  private void addRow(Row row, Term named, boolean assigned) {
    Group group = current();
    if (group != null) {
      group.addRow(row, assigned);
    } else {
      table.add(row, named, sentence);
      looseRows++;
      found = true;
    }
  }

  /** Passes on a matrix, after any polytope that began around it and was never closed. */
  private void passOn(Matrix matrix, Group group) {
    table.end();
    String name = group.variable;
    for (int depth = 0; depth < open.size(); depth++) {
      Group outer = open.get(depth);
      refuseMultiple(matrix, outer);
      name = depth == 0 && !outer.variable.isEmpty() && outer.isCall() ? outer.variable : name;
      if (outer.awaitsFirstOfVariety()) {
        out.separate();
      }
      Matrix unfinished = outer.passOn();
      if (unfinished != null) {
        report(unfinished);
        open.subList(depth, open.size()).clear();
      }
    }
    found = true;
    if (matrix.height() > 0
        && matrix.rows().get(0).form() == Row.Form.OPEN
        && !matrix.hasNegative()
        && sentence) {
      notes.skipText(line);
    } else {
      out.add(new Entry(matrix, group.term), name);
    }
  }

  private static void refuseMultiple(Matrix matrix, Group around) {
    if (around.prefix.indexOf('*') > 0 && ARITHMETIC.matcher(around.prefix).matches()) {
      matrix.reject(around.place, "cannot read " + Place.quote(around.prefix) + " before a matrix");
    }
  }

  private void report(Matrix broken) {
    table.end();
    out.addWhole(new Entry(broken, Term.NONE));
    found = true;
    reported = line;
  }

  private void endLine(String text) {
    strayWord();
    // A sentence may leave a parenthesis open.
    for (Group last = current();
        last != null
            && last.isEmpty()
            && last.isWordy()
            && last.opener == '('
            && last.callee.isEmpty();
        last = current()) {
      open.remove(open.size() - 1);
    }
    if (looseRows > 1 && !text.matches(".*(,|\\band)[\\s;]*+")) {
      table.gap();
    }
  }

  /** Reports the brackets that are still open at the end of the text. */
  void end() {
    boolean damaged = reported != null;
    Group unclosed = null;
    for (Group group : open) {
      boolean excused =
          group.isEmpty() ? group.isWordy() || damaged : group.hasPassedOn() && damaged;
      unclosed = unclosed == null && !excused ? group : unclosed;
    }
    open.clear();
    if (unclosed != null) {
      report(Matrix.broken(unclosed.place, "this '" + unclosed.opener + "' is never closed"));
    }
  }
}
