package sfp.internal.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the ways to write a name, in ASCII, Unicode or LaTeX, to one. */
final class Spelling {
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴-⁹]+");
  private static final Pattern TIMES = Pattern.compile("\\\\times|[×*]");
  private static final Pattern TILDE_V = Pattern.compile("\\\\(?:wide)?tilde\\{?v\\}?|v\u0303|~v");
  private static final Pattern DECORATION = Pattern.compile("\\\\math[a-z]+|[\\s_{}$\\\\]");

  private static final Pattern CONSTRUCTOR =
      Pattern.compile("smoothfanotoricvariety ?\\( ?([0-9]++) ?, ?([0-9]++) ?\\)");
  private static final Pattern MORI_MUKAI =
      Pattern.compile("mm(?:_\\{|[-_ (])?([1-5]) ?[-_.,] ?([0-9]++)((?<=mm\\(.{3,6})\\))?");

  /** A name in brackets with an exponent, or one that ends in a digit and has a caret. */
  private static final Pattern POWER =
      Pattern.compile("\\((.+)\\)(?:\\^?([1-9][0-9]?))?|(.*[0-9])\\^([1-9][0-9]?)");

  private Spelling() {}

  /** Returns the factors of a product in lower case and bare: {@code (P¹)²×dP₆} is p1, p1, dp6. */
  static List<String> factors(String name) {
    String text = SUPERSCRIPT.matcher(name).replaceAll("^$0");
    text = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    text = CONSTRUCTOR.matcher(text).replaceAll("macaulay2:$1:$2");
    text = MORI_MUKAI.matcher(text).replaceAll("$1-$2");
    text = TILDE_V.matcher(TIMES.matcher(text).replaceAll("x")).replaceAll("v~");
    text = DECORATION.matcher(text).replaceAll("").replaceAll("[\\p{Pd}−]", "-");
    List<String> factors = new ArrayList<>();
    for (String factor : text.split("x", -1)) {
      Matcher power = POWER.matcher(factor);
      if (power.matches()) {
        int base = power.group(1) != null ? 1 : 3;
        int exponent = power.group(base + 1) == null ? 1 : Integer.parseInt(power.group(base + 1));
        factors.addAll(Collections.nCopies(exponent, power.group(base).replace("^", "")));
      } else {
        factors.add(factor.replace("^", ""));
      }
    }
    return factors;
  }
}
