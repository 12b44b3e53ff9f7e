package sfp.internal.read;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches text against the readers' patterns, which are constants, and compiles each only once. */
final class Regex {
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  private Regex() {}

  static Matcher on(String text, String pattern) {
    return COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(text);
  }

  static boolean matches(String text, String pattern) {
    return on(text, pattern).matches();
  }

  static boolean finds(String text, String pattern) {
    return on(text, pattern).find();
  }
}
