package sfp.internal.run;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What makes the computation of a shard a check. A ledger records these by name. */
public enum Check {
  /** It was searched in order to be compared with a ledger. */
  REPEAT,
  /** The search confirmed its rejections, as with {@code -Dsfp.checked=true}. */
  CHECKED,
  /** Each polytope was proved smooth Fano and its own normal form. */
  VERIFIED;

  /** Returns whether searches run in checked mode. */
  public static boolean isCheckedMode() {
    return Boolean.getBoolean("sfp.checked");
  }

  /** Returns the names, with blanks between them. */
  public static String words(Set<Check> checks) {
    return checks.stream()
        .sorted()
        .map(check -> check.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  /**
   * Reads what {@link #words} gave.
   *
   * @throws IllegalArgumentException if a word is unknown
   */
  public static Set<Check> parse(String words) {
    Set<Check> checks =
        Arrays.stream(values())
            .filter(check -> words.contains(words(Set.of(check))))
            .collect(Collectors.toUnmodifiableSet());
    if (!words(checks).equals(words)) {
      throw new IllegalArgumentException("its checks are unknown");
    }
    return checks;
  }
}
