package sfp.internal.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the ways to write a name, in ASCII, Unicode or LaTeX, to one. */
final class Spelling {
  /** The most letters in a name, and the most factors in a power. */
  static final int LONGEST = 1000;

  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴-⁹]+");
  private static final Pattern TIMES = Pattern.compile("\\\\times|[×*]");
  private static final Pattern TILDE_V = Pattern.compile("\\\\(?:wide)?tilde\\{?v\\}?|v\u0303|~v");
  private static final Pattern DECORATION = Pattern.compile("\\\\math[a-z]+|[\\s_{}$\\\\]");

  private static final Pattern CONSTRUCTOR =
      Pattern.compile("smoothfanotoricvariety ?\\( ?([0-9]++) ?, ?([0-9]++) ?\\)");
  private static final Pattern MORI_MUKAI =
      Pattern.compile("mm(?:_\\{|[-_ (])?([1-5]) ?[-_.,] ?([0-9]++)((?<=mm\\(.{3,6})\\))?");

  /** An exponent follows a closing bracket, or a digit and a caret. */
  private static final Pattern POWER = Pattern.compile("(.*\\)|.*[0-9](?=\\^))\\^?([1-9][0-9]?)");

  /** Any other caret is dropped only as in P^3, so that no two numbers run together. */
  private static final Pattern CARET = Pattern.compile("(?<=[a-z~])\\^");

  private static final Pattern GAP_IN_NUMBER =
      Pattern.compile("(?<=[0-9])[\\s_{}$\\\\]++(?=[0-9])");
  private static final Pattern PLUS = Pattern.compile("\\\\oplus|⊕");

  private Spelling() {}

  /** Returns the factors of a product in lower case and bare: {@code (P¹)²×dP₆} is p1, p1, dp6. */
  static List<String> factors(String name) {
    String text = SUPERSCRIPT.matcher(name).replaceAll("^$0");
    text = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    text = CONSTRUCTOR.matcher(text).replaceAll("macaulay2:$1:$2");
    text = MORI_MUKAI.matcher(text).replaceAll("$1-$2");
    text = TILDE_V.matcher(TIMES.matcher(text).replaceAll("x")).replaceAll("v~");
    text = GAP_IN_NUMBER.matcher(PLUS.matcher(text).replaceAll(",")).replaceAll("?");
    text = DECORATION.matcher(text).replaceAll("").replaceAll("[\\p{Pd}−]", "-");
    return text.length() > LONGEST ? List.of(text) : expand(text);
  }

  private static List<String> expand(String product) {
    List<String> factors = new ArrayList<>();
    for (String factor : split(product, 'x')) {
      Matcher power = POWER.matcher(factor);
      String base = power.matches() ? power.group(1) : factor;
      int exponent = power.matches() ? Integer.parseInt(power.group(2)) : 1;
      List<String> once =
          enclosed(base).map(Spelling::expand).orElse(List.of(CARET.matcher(base).replaceAll("")));
      if (once.size() * exponent > LONGEST) {
        return List.of(product);
      }
      Collections.nCopies(exponent, once).forEach(factors::addAll);
    }
    return factors;
  }

  /** Splits a text at a sign, where that stands in no brackets. */
  static List<String> split(String text, char sign) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0, depth = 0; at < text.length(); at++) {
      depth += step(text.charAt(at));
      if (depth == 0 && text.charAt(at) == sign) {
        parts.add(text.substring(start, at));
        start = at + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Returns what is inside, if one pair of brackets holds the whole text. */
  static Optional<String> enclosed(String text) {
    int depth = text.startsWith("(") ? 1 : 0;
    int end = 1;
    for (; depth > 0 && end < text.length(); end++) {
      depth += step(text.charAt(end));
    }
    return depth == 0 && end > 1 && end == text.length()
        ? Optional.of(text.substring(1, end - 1))
        : Optional.empty();
  }

  private static int step(char sign) {
    return sign == '(' ? 1 : sign == ')' ? -1 : 0;
  }
}
