package sfp.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A type-checked expression. Its value is a Boolean, BigFraction, String or List, or null for a
 * missing one. Anything computed from a missing value is missing, except that {@code and} and
 * {@code or} go by a side that decides them, as in SQL. So a result that is not missing stays the
 * same whatever is put in for the missing values. Immutable.
 *
 * @param height the depth of the tree, which bounds the stack that evaluation needs
 */
record Term(Type type, int height, Formula formula) {
  static final List<String> FUNCTIONS = List.of("abs", "floor", "gcd", "len", "max", "min", "sum");

  private static final int MAX_HEIGHT = 500;

  /** Gives the values of one polytope. */
  @FunctionalInterface
  interface Row {
    @Nullable Object get(Column column);
  }

  /** Computes a value from a row. */
  @FunctionalInterface
  interface Formula {
    @Nullable Object at(Row row);
  }

  private record Constant(Object value) implements Formula {
    @Override
    public Object at(Row row) {
      return value;
    }
  }

  private record Cell(Column column) implements Formula {
    @Override
    public @Nullable Object at(Row row) {
      Object value = row.get(column);
      return value == null ? null : Arithmetic.operand(value);
    }
  }

  static Term constant(Type type, Object value) {
    return new Term(type, 1, new Constant(value));
  }

  static Term column(Column column) {
    return new Term(column.type(), 1, new Cell(column));
  }

  static Term list(Token at, List<Term> elements) {
    Type type = elements.get(0).type;
    elements.forEach(element -> element.require(type, at, "every element of this list"));
    Formula formula =
        row -> {
          List<Object> values = new ArrayList<>();
          for (Term element : elements) {
            Object value = element.formula.at(row);
            if (value == null) {
              return null;
            }
            values.add(value);
          }
          return values;
        };
    Object fixed =
        elements.stream().allMatch(element -> element.formula instanceof Constant)
            ? formula.at(column -> null)
            : null;
    return fixed != null ? constant(type.list(), fixed) : over(at, type.list(), elements, formula);
  }

  /**
   * Returns {@code this and other} or {@code this or other}; the right side runs only if needed.
   */
  Term logic(Token operator, Term other) {
    requireBoth(Type.BOOLEAN, operator, other);
    Boolean decisive = operator.text().equals("or");
    return over(
        operator,
        Type.BOOLEAN,
        List.of(this, other),
        row -> {
          Object left = formula.at(row);
          if (decisive.equals(left)) {
            return left;
          }
          Object right = other.formula.at(row);
          return left != null || decisive.equals(right) ? right : null;
        });
  }

  Term not(Token operator) {
    require(Type.BOOLEAN, operator, "what follows 'not'");
    return over(operator, type, List.of(this), mapped(value -> !(Boolean) value));
  }

  Term negate(Token operator) {
    require(Type.NUMBER, operator, "what follows '-'");
    return over(operator, type, List.of(this), mapped(value -> ((BigFraction) value).negate()));
  }

  Term compare(Token operator, Term other) {
    String symbol = operator.text();
    requireChoices(operator, other);
    other.requireChoices(operator, this);
    if (type.base() != other.type.base()
        && (type.base() == Type.Base.TEXT || other.type.base() == Type.Base.TEXT)) {
      throw operator.error(
          "only a text compares with a text, to be quoted as in \"'5' in factors\"");
    } else if (symbol.equals("in")) {
      other.require(type.list(), operator, "the right side of 'in'");
      return join(operator, Type.BOOLEAN, other, (a, b) -> ((List<?>) b).contains(a));
    } else if (symbol.equals("==") || symbol.equals("!=")) {
      if (!type.equals(other.type)) {
        throw operator.error("cannot compare " + type + " with " + other.type);
      }
      boolean equal = symbol.equals("==");
      return join(operator, Type.BOOLEAN, other, (a, b) -> a.equals(b) == equal);
    }
    IntPredicate holds =
        switch (symbol) {
          case "<" -> sign -> sign < 0;
          case "<=" -> sign -> sign <= 0;
          case ">" -> sign -> sign > 0;
          default -> sign -> sign >= 0;
        };
    return numeric(operator, Type.BOOLEAN, other, (a, b) -> holds.test(Arithmetic.compare(a, b)));
  }

  /** A misspelt choice would match nothing, and a whole search would seem to have found no case. */
  private void requireChoices(Token operator, Term other) {
    if (formula instanceof Cell cell
        && !cell.column.choices().isEmpty()
        && other.formula instanceof Constant constant
        && !cell.column
            .choices()
            .containsAll(constant.value instanceof List<?> list ? list : List.of(constant.value))) {
      throw operator.error(
          cell.column.label() + " is one of '" + String.join("', '", cell.column.choices()) + "'");
    }
  }

