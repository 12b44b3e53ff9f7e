package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Token.Kind;
import sfp.internal.read.Value.Comparison;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Item;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Value.Text;
import sfp.internal.read.Vocabulary.Operator;

/**
 * The grammar of expressions, which cuts the tokens in one pair of brackets into items. Each word
 * of prose is an item too. An operator that is not understood spoils the matrix or point that it
 * touches, and is never passed over.
 *
 * <pre>
 * item    = {key ("=" | ":")} sum [("=" | "≤" | "≥") sum]
 * sum     = product {("+" | "-" | "∪") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("-" | "+" | "±") signed | postfix {postfix}
 * postfix = atom {"^" atom | "." name [group] | group}
 * atom    = number | text | group | name group | operator signed | name
 * </pre>
 */
final class Expression {
  private static final Pattern LETTER = Pattern.compile("\\p{L}_?[0-9]*+");
  private static final Pattern COEFFICIENT = Pattern.compile("[a-dk-nqw-z]|[x-z]_?[0-9]++");

  private final Scope scope;
  private final List<Token> tokens;
  private int at;
  private int depth;

  private Expression(Scope scope, Group group) {
    this.scope = scope;
    tokens = group.content;
  }

  static List<Item> items(Group group, Scope scope) {
    if (group.items == null) {
      group.items = new Expression(scope, group).items(group.structured);
    }
    return group.items;
  }

  private Token peek(int ahead) {
    return Token.at(tokens, at + ahead);
  }

  private List<Item> items(boolean structured) {
    List<Item> items = new ArrayList<>();
    char before = ' ';
    String key = "";
    while (at < tokens.size()) {
      Token token = peek(0);
      int start = at;
      if (token.isAny(",;\n|&¶:=")) {
        char sign = token.is("&") ? '|' : token.text().charAt(0);
        if (sign == ',' && (before == ',' || items.isEmpty()) && key.isEmpty()) {
          items.add(new Item(before, "", false, Other.UNKNOWN, List.of()));
        }
        before = " \n|:=,;¶".indexOf(sign) > " \n|:=,;¶".indexOf(before) ? sign : before;
        key = sign == ',' || sign == ';' ? "" : key;
        at++;
      } else if (token.group() == null
          && token.kind() != Kind.SIGN
          && token.kind() != Kind.CLOSE
          && peek(1).isAny(":=")) {
        boolean phrase = before == ' ' && !items.isEmpty() && key.isEmpty();
        String longer = phrase ? items.get(items.size() - 1).word() + " " + token.text() : "";
        key =
            Vocabulary.of(longer).role() != Role.NONE
                ? longer
                : key.isEmpty() || Vocabulary.of(token.text()).role() != Role.NONE
                    ? token.text()
                    : key;
        at += 2;
      } else {
        Value value = structured ? atom() : comparison();
        at = Math.max(at, start + 1);
        items.add(
            new Item(
                before,
                key,
                !key.isEmpty() && Token.at(tokens, start - 1).is("="),
                value,
                tokens.subList(start, at)));
        before = ' ';
        key = "";
      }
    }
    return items;
  }

  private Value comparison() {
    int start = at;
    Value left = sum();
    List<Comparison> all = new ArrayList<>(0);
    while (peek(0).isAny("≤≥<>")
        ? at > start && !hasData(left)
        : peek(0).is("=") && isSum(start) && !hasData(left)) {
      String sign = tokens.get(at++).text();
      Value right = sum();
      if (hasData(right) && all.isEmpty()) {
        return right; // as in -e1-e2 = (-1,-1)
      }
      boolean stray = peek(0).kind() == Kind.WORD && !peek(0).isWordy() && !peek(1).isAny("+-");
      all.add(
          new Comparison(
              Formula.from(left),
              sign,
              stray && LETTER.matcher(peek(0).text()).matches() ? null : Formula.from(right),
              text(start)));
      left = right;
    }
    return all.isEmpty() ? left : new Comparisons(all);
  }

  private boolean isSum(int start) {
    return tokens.subList(Math.min(start + 1, at), at).stream()
        .anyMatch(t -> t.isAny("+-") || t.text().matches("[-+][0-9]+"));
  }

