package sfp.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sfp.InputFormat;

/**
 * The kinds of file that people have. A case in the resources starts with a line {@code === name |
 * varieties | options | words}: the variety of each record, or - for one with a problem, and words
 * that the notes or problems must hold. The word "quiet" asks that there be none. A line {@code
 * =or=} starts another file with the same result.
 */
class KindsTest {
  private static final Map<String, String> VARIETIES =
      Map.of(
          "[[1],[-1]]", "P1",
          "[[1,0],[0,1],[-1,-1]]", "P2",
          "[[1,0],[0,1],[-1,0],[0,-1]]", "P1xP1",
          "[[1,0],[0,1],[-1,1],[0,-1]]", "F1",
          "[[1,0],[0,1],[-1,1],[1,-1],[-1,0]]", "dP7",
          "[[1,0],[0,1],[-1,1],[1,-1],[-1,0],[0,-1]]", "dP6",
          "[[1,0,0],[0,1,0],[0,0,1],[-1,-1,-1]]", "P3",
          "[[1,0,0],[0,1,0],[0,0,1],[-1,0,0],[0,-1,-1]]", "P1xP2",
          "[[1,0,0],[0,1,0],[0,0,1],[-1,-1,1],[0,0,-1]]", "BlP3",
          "[[1,0,0],[0,1,0],[0,0,1],[-1,0,0],[0,-1,0],[0,0,-1]]", "P1xP1xP1");

  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String file :
        List.of(
            "code",
            "papers",
            "tables",
            "structured",
            "damaged",
            "understood",
            "touched",
            "beside")) {
      try (InputStream in = KindsTest.class.getResourceAsStream(file + ".txt")) {
        for (String block : new String(in.readAllBytes(), UTF_8).split("(?m)^=== ")) {
          String[] parts = block.split("\n", 2);
          String[] head = (parts[0] + " | | | ").split("\\|");
          for (String text : block.isEmpty() ? new String[0] : parts[1].split("(?m)^=or=\n")) {
            cases.add(
                arguments(
                    head[0].strip(), head[1].strip(), head[2].strip(), head[3].strip(), text));
          }
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheRightVarieties(
      String name, String varieties, String option, String words, String text) {
    List<String> said = new ArrayList<>();
    Input input =
        Texts.source(text)
            .withListener(said::add)
            .with(
                options ->
                    option.isEmpty() || option.equals("dual")
                        ? options.withDual(!option.isEmpty(), "--dual")
                        : options.as(InputFormat.valueOf(option.toUpperCase(Locale.ROOT))));
    List<Verdict> records = Texts.check(input);
    records.stream().map(Verdict::problem).filter(problem -> !problem.isEmpty()).forEach(said::add);
    String found =
        records.stream()
            .map(
                v ->
                    v.polytope() == null
                        ? "-"
                        : VARIETIES.get(v.polytope().normalForm().toString()))
            .collect(joining(" "));
    assertEquals(varieties, found, () -> text + said);
    assertTrue(
        words.equals("quiet") ? said.isEmpty() : said.toString().contains(words), said::toString);
  }
}
