package sfp.internal.query;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Guesses which name a mistyped one was meant to be. */
final class Spelling {
  private Spelling() {}

  /** Returns a question such as {@code did you mean degree?}, if any name is close. */
  static Optional<String> suggest(String typed, List<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    Comparator<String> nearest = Comparator.comparingInt(name -> distance(word, name));
    boolean slip = names.stream().anyMatch(name -> distance(word, name) <= 1);
    List<String> close =
        names.stream()
            .filter(name -> slip ? distance(word, name) <= 1 : isPart(word, name))
            .sorted(nearest)
            .limit(3)
            .toList();
    if (close.isEmpty()) {
      close =
          names.stream()
              .min(nearest)
              .filter(name -> distance(word, name) <= Math.max(2, word.length() / 3))
              .stream()
              .toList();
    }
    return close.isEmpty()
        ? Optional.empty()
        : Optional.of("did you mean " + String.join(" or ", close) + "?");
  }

  private static boolean isPart(String word, String name) {
    String american = name.replace("centre", "center");
    return name.endsWith("_" + word)
        || (word.length() >= 3 && (name.contains(word) || american.contains(word)))
        || (name.length() >= 5 && word.contains(name) && distance(word, name) <= 4);
  }

  private static int distance(String word, String name) {
    return LevenshteinDistance.getDefaultInstance().apply(word, name);
  }
}