  private Value sum() {
    int start = at;
    Value left = product();
    while (true) {
      Token sign = peek(0);
      boolean tight = sign.spaced() && !peek(1).spaced();
      boolean signedNumber = sign.kind() == Kind.NUMBER && sign.text().charAt(0) < '.';
      boolean symbolic =
          left instanceof Formula
              && !tokens.get(at - 1).isWordy()
              && (at - start > 1 || LETTER.matcher(text(start)).matches());
      if (signedNumber
          && symbolic
          && (at - start > 1 || peek(1).kind() == Kind.WORD || peek(1).isAny("*≤≥"))) {
        left = add(left, "+", product(), start);
      } else if (sign.isAny("+-∪")
          && at > start
          && (!tight
              || symbolic
              || sign.is("∪")
              || (sign.is("+") && hasData(left))
              || left instanceof Found)) {
        int mark = at++;
        Value right = product();
        if (sign.is("-") && sign.spaced() && isDash(left, right, start)) {
          at = mark + (tight ? 0 : 1);
          return left;
        }
        left = add(left, sign.text(), right, start);
      } else {
        return left;
      }
    }
  }

  /** A dash may stand between a polytope and its label. */
  private boolean isDash(Value left, Value right, int start) {
    Value label = hasData(left) ? right : left;
    boolean words = label instanceof Formula || label instanceof Text || !hasData(left);
    return hasData(left) != hasData(right)
        && words
        && !hasData(scope.resolve(label))
        && !(hasData(left) && Token.at(tokens, start - 1).is("="));
  }

  private Value add(Value left, String sign, Value right, int start) {
    Formula a = Formula.from(left);
    Formula b = Formula.from(right);
    if (scope.resolve(left) instanceof Found first
        && scope.resolve(right) instanceof Found second
        && !sign.equals("-")) {
      Entry union = Calls.union(first, second, sign.equals("∪"));
      if (union != null) {
        return new Found(union);
      }
    } else if (a != null
        && b != null
        && !sign.equals("∪")
        && !(left instanceof Scalar && right instanceof Scalar)) {
      return known(a.plus(sign.equals("-") ? b.negate() : b));
    }
    return refuse(left, right, start);
  }

  private Value product() {
    int start = at;
    Value left = signed();
    while ((at > start && peek(0).isAny("*/@%") && !peek(1).isAny(",;\n") && at + 1 < tokens.size())
        || isJoined(left)) {
      Token sign = tokens.get(at++);
      if (sign.is("*")
          && left instanceof Found
          && peek(0).isWordy()
          && peek(0).spaced()
          && peek(1).group() == null) {
        break;
      }
      Value right = signed();
      left = multiply(left, sign, right, start);
    }
    return left;
  }

  /** In Macaulay2 a bar joins two matrices. */
  private boolean isJoined(Value left) {
    return left instanceof Found found
        && peek(0).is("|")
        && found.entries().stream().anyMatch(Entry::isMatrix)
        && Vocabulary.operator(peek(1).text()) != null;
  }

  private Value multiply(Value left, Token sign, Value right, int start) {
    Formula a = Formula.from(left);
    Formula b = Formula.from(right);
    if (a == null
        || b == null
        || !sign.isAny("*/ ")
        || (left instanceof Scalar && right instanceof Scalar)) {
      return refuse(left, right, start);
    }
    return known(a.times(sign.is("/") ? b.power(Formula.of(BigInteger.ONE.negate())) : b));
  }

  private Value signed() {
    Token sign = peek(0);
    int start = at;
    if (++depth > Limits.NESTING) {
      depth--;
      return Other.UNKNOWN;
    }
    Value value;
    if (sign.isAny("-+±")) {
      at++;
      boolean doubled = peek(0).isAny("-+±") || peek(0).text().startsWith("-");
      value = signed();
      value = doubled ? refuse(value, Other.UNKNOWN, start) : withSign(sign.text(), value, start);
    } else {
      value = postfix();
      while (at > start && isFactor(value)) {
        Value factor = postfix();
        value =
            value instanceof Rows row && factor instanceof Formula
                ? Scope.form(row)
                : multiply(value, Token.of(Kind.SIGN, " ", true), factor, start);
      }
    }
    depth--;
    return value;
  }

