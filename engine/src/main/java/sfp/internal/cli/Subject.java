package sfp.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sfp.IdRange;

/**
 * An argument that stands for polytopes. This is the one place that decides what such a word is;
 * {@link InputOptions#open(Subject, Streams, boolean, String)} and {@link IdList} then fetch it.
 */
record Subject(Kind kind, String word) {
  enum Kind {
    /** IDs, names, what is built from them, and ranges, with commas between. */
    IDS,
    /** A file, or stdin for a dash. */
    FILE,
    /** A polytope that is written out. */
    POLYTOPE
  }

  private static final Pattern NUMERIC_IDS =
      Pattern.compile("(?:(?:[0-9]++:)?[0-9]++(?:,|\\.\\.|$))++");

  /**
   * Several numbers, a sign for two points, or a polynomial with a quotient or a negative power.
   */
  private static final Pattern NUMBERS =
      Pattern.compile(
          "[0-9][\\])}]?[,;+\\s].*[0-9]|\u00b1|\\\\pm|\\+.*(1/|\\^[({]?-|\\\\frac)",
          Pattern.DOTALL);

  private static final Pattern EXTENSION = Pattern.compile("\\.\\p{Alpha}\\w{0,7}$");
  private static final Pattern LIKE_AN_OPTION = Pattern.compile("-[(\\[{ ]*+(-?[0-9]|e_?[0-9]|x)");

  /** Decides what a word is. A number is an ID even if a file has that name; a name is not. */
  static Subject of(String word) {
    return NUMERIC_IDS.matcher(word).matches() ? new Subject(Kind.IDS, word) : preferringFile(word);
  }

  /** The same for a command that reads files above all, so that one named 5 is read too. */
  static Subject preferringFile(String word) {
    File file = new File(word);
    if (!file.isFile() && parts(word).stream().allMatch(IdRange::isWellFormed)) {
      return new Subject(Kind.IDS, word);
    }
    boolean written = NUMBERS.matcher(word).find() && !EXTENSION.matcher(word).find();
    return new Subject(written && !file.exists() ? Kind.POLYTOPE : Kind.FILE, word);
  }

  /** Returns a word as IDs, whatever it looks like, so that a slip is explained as one in an ID. */
  static Subject ids(String word) {
    return new Subject(Kind.IDS, word);
  }

  /** Puts a space before a polytope that starts with a minus, which would pass for an option. */
  static String shield(String word) {
    boolean minus = !word.startsWith("--") && LIKE_AN_OPTION.matcher(word).lookingAt();
    return minus && of(word).kind == Kind.POLYTOPE ? " " + word : word;
  }

  /** Returns whether this was taken for a file only because it is nothing else. */
  boolean isUnknown() {
    return kind == Kind.FILE
        && !new File(word).exists()
        && !word.matches("-|.*(/|\\.\\p{Alpha}).*");
  }

  /** Reads the IDs, and takes one that does not exist as bad usage. */
  List<IdRange> ranges() {
    return UsageException.from(() -> parts().stream().map(IdRange::parse).toList());
  }

  /** Returns what stands between the commas. */
  List<String> parts() {
    return parts(word);
  }

  /** A comma in brackets is part of a name, as in {@code blowup(P3,v1,v2)}. */
  private static List<String> parts(String word) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0, depth = 0; at <= word.length(); at++) {
      if (at == word.length() || (word.charAt(at) == ',' && depth <= 0)) {
        parts.add(word.substring(start, at));
        start = at + 1;
      } else {
        depth += word.charAt(at) == '(' ? 1 : word.charAt(at) == ')' ? -1 : 0;
      }
    }
    while (parts.size() > 1 && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    return parts;
  }
}
