package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A fenced block of a page of the manual. Here are the rules for which of them {@link ManualTest}
 * runs, and for what counts as the same output; CONTRIBUTING.md tells them to writers.
 *
 * @param excused whether the line above it is {@code <!-- not run: REASON -->}
 */
record Example(Path page, int line, String language, List<String> lines, boolean excused) {
  private static final Pattern EXCUSE = Pattern.compile("<!-- not run: \\S.* -->");

  /** A search, an estimate or a file of dimension 8 or more. */
  private static final Pattern SLOW =
      Pattern.compile(
          "\\b(?:(?:classify|count|sample) (?:\\d+\\.\\.)?|d)(?:8|9|1\\d)\\b|\\bestimate\\b");

  private static final Pattern SFP = Pattern.compile("(?:echo .*\\| )?(?:scripts/)?sfp .*");

  /** What may differ between two machines: a time, and a number of threads. */
  private static final String VARYING =
      "\\b[0-9.]+ (?:ms|s|min)\\b(?: [0-9]+ s\\b)?|\\b[0-9]+ threads?\\b";

  static List<Example> of(Path page) throws IOException {
    List<String> text = Files.readAllLines(page);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < text.size(); i++) {
      int indent = text.get(i).indexOf("```");
      if (text.get(i).strip().startsWith("```")) {
        int start = i++;
        while (!text.get(i).strip().equals("```")) {
          i++;
        }
        List<String> lines =
            text.subList(start + 1, i).stream()
                .map(line -> line.substring(Math.min(indent, line.length())))
                .toList();
        boolean excused = start > 0 && EXCUSE.matcher(text.get(start - 1).strip()).matches();
        examples.add(
            new Example(page, start + 1, text.get(start).strip().substring(3), lines, excused));
      }
    }
    return examples;
  }

  /** Returns whether it is run. Of the others, Java is still compiled and commands are parsed. */
  boolean isRun() {
    return !excused
        && (!language.equals("sh")
            || steps().stream()
                .map(step -> step.command.replaceFirst("\\s+#.*", ""))
                .allMatch(
                    command -> SFP.matcher(command).matches() && !SLOW.matcher(command).find()));
  }

  /** A command, and what is shown below it. */
  record Step(String command, List<String> shown) {}

  /** Returns the commands of a console or sh block, but for Maven's, which is running this. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (String line : String.join("\n", lines).replaceAll("\\\\\n *", "").split("\n", -1)) {
      if (language.equals("sh") ? line.matches("\\s*(?!mvn )[^#\\s].*") : line.startsWith("$ ")) {
        steps.add(new Step(line.replaceFirst("^\\$ ", "").strip(), new ArrayList<>()));
      } else if (language.equals("console")) {
        steps.get(steps.size() - 1).shown.add(line);
      }
    }
    return steps;
  }

  /** Returns whether an output is as shown, where a line of three dots stands for any lines. */
  static boolean shows(List<String> shown, String output) {
    String pattern =
        shown.stream()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*\n)?"
                        : "\\Q"
                            + line.replaceAll(
                                VARYING, "\\\\E(?:" + VARYING.replace("\\", "\\\\") + ")\\\\Q")
                            + "\\E\n")
            .collect(Collectors.joining());
    return output.matches(pattern);
  }

  @Override
  public String toString() {
    return page.getFileName() + ":" + line;
  }
}