  /**
   * Returns whether the next token multiplies a value, as in {@code 2e1} or {@code (1,0) x + 1}.
   */
  private boolean isFactor(Value left) {
    Token next = peek(0);
    if (next.group() != null) {
      boolean numbered = left instanceof Scalar scalar && scalar.token().small() == null;
      return !next.spaced() && Formula.from(left) != null && !numbered;
    } else if (next.kind() != Kind.WORD
        || peek(1).is(":")
        || (peek(1).is("=") && peek(2).group() != null)) {
      return false;
    } else if (left instanceof Rows) {
      return next.text().equals("x")
          && (peek(1).isAny("+-≥≤=") || peek(1).kind() == Kind.NUMBER)
          && (peek(2).isAny("≥≤=") || peek(3).isAny("≥≤=") || peek(1).isAny("≥≤="));
    }
    Token last = peek(-1);
    boolean coefficient =
        last.kind() == Kind.NUMBER
            ? last.small() != null
            : COEFFICIENT.matcher(last.text()).matches()
                || (last.group() != null && left instanceof Formula && !last.spaced());
    return Formula.from(left) != null
        && (!next.spaced() || (coefficient && LETTER.matcher(next.text()).matches()));
  }

  private Value withSign(String sign, Value given, int start) {
    boolean both = sign.equals("±");
    if (given instanceof Scalar scalar) {
      String text = (sign.equals("-") ? "-" : "") + scalar.token().text();
      return new Scalar(Token.of(Kind.NUMBER, text, true), both);
    } else if (given instanceof Formula formula && !both) {
      return sign.equals("-") ? formula.negate() : formula;
    }
    Value value = scope.resolve(given);
    if (value instanceof Rows rows) {
      String hint =
          "write "
              + Place.quote(Token.spell(tokens.subList(start, tokens.size())))
              + " as ±(...), or as two points";
      boolean vague = both && peek(0).isAny("+-") && (!peek(0).spaced() || peek(1).spaced());
      return new Rows(
          Row.signed(
              vague ? rows.rows().stream().map(row -> row.flawed(hint)).toList() : rows.rows(),
              sign));
    } else if (value instanceof Found found && (both || sign.equals("-"))) {
      return found.map(
          entry ->
              both && entry.hasGeometry()
                  ? entry.spoiled(unread(start))
                  : entry.withRows(Row.signed(entry.matrix().rows(), sign), both));
    }
    return refuse(value, Other.UNKNOWN, start);
  }

  private Value postfix() {
    int start = at;
    Value value = atom();
    while (at > start) {
      Token next = peek(0);
      Group group = next.group();
      if (next.is("^")) {
        at++;
        boolean transposed = Token.spell(List.of(peek(0))).matches("\\{?(T|t|top|intercal)\\}?");
        Value exponent =
            peek(0).isAny("-")
                ? signed()
                : peek(0).group() == null ? atom() : only(tokens.get(at++));
        Formula base = Formula.from(value);
        value =
            transposed
                ? call("transpose", value, null, start)
                : base == null || hasData(exponent)
                    ? refuse(value, exponent, start)
                    : known(base.power(Formula.from(exponent)));
      } else if (next.is(".") && peek(1).kind() == Kind.WORD && !peek(1).spaced()) {
        String name = peek(1).text();
        at += 2;
        Group arguments = peek(0).spaced() ? null : peek(0).group();
        at += arguments == null ? 0 : 1;
        value = call(name, value, arguments, start);
      } else if (group != null && value instanceof Found && isIndex(group, next.spaced())) {
        at++;
        value = refuse(value, Other.UNKNOWN, start);
      } else if (hasData(value)
          && !next.spaced()
          && next.kind() == Kind.WORD
          && next.text().startsWith("_")) {
        at += peek(1).group() == null ? 1 : 2;
        value = refuse(value, Other.UNKNOWN, start);
      } else {
        break;
      }
    }
    return value;
  }

