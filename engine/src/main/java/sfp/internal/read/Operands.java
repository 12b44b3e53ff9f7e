package sfp.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;

/**
 * Tells whether data in a statement is the operand of something that the {@link Expression} does
 * not know, from the items on either side of it. The same words and signs may be a label or prose.
 */
final class Operands {
  private static final String OPERAND = " ?([\\w.]++([(\\[].*)?|[(\\[{].*)";

  /** An operator with its right operand, anywhere, and in an assignment. */
  private static final Pattern TAIL = Pattern.compile("([<>≤≥] ?){1,2}" + OPERAND + "|mod \\w+");

  private static final Pattern ASSIGNED_TAIL = Pattern.compile("(or|and|xor|div|rem) " + OPERAND);

  /** An operator after its left operand, in an assignment. */
  private static final Pattern HEAD = Pattern.compile(".*[@?!]|.+ (or|and|xor|else)|\\w+ \\.");

  /** The most items that are looked at on either side. */
  private static final int REACH = 5;

  private Operands() {}

  /** Returns the text of the operation that the item at an index is part of, or nothing. */
  static String operation(List<Item> items, int index, Value value, Line line) {
    String text = line.text().length() > Limits.SENTENCE ? "" : line.text();
    Item item = items.get(index).with(value);
    int from = index;
    while (from > 0 && from > index - REACH && isJoined(items.get(from))) {
      from--;
    }
    int to = index + 1;
    while (to < index + REACH && isJoined(Item.at(items, to))) {
      to++;
    }
    boolean operand =
        isFactor(Item.at(items, index - 1), item, text)
            || (item.value() instanceof Found
                && isOperand(items.subList(from, to), index - from, from == 0, text));
    return operand ? spell(items.subList(from, to)) : "";
  }

  private static boolean isJoined(Item item) {
    return " |:".indexOf(item.before()) >= 0 && (!item.isKeyed() || item.before() == ':');
  }

  private static String spell(List<Item> items) {
    StringBuilder text = new StringBuilder();
    for (Item item : items) {
      text.append(text.isEmpty() ? "" : item.before() == ' ' ? " " : " " + item.before() + " ");
      text.append(item.text());
    }
    return text.toString();
  }

  /** In {@code id = 7 [...]} the key names no variable, and the number is a label. */
  private static boolean isAssigned(Item item) {
    return item.assigned()
        && (Regex.matches(item.key(), "\\p{Lu}|Delta|[uvw]|\\p{L}_?[0-9]+")
            || Role.of(item.key()).givesPolytope());
  }

  /** Returns whether what stands before some data is a factor or a function. */
  private static boolean isFactor(Item before, Item item, String line) {
    boolean function =
        item.value() instanceof Found
            && Regex.matches(before.word(), "\\p{Ll}.*")
            && Role.of(before.word()) == Role.NONE;
    return item.before() == ' '
        && !item.isKeyed()
        && ((isAssigned(before) && (function || before.value() instanceof Scalar))
            || before.matches(item.value() instanceof Found ? "@" : "[*/^@]|\\.\\.\\.")
            || (item.value() instanceof Rows
                && before.matches("\\?")
                && !Regex.finds(line, "\\p{L}{3}\\?"))
            || (before.matches("[dt]?frac[0-9]+|[0-9]+/[0-9]+") && line.contains("frac")));
  }

  /** Looks at a matrix among the items that no comma or key parts from it. */
  private static boolean isOperand(List<Item> clause, int index, boolean first, String line) {
    Item item = clause.get(index);
    Item next = Item.at(clause, index + 1);
    boolean code = clause.get(0).assigned() && (first || clause.get(0).before() == ';');
    // Between the cells of a table, a bar or an ampersand is no operator.
    boolean bars = code && !Regex.finds(line, "^\\s*+\\||\\\\");
    boolean joins =
        next.before() == '|'
            ? bars && (!next.word().isEmpty() || next.group() != null)
            : next.before() == ' '
                && (TAIL.matcher(tail(clause, index)).matches()
                    || (code
                        && clause.stream().filter(other -> other.value().hasData()).count() < 2
                        && ASSIGNED_TAIL.matcher(tail(clause, index)).matches()));
    return joins
        || (index > 0
            && code
            && (item.before() == '|'
                ? bars && isAssigned(clause.get(0)) && item.text().startsWith("{")
                : item.before() == ' '
                    && !Item.at(clause, 0).value().hasData()
                    && HEAD.matcher(spell(clause.subList(0, index))).matches()));
  }

  private static String tail(List<Item> clause, int index) {
    return spell(clause.subList(index + 1, clause.size()));
  }
}
