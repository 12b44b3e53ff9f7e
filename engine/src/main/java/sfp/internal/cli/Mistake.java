package sfp.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sfp.SfpException;

/** Puts picocli's refusals into words, with what the user probably meant. */
final class Mistake {
  /** Words that are spelled like no command, but mean one. */
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("list", "classify"),
          Map.entry("ls", "classify"),
          Map.entry("enumerate", "classify"),
          Map.entry("generate", "classify"),
          Map.entry("search", "classify"),
          Map.entry("run", "classify"),
          Map.entry("resume", "classify"),
          Map.entry("random", "sample"),
          Map.entry("show", "describe"),
          Map.entry("info", "describe"),
          Map.entry("lookup", "identify"),
          Map.entry("find", "identify"),
          Map.entry("check", "verify"),
          Map.entry("validate", "verify"),
          Map.entry("export", "convert"),
          Map.entry("plot", "draw"),
          Map.entry("version", "--version"));

  private Mistake() {}

  static String explain(ParameterException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unknownWord(unmatched);
    }
    // picocli names the choices as the constants are spelled, in capitals.
    Matcher choices = Pattern.compile("\\[(.*?)] \\(case-insensitive\\)").matcher(message);
    if (choices.find()) {
      return choices.replaceFirst(
              Matcher.quoteReplacement(choices.group(1).toLowerCase(Locale.ROOT) + ","))
          + tableHint(failure);
    }
    // picocli puts the class of a converter's exception before its message.
    return failure.getCause() instanceof SfpException cause
        ? String.valueOf(cause.getMessage())
        : message
            .replaceFirst("positional parameter at index \\S+ \\((.*?)\\)", "$1")
            .replaceFirst("is not a long$", "is not a whole number of at most 18 digits");
  }

  private static String unknownWord(UnmatchedArgumentException failure) {
    String word = failure.getUnmatched().get(0);
    Map<String, OptionSpec> options = failure.getCommandLine().getCommandSpec().optionsMap();
    boolean top = failure.getCommandLine().getParent() == null;
    String kind =
        failure.isUnknownOption()
            ? "unknown option"
            : top ? "unknown command" : "unexpected argument";
    List<String> close = failure.getSuggestions();
    String meant = top ? SYNONYMS.get(word.toLowerCase(Locale.ROOT)) : null;
    if (word.equals("--csv") && options.containsKey("--columns")) {
      meant = "--columns A,B,..., which writes CSV";
    } else if (word.matches("--format(=.*)?") && options.containsKey("--csv")) {
      meant = "--csv";
    } else if (meant == null && !close.isEmpty()) {
      meant = close.get(0);
    }
    return kind + " '" + word + "'" + (meant == null ? "" : "; did you mean " + meant + "?");
  }

  private static String tableHint(ParameterException failure) {
    if (!(failure.getArgSpec() instanceof OptionSpec option)
        || !option.longestName().equals("--format")) {
      return "";
    }
    return switch (String.valueOf(failure.getValue()).toLowerCase(Locale.ROOT)) {
      case "csv", "tsv", "table" -> "; for CSV, name the columns: --columns rank,vertices";
      case "json", "jsonl", "ndjson" -> "; --json writes JSON Lines";
      default -> "";
    };
  }
}