  /** Returns whether brackets after a matrix take a part of it, and are no matrix of their own. */
  private boolean isIndex(Group group, boolean spaced) {
    if (spaced) {
      return group.opener == '[' && group.content.stream().anyMatch(token -> token.is(":"));
    }
    return !(scope.value(group) instanceof Found found
        && found.entries().stream().allMatch(entry -> entry.matrix().height() > 1));
  }

  /** Applies a method. On a name that stands for nothing, such as np, it is a function. */
  private Value call(String name, Value receiver, @Nullable Group arguments, int start) {
    Value known = scope.resolve(receiver);
    if (!hasData(known)) {
      return arguments == null ? Other.UNKNOWN : Calls.function(name, arguments, scope);
    }
    Operator operator = Vocabulary.method(name);
    boolean plain =
        arguments == null
            || arguments.content.isEmpty()
            || operator == Operator.SAME
            || operator == Operator.ASK;
    return operator == null || !plain
        ? refuse(known, Other.UNKNOWN, start)
        : Calls.apply(operator, name, known);
  }

  private Value atom() {
    Token token = peek(0);
    if (at >= tokens.size() || token.isAny(",;\n|&¶:=")) {
      return Other.UNKNOWN;
    }
    at++;
    if (token.group() != null) {
      return scope.value(token.group());
    }
    return switch (token.kind()) {
      case NUMBER -> new Scalar(token, false);
      case TEXT -> new Text(token.text());
      case WORD -> name(token.text());
      default -> Other.UNKNOWN;
    };
  }

  private Value name(String word) {
    int start = at;
    Group group = peek(0).group();
    if (word.matches("[dt]?frac") && group != null && peek(1).group() != null) {
      at += 2;
      return multiply(only(peek(-2)), Token.of(Kind.SIGN, "/", true), only(peek(-1)), start - 1);
    } else if (group != null
        && (group.call || (group.opener == '(' && Vocabulary.isPrefix(word)))) {
      at++;
      return Calls.function(word, group, scope);
    }
    // Macaulay2 and prose apply an operator without brackets.
    String phrase =
        peek(0).kind() == Kind.WORD && peek(1).text().equals("of") ? word + peek(0).text() : "";
    String name = Vocabulary.operator(phrase) == null ? word : phrase;
    Operator operator = Vocabulary.operator(name);
    at += name.equals(word) ? 0 : 1;
    while (operator != null && peek(0).text().matches("of|the")) {
      at++;
    }
    boolean unknown =
        operator == null
            && word.matches("\\p{Ll}+\\p{Lu}\\w+")
            && Vocabulary.of(word).role() == Role.NONE;
    if ((unknown || (operator != null && (Vocabulary.isPrefix(name) || !name.equals(word))))
        && !peek(0).isAny("-+")) {
      Value operand = signed();
      if (scope.resolve(operand) instanceof Found found) {
        return operator == null
            ? refuse(found, Other.UNKNOWN, start - 1)
            : Calls.apply(operator, name, found);
      } else if (operand instanceof Rows rows && operator != null && operator.isGeometric()) {
        return operator == Operator.NORMAL_FAN ? refuse(rows, Other.UNKNOWN, start - 1) : rows;
      }
    }
    at = start;
    return Formula.of(word);
  }

  /** Returns the value in the braces of an exponent or a fraction. */
  private Value only(Token token) {
    List<Item> inner = items(Objects.requireNonNull(token.group()), scope);
    return inner.size() == 1 ? inner.get(0).value() : Other.UNKNOWN;
  }

  private static Value known(@Nullable Formula formula) {
    return formula == null ? Other.UNKNOWN : formula;
  }

  static boolean hasData(Value value) {
    return value instanceof Found || value instanceof Rows;
  }

  private String text(int start) {
    return Token.spell(tokens.subList(start, Math.min(at, tokens.size())));
  }

  private String unread(int start) {
    return Calls.unread(text(start));
  }

  /** Returns the operand that has numbers, spoiled by an operation that is not done. */
  private Value refuse(Value left, Value right, int start) {
    boolean first = left instanceof Found || (left instanceof Rows && !(right instanceof Found));
    return hasData(left) || hasData(right)
        ? Calls.spoil(first ? left : right, unread(start))
        : Other.UNKNOWN;
  }
}