  Term calculate(Token operator, Term other) {
    BiFunction<BigFraction, BigFraction, @Nullable Object> operation =
        switch (operator.text()) {
          case "+" -> BigFraction::add;
          case "-" -> BigFraction::subtract;
          case "*" -> BigFraction::multiply;
          case "/" -> Arithmetic::divide;
          case "//" -> Arithmetic::floorDivide;
          case "%" -> Arithmetic::remainder;
          default -> Arithmetic::power;
        };
    return numeric(
        operator,
        Type.NUMBER,
        other,
        (a, b) -> {
          Object result = operation.apply(a, b);
          return result instanceof BigFraction number ? Arithmetic.bounded(number) : null;
        });
  }

  Term element(Token bracket, Term index) {
    if (type.depth() == 0) {
      throw bracket.error("only a list has elements, and this is " + type);
    }
    index.require(Type.NUMBER, bracket, "an index");
    return join(
        bracket, type.element(), index, (a, b) -> Arithmetic.element((List<?>) a, (BigFraction) b));
  }

  /** Applies one of the {@link #FUNCTIONS}. Several arguments count as one list. */
  static Term call(Token name, List<Term> arguments) {
    Term argument = arguments.size() == 1 ? arguments.get(0) : list(name, arguments);
    String role = "the argument of " + name.text();
    Function<Object, @Nullable Object> function;
    if (name.text().equals("len")) {
      if (argument.type.depth() == 0) {
        throw name.error(role + " must be a list, but is " + argument.type);
      }
      function = list -> BigFraction.of(((List<?>) list).size());
    } else if (name.text().equals("abs") || name.text().equals("floor")) {
      argument.require(Type.NUMBER, name, role);
      function =
          name.text().equals("abs")
              ? number -> ((BigFraction) number).abs()
              : number -> Arithmetic.floor((BigFraction) number);
    } else {
      argument.require(Type.NUMBERS, name, role);
      function = fold(name.text());
    }
    return over(name, Type.NUMBER, List.of(argument), argument.mapped(function));
  }

  private static Function<Object, @Nullable Object> fold(String name) {
    BinaryOperator<BigFraction> step =
        switch (name) {
          case "gcd" -> Arithmetic::gcd;
          case "max" -> BinaryOperator.maxBy(Arithmetic::compare);
          case "min" -> BinaryOperator.minBy(Arithmetic::compare);
          default -> BigFraction::add;
        };
    UnaryOperator<BigFraction> last = name.equals("gcd") ? BigFraction::abs : number -> number;
    return list ->
        ((List<?>) list)
            .stream()
                .map(BigFraction.class::cast)
                .reduce((a, b) -> Arithmetic.bounded(step.apply(a, b)))
                .map(last)
                .orElse(null);
  }

  /** Fails unless this term, which plays a role at a token, has the type. */
  void require(Type wanted, Token at, String role) {
    if (!type.equals(wanted)) {
      throw at.error(role + " must be " + wanted + ", but is " + type);
    }
  }

  private void requireBoth(Type wanted, Token operator, Term other) {
    require(wanted, operator, "the left side of '" + operator.text() + "'");
    other.require(wanted, operator, "the right side of '" + operator.text() + "'");
  }

  private Term numeric(
      Token operator,
      Type result,
      Term other,
      BiFunction<BigFraction, BigFraction, @Nullable Object> operation) {
    requireBoth(Type.NUMBER, operator, other);
    return join(
        operator, result, other, (a, b) -> operation.apply((BigFraction) a, (BigFraction) b));
  }

  /** Both sides run even if one is missing, so that a worker does all the work that it can. */
  private Term join(
      Token at, Type result, Term other, BiFunction<Object, Object, @Nullable Object> operation) {
    return over(
        at,
        result,
        List.of(this, other),
        row -> {
          Object left = formula.at(row);
          Object right = other.formula.at(row);
          return left == null || right == null ? null : operation.apply(left, right);
        });
  }

  private Formula mapped(Function<Object, @Nullable Object> function) {
    return row -> {
      Object value = formula.at(row);
      return value == null ? null : function.apply(value);
    };
  }

  private static Term over(Token at, Type type, List<Term> parts, Formula formula) {
    int height = 1 + parts.stream().mapToInt(Term::height).max().orElse(0);
    if (height > MAX_HEIGHT) {
      throw at.error("more than " + MAX_HEIGHT + " operators in a row; try 'in [...]'");
    }
    return new Term(type, height, formula);
  }
}
