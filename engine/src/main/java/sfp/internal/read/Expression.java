package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Value.Comparisons;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;
import sfp.internal.read.Value.Scalar;
import sfp.internal.read.Value.Text;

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
  /** Where several stand between two items, the last of these counts. */
  private static final String SEPARATORS = "\n&|:=,;¶";

  private static final Pattern LETTER = Pattern.compile("\\p{L}_?[0-9]*+");
  private static final Pattern COEFFICIENT =
      Pattern.compile("-?[0-9]++|[a-dk-nqw-z]|[x-z]_?[0-9]++");
  private static final Pattern CAMEL_CASE = Pattern.compile("\\p{Ll}{2,}\\p{Lu}\\w+");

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
      if (token.isAny(SEPARATORS)) {
        char sign = token.is("&") ? '|' : token.text().charAt(0);
        if (sign == ',' && (before == ',' || items.isEmpty()) && key.isEmpty()) {
          items.add(new Item(before, "", false, Other.UNKNOWN, List.of()));
        }
        before = SEPARATORS.indexOf(sign) > SEPARATORS.indexOf(before) ? sign : before;
        key = sign == ',' || sign == ';' ? "" : key;
        at++;
      } else if (token.kind().compareTo(Token.Kind.TEXT) <= 0 && peek(1).isAny(":=")) {
        // A key may have two words, and of several keys the one that says something counts.
        String longer =
            before == ' ' ? Item.at(items, items.size() - 1).word() + " " + token.text() : "";
        key = key.isEmpty() || Role.of(token.text()) != Role.NONE ? token.text() : key;
        key = Role.of(longer) == Role.NONE ? key : longer.strip();
        at += 2;
      } else {
        Value value = structured ? atom() : comparison();
        at = Math.max(at, start + 1);
        boolean assigned = !key.isEmpty() && Token.at(tokens, start - 1).is("=");
        items.add(new Item(before, key, assigned, value, tokens.subList(start, at)));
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
    while (at > start
        && !left.hasData()
        && (peek(0).isAny("≤≥<>≠") || (peek(0).is("=") && isSum(start)))) {
      String sign = tokens.get(at++).text();
      Value right = sum();
      if (right.hasData() && all.isEmpty()) {
        return right; // as in -e1-e2 = (-1,-1)
      }
      boolean stray = isLetter(peek(0)) && !peek(1).isAny("+-");
      all.add(
          Comparison.of(Formula.from(left), sign, stray ? null : Formula.from(right), text(start)));
      left = right;
    }
    return all.isEmpty() ? left : new Comparisons(all);
  }

  private static boolean isLetter(Token token) {
    return LETTER.matcher(token.text()).matches();
  }

  private static boolean isSigned(Token token) {
    return token.isNumber() && "-+".indexOf(token.text().charAt(0)) >= 0;
  }

  private boolean isSum(int start) {
    return tokens.subList(start + 1, at).stream().anyMatch(t -> t.isAny("+-") || isSigned(t));
  }

  private Value sum() {
    int start = at;
    Value left = product();
    while (at > start && (peek(0).isAny("+-∪") || isSigned(peek(0)))) {
      Token sign = peek(0);
      // Spaces may separate numbers and points, as in [1 -x], so there a sign starts the next.
      boolean tight = sign.spaced() && !peek(1).spaced();
      boolean symbolic =
          left instanceof Formula && !peek(-1).isWordy() && (at - start > 1 || isLetter(peek(-1)));
      boolean joins =
          sign.isNumber()
              ? symbolic && (at - start > 1 || peek(1).isWord() || peek(1).isAny("*≤≥"))
              : !tight || symbolic || left instanceof Found || (!sign.is("-") && left.hasData());
      if (!joins) {
        break;
      }
      int mark = at;
      at += sign.isNumber() ? 0 : 1;
      Value right = product();
      if (sign.is("-") && sign.spaced() && isDash(left, right, start)) {
        at = mark + (tight ? 0 : 1);
        break;
      }
      left = add(left, sign, right, start);
    }
    return left;
  }

  /** A dash may stand between a polytope and its label. */
  private boolean isDash(Value left, Value right, int start) {
    boolean words = right instanceof Formula || right instanceof Text;
    boolean citation = left instanceof Rows rows && rows.first().length() == 1;
    return (left.hasData() && !(citation && right instanceof Found))
        ? words && !scope.resolve(right).hasData() && !Token.at(tokens, start - 1).is("=")
        : right.hasData() && (citation || !scope.resolve(left).hasData());
  }

  private Value add(Value left, Token sign, Value right, int start) {
    if (!sign.is("-")
        && scope.resolve(left) instanceof Found a
        && scope.resolve(right) instanceof Found b) {
      Entry union = Calls.union(a, b, sign.is("∪"));
      return union == null ? refuse(left, right, start) : new Found(union);
    }
    return combine(left, sign, right, start);
  }

  /** Does arithmetic with formulas. That with numbers alone, or with points, is not done. */
  private Value combine(Value left, Token sign, Value right, int start) {
    Formula a = Formula.from(left);
    Formula b = Formula.from(right);
    if (a == null
        || b == null
        || sign.isAny("∪@%|")
        || (left instanceof Scalar && right instanceof Scalar)) {
      return refuse(left, right, start);
    }
    Formula result =
        switch (sign.text()) {
          case "-" -> a.plus(b.negate());
          case "*" -> a.times(b);
          case "/" -> a.times(b.power(Formula.of(BigInteger.ONE).negate()));
          case "^" -> a.power(b);
          default -> a.plus(b);
        };
    return result == null ? Other.UNKNOWN : result;
  }

  private Value product() {
    int start = at;
    Value left = signed();
    while (at > start && isTimes(left)) {
      left = combine(left, tokens.get(at++), signed(), start);
    }
    return left;
  }

  private boolean isTimes(Value left) {
    Token next = peek(1);
    if (peek(0).is("|") && scope.resolve(left) instanceof Found found) {
      // A bar joins two matrices of Macaulay2. For other bars, see Operands.
      return found.first().isMatrix() && Operator.of(next.text()) != null;
    }
    boolean footnote =
        left instanceof Found && next.isWordy() && next.spaced() && peek(2).group() == null;
    return peek(0).is("@")
        || (peek(0).isAny("*/%")
            && at + 1 < tokens.size()
            && !next.isAny(",;\n")
            && !(footnote && peek(0).is("*")));
  }

  private Value signed() {
    Token sign = peek(0);
    int start = at;
    Value value = Other.UNKNOWN;
    if (++depth <= Limits.NESTING && sign.isAny("-+±")) {
      at++;
      boolean doubled = peek(0).isAny("-+±") || isSigned(peek(0));
      value = signed();
      value = doubled ? value.spoiled(unread(start)) : withSign(sign.text(), value, start);
    } else if (depth <= Limits.NESTING) {
      value = postfix();
      while (at > start && !(value instanceof Found) && isFactor(value)) {
        Value factor = postfix();
        value =
            value instanceof Rows normal
                ? Formula.form(normal.all())
                : combine(value, Token.sign("*"), factor, start);
      }
    }
    depth--;
    return value;
  }

  /** Returns whether the next token multiplies a value, as in {@code 2e1} or {@code (1,0) x}. */
  private boolean isFactor(Value left) {
    Token next = peek(0);
    Token last = peek(-1);
    if (next.group() != null) {
      return !next.spaced()
          && Formula.from(left) != null
          && !(last.isNumber() && last.small() == null);
    } else if (!next.isWord() || peek(1).is(":") || (peek(1).is("=") && peek(2).group() != null)) {
      return false;
    } else if (left instanceof Rows) {
      return next.text().equals("x")
          && Regex.matches(
              Token.spell(tokens.subList(at, Math.min(at + 4, tokens.size()))),
              "x ?([-+] ?\\S+ ?)?[≥≤=].*");
    }
    boolean coefficient =
        last.group() == null
            ? COEFFICIENT.matcher(last.text()).matches()
            : left instanceof Formula && !last.spaced();
    return (!next.spaced() || (coefficient && isLetter(next))) && Formula.from(left) != null;
  }

  private Value withSign(String sign, Value given, int start) {
    boolean both = sign.equals("±");
    if (given instanceof Scalar scalar) {
      return new Scalar((sign.equals("-") ? "-" : "") + scalar.text(), both);
    } else if (given instanceof Formula formula && !both) {
      return sign.equals("-") ? formula.negate() : formula;
    }
    Value value = scope.resolve(given);
    if (value instanceof Rows rows) {
      boolean vague = both && peek(0).isAny("+-") && (!peek(0).spaced() || peek(1).spaced());
      String text = vague ? Place.quote(Token.spell(tokens.subList(start, tokens.size()))) : "";
      return new Rows(Row.signed(rows.all(), sign))
          .spoiled(vague ? "write " + text + " as ±(...), or as two points" : "");
    } else if (value instanceof Found found
        && !sign.equals("+")
        && !(both && found.all().stream().anyMatch(Entry::hasGeometry))) {
      return found.map(
          e -> e.withRows(Row.signed(e.matrix().rows, sign)).from(both ? null : e.source()));
    }
    return value.spoiled(unread(start));
  }

  private Value postfix() {
    int start = at;
    Value value = atom();
    while (at > start) {
      Token next = peek(0);
      if (next.is("^")) {
        at++;
        boolean transposed =
            Regex.matches(Token.spell(List.of(peek(0))), "\\{?(T|t|top|intercal)\\}?");
        Value exponent = peek(0).is("-") ? signed() : only();
        value =
            transposed
                ? method("transpose", value, null, start)
                : combine(value, next, exponent, start);
      } else if (next.is(".") && peek(1).isWord() && !peek(1).spaced()) {
        String name = peek(1).text();
        Group arguments = peek(2).spaced() ? null : peek(2).group();
        at += arguments == null ? 2 : 3;
        value = method(name, value, arguments, start);
      } else if (value.hasData() && isIndex(value, next)) {
        at += next.isWord() && peek(1).group() != null ? 2 : 1;
        value = value.spoiled(unread(start));
      } else {
        break;
      }
    }
    return value;
  }

  /** Returns whether a token takes a part of a value, and is no matrix of its own. */
  private boolean isIndex(Value value, Token next) {
    Group group = next.group();
    if (group == null || value instanceof Rows) {
      return !next.spaced() && next.isWord() && next.text().startsWith("_");
    }
    return next.spaced()
        ? group.opener == '[' && group.has(token -> token.is(":"))
        : !(scope.value(group) instanceof Found found && found.first().matrix().height() > 1);
  }

  /** Applies a method. On a name that stands for nothing, such as np, it is a function. */
  private Value method(String name, Value receiver, @Nullable Group arguments, int start) {
    Value known = scope.resolve(receiver);
    if (!known.hasData()) {
      return arguments == null ? Other.UNKNOWN : Calls.function(name, arguments, scope);
    }
    Operator operator = Operator.ofMethod(name);
    boolean plain =
        arguments == null
            || arguments.content.isEmpty()
            || operator == Operator.SAME
            || operator == Operator.ASK;
    return operator != null && plain
        ? Calls.apply(operator, name, known)
        : known.spoiled(unread(start));
  }

  private Value atom() {
    Token token = peek(0);
    if (at >= tokens.size() || token.isAny(SEPARATORS)) {
      return Other.UNKNOWN;
    }
    at++;
    return switch (token.kind()) {
      case GROUP -> scope.value(Objects.requireNonNull(token.group()));
      case NUMBER -> new Scalar(token.text(), false);
      case TEXT -> new Text(token.text());
      case WORD -> name(token.text());
      default -> Other.UNKNOWN;
    };
  }

  /** Takes an exponent or a part of a fraction, whose braces make no list. */
  private Value only() {
    Group braces = peek(0).group();
    if (braces == null) {
      return atom();
    }
    at++;
    List<Item> inner = items(braces, scope);
    return inner.size() == 1 ? inner.get(0).value() : Other.UNKNOWN;
  }

  private Value name(String word) {
    int start = at;
    Group group = peek(0).group();
    if (group != null && peek(1).group() != null && Regex.matches(word, "[dt]?frac")) {
      return combine(only(), Token.sign("/"), only(), start - 1);
    } else if (group != null && (group.call || (group.opener == '(' && Operator.isPrefix(word)))) {
      at++;
      return Calls.function(word, group, scope);
    } else if (word.equals("new")
        && Regex.matches(peek(0).text(), "(Mutable)?List")
        && peek(1).text().equals("from")) {
      at += 2;
      return signed();
    }
    // Macaulay2 and prose apply an operator without brackets.
    boolean phrase = peek(1).text().equals("of") && Operator.of(word + peek(0).text()) != null;
    String name = phrase ? word + tokens.get(at++).text() : word;
    Operator operator = Operator.of(name);
    while (operator != null && (peek(0).text().equals("of") || peek(0).text().equals("the"))) {
      at++;
    }
    boolean applies =
        operator == null
            ? CAMEL_CASE.matcher(word).matches() && Role.of(word) == Role.NONE
            : phrase || Operator.isPrefix(name);
    Value operand = applies && !peek(0).isAny("-+") ? signed() : Other.UNKNOWN;
    if (scope.resolve(operand) instanceof Found found) {
      return operator == null
          ? found.spoiled(unread(start - 1))
          : Calls.apply(operator, name, found);
    } else if (operand instanceof Rows && operator == Operator.NORMAL_FAN) {
      return operand.spoiled(unread(start - 1));
    }
    at = start;
    return Formula.of(word);
  }

  private String text(int start) {
    return Token.spell(tokens.subList(start, at));
  }

  private String unread(int start) {
    return Calls.unread(text(start));
  }

  /** Returns the operand that has numbers, spoiled by an operation that is not done. */
  private Value refuse(Value left, Value right, int start) {
    boolean first = left instanceof Found || (left instanceof Rows && !(right instanceof Found));
    Value operand = first ? left : right;
    return operand.hasData() ? operand.spoiled(unread(start)) : Other.UNKNOWN;
  }
}
