package sfp.internal.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Reads {@code numbers.txt}, whose first lines describe it, when it is first needed. */
final class NumberFile {
  /** Stands for a variety to which a scheme gives no name. */
  static final String NO_ENTRY = ".";

  private static final Map<String, List<String>> SECTIONS = read();

  private NumberFile() {}

  /** Returns a section's entries by rank, or none if there is no such section. */
  static List<String> section(String title) {
    return SECTIONS.getOrDefault(title, List.of());
  }

  private static Map<String, List<String>> read() {
    try (InputStream in =
        Objects.requireNonNull(NumberFile.class.getResourceAsStream("numbers.txt"))) {
      String[] blocks =
          new String(in.readAllBytes(), StandardCharsets.US_ASCII).split("\\R{2}", -1);
      Map<String, List<String>> sections = new HashMap<>();
      for (String block : Arrays.asList(blocks).subList(1, blocks.length)) {
        String[] titleAndBody = block.split("\\R", 2);
        sections.put(titleAndBody[0], expand(titleAndBody[1]));
      }
      return sections;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> expand(String body) {
    List<String> entries = new ArrayList<>();
    for (String word : body.strip().split("\\s+", -1)) {
      int plus = word.indexOf('+');
      if (plus < 0) {
        entries.add(word);
      } else {
        int first = Integer.parseInt(word.substring(0, plus));
        IntStream.rangeClosed(first, first + Integer.parseInt(word.substring(plus + 1)))
            .forEach(number -> entries.add(Integer.toString(number)));
      }
    }
    return List.copyOf(entries);
  }
}
