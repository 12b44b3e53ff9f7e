package sfp.internal.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.lookup.CatalogueEntry;

/** What a table shows under one heading: a column, or an expression in the columns. Immutable. */
public final class Field {
  /** A word with no operator is a name, so that a slip in it is explained as one. */
  private static final Pattern NAME = Pattern.compile("\\s*+[\\p{L}0-9_]*+\\s*+");

  private final String label;
  private final Type type;
  private final String typeName;
  private final List<Column> columns;
  private final Function<CatalogueEntry, @Nullable Object> function;

  Field(Column column) {
    label = column.label();
    type = column.type();
    typeName = column.typeName();
    columns = List.of(column);
    function = column::value;
  }

  private Field(String expression) {
    List<Token> tokens = Token.split(expression);
    Parser parser = new Parser(tokens);
    Term term = parser.expression();
    label = heading(expression, tokens);
    type = term.type();
    columns = List.copyOf(parser.columns());
    boolean whole = isWhole(tokens, columns);
    String base =
        switch (type.base()) {
          case BOOLEAN -> "boolean";
          case TEXT -> "text";
          case NUMBER -> whole ? "integer" : "fraction";
        };
    typeName = base + (isList() ? "s" : "");
    if (type.base() == Type.Base.TEXT) {
      if (tokens.stream().anyMatch(token -> token.kind() == Token.Kind.TEXT)) {
        // So no text of the user's can become a cell.
        throw new SfpException("an expression whose values are texts cannot hold a quoted text");
      }
      function = entry -> term.formula().at(column -> column.value(entry));
    } else {
      function =
          entry -> {
            Object value = term.formula().at(column -> column.operand(entry));
            return whole ? integers(value) : value;
          };
    }
  }

  /**
   * Returns the field of a column's name or of an expression.
   *
   * @throws SfpException if it is neither
   */
  public static Field of(String text) {
    if (NAME.matcher(text).matches()) {
      return new Field(Column.named(text.strip()));
    }
    try {
      return new Field(text);
    } catch (SfpException e) {
      throw new SfpException("in the column '" + text.strip() + "': " + e.getMessage());
    }
  }

  /**
   * Returns the fields of names as {@link Column#named(List)} reads them, and of expressions.
   *
   * @throws SfpException if there is none, or one is not valid or repeated
   */
  public static List<Field> of(List<String> texts) {
    List<String> names = texts.stream().filter(NAME.asMatchPredicate()).toList();
    List<Column> named = names.isEmpty() && !texts.isEmpty() ? List.of() : Column.named(names);
    long rest = named.size() - names.stream().filter(name -> !isAll(name)).count();
    Iterator<Column> next = named.iterator();
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      if (!names.contains(text)) {
        Field field = of(text);
        if (fields.stream().anyMatch(other -> other.label.equals(field.label))) {
          throw new SfpException("the column " + field.label + " is named twice");
        }
        fields.add(field);
      } else if (!isAll(text)) {
        fields.add(new Field(next.next()));
      } else if (texts.stream().skip(i + 1L).noneMatch(Field::isAll)) {
        for (long k = 0; k < rest; k++) {
          fields.add(new Field(next.next()));
        }
      }
    }
    return List.copyOf(fields);
  }

  private static boolean isAll(String name) {
    return name.strip().equalsIgnoreCase("all");
  }

  /**
   * Keeps the user's spelling if it is ASCII. A spreadsheet takes a leading minus for a formula.
   */
  private static String heading(String expression, List<Token> tokens) {
    String typed = expression.strip().replaceAll("\\s+", " ");
    String text = typed.matches("[ -~]*") ? typed : Token.join(tokens);
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  /** Goes by the form and not by a value, so that a key of JSON has one type in every row. */
  private static boolean isWhole(List<Token> tokens, List<Column> columns) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.text().equals("/")
          || (token.kind() == Token.Kind.NUMBER && !token.text().matches("[0-9e+]+"))
          || (token.text().equals("^") && tokens.get(i + 1).kind() != Token.Kind.NUMBER)) {
        return false;
      }
    }
    return columns.stream().noneMatch(column -> column.typeName().startsWith("fraction"));
  }

  private static @Nullable Object integers(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Field::integers).toList();
    }
    return value instanceof BigFraction number
            && number.getDenominator().abs().equals(BigInteger.ONE)
        ? number.getNumerator().multiply(number.getDenominator())
        : value;
  }

  /** Returns the heading, one line of ASCII that {@link #of(String)} reads as this field. */
  public String label() {
    return label;
  }

  /** Returns one word for what it holds, as {@link Column#typeName} does. */
  public String typeName() {
    return typeName;
  }

  /** Returns the columns that the value rests on. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the value as in a CSV cell, before quoting; empty if it is missing. */
  public String text(CatalogueEntry entry) {
    StringBuilder text = new StringBuilder();
    Cells.append(text, value(entry), false);
    return text.toString();
  }

  boolean isList() {
    return type.depth() > 0;
  }

  @Nullable Object value(CatalogueEntry entry) {
    return function.apply(entry);
  }
}
