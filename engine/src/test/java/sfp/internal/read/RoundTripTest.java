package sfp.internal.read;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import sfp.Format;
import sfp.InputFormat;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

/** Seeded lists are written in each format, then saved in other ways or damaged, and read back. */
class RoundTripTest {
  private static final String NOISE = "0123456789-+.,; \t\n[]{}()\"#xe/:";

  private final Random random = new Random(8);

  private List<Polytope> sample(int count) {
    List<Polytope> polytopes = new ArrayList<>();
    while (polytopes.size() < count) {
      List<Polytope> list = Samples.list(1 + random.nextInt(4));
      polytopes.add(Samples.scramble(list.get(random.nextInt(list.size())), random));
    }
    return polytopes;
  }

  private static List<String> texts(List<Polytope> polytopes) {
    return polytopes.stream().map(Polytope::toString).toList();
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void everyFormatComesBackExactly(Format format) throws IOException {
    for (int round = 0; round < 60; round++) {
      List<Polytope> polytopes = sample(round % 6);
      String text = Texts.write(polytopes, format, false);
      assertEquals(texts(polytopes), Texts.read(Texts.source(text)), text);
      assertEquals(
          texts(polytopes),
          Texts.read(Texts.source(text, InputFormat.valueOf(format.name()))),
          text);
    }
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void dualsComeBackWithTheSameVertices(Format format) throws IOException {
    List<Polytope> polytopes = sample(40);
    List<String> read =
        Texts.read(
            Texts.source(Texts.write(polytopes, format, true)).with(o -> o.withDual(true, "")));
    assertEquals(
        polytopes.stream().map(RoundTripTest::vertexSet).toList(),
        read.stream().map(Samples::parse).map(RoundTripTest::vertexSet).toList());
  }

  private static List<String> vertexSet(Polytope polytope) {
    return Arrays.stream(polytope.vertices()).map(Arrays::toString).sorted().toList();
  }

  @Test
  void largeCoordinatesAreWrittenWhole() throws IOException {
    Polytope polytope =
        Polytope.of(new int[] {Integer.MIN_VALUE, 10}, new int[] {-9, Integer.MAX_VALUE});
    assertEquals(
        Samples.lines(Collections.nCopies(3, polytope)),
        Texts.write(Collections.nCopies(3, polytope), Format.LINES, false));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void theWayAFileIsSavedDoesNotMatter(Format format) throws IOException {
    List<String> charsets = List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    for (int round = 0; round < 100; round++) {
      List<Polytope> polytopes = sample(3);
      String text = Texts.write(polytopes, format, false);
      text = random.nextBoolean() ? text.replaceAll("-([0-9]+)", "-$1.0") : text;
      text = random.nextBoolean() ? text.replace("\n", " # note\n# a comment\n") : text;
      text = random.nextBoolean() ? "Some polytopes\n" + text : text;
      text = random.nextBoolean() ? text.replace('-', '\u2212') : text;
      text = random.nextBoolean() ? text.replace("\n", "\r\n") : text;
      text = random.nextBoolean() ? "\ufeff" + text : text;
      byte[] bytes = text.getBytes(Charset.forName(charsets.get(round % charsets.size())));
      if (random.nextBoolean()) {
        int cut = random.nextInt(bytes.length);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.writeBytes(Texts.gzip(Arrays.copyOf(bytes, cut)));
        members.writeBytes(Texts.gzip(Arrays.copyOfRange(bytes, cut, bytes.length)));
        bytes = members.toByteArray();
      }
      assertEquals(texts(polytopes), Texts.read(Texts.source(bytes)), text);
    }
  }

  /**
   * One wrong character may be refused, or be read as the number that it makes. It must not crash,
   * lose a record or change anything else, unless it starts a comment.
   */
  @ParameterizedTest
  @EnumSource(Format.class)
  void oneWrongCharacterLosesNoRecord(Format format) throws IOException {
    mutate(polytopes -> Texts.write(polytopes, format, false));
  }

  static Stream<Arguments> formatsThatAreOnlyRead() {
    return Stream.of(
        arguments("", "", "", " ", "\n", "\n"),
        arguments("x,y\n", "", "", ",", "\n", "\n"),
        arguments("", "Polytope 1\n", "", "\t", "\n", ""),
        arguments("", "FACETS\n", "1 ", " ", "\n", "\n"),
        arguments("", "P: {", "(", ",", "),", "}\n"),
        arguments("rank,vertices\n", "1,\"[", "[", ",", "],", "]\"\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("formatsThatAreOnlyRead")
  void norDoesItInOtherPeoplesFiles(
      String header, String start, String rowStart, String comma, String rowEnd, String end)
      throws IOException {
    mutate(
        polytopes -> {
          StringBuilder text = new StringBuilder(header);
          for (Polytope polytope : polytopes) {
            text.append(start);
            for (int[] vertex : polytope.vertices()) {
              text.append(
                  Arrays.stream(vertex)
                      .mapToObj(Integer::toString)
                      .collect(joining(comma, rowStart, rowEnd)));
            }
            text.append(end);
          }
          return text.toString();
        });
  }

  private interface Writer {
    String write(List<Polytope> polytopes) throws IOException;
  }

  /** Counts the coordinates in which two lists differ. A point too few or too many is far more. */
  private static long differences(List<String> written, List<String> read) {
    String[] before = written.toString().split(",", -1);
    String[] after = read.toString().split(",", -1);
    return before.length != after.length
        ? Long.MAX_VALUE
        : IntStream.range(0, before.length).filter(i -> !before[i].equals(after[i])).count();
  }

  private void mutate(Writer writer) throws IOException {
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      List<Polytope> polytopes = sample(3);
      String whole = writer.write(polytopes);
      StringBuilder text = new StringBuilder(whole);
      int at = random.nextInt(text.length());
      String noise =
          random.nextInt(3) == 0 ? "" : "" + NOISE.charAt(random.nextInt(NOISE.length()));
      int cut = noise.isEmpty() ? 1 : random.nextInt(2);
      text.replace(at, at + cut, noise);
      try {
        List<String> notes = new ArrayList<>();
        List<String> read = Texts.read(Texts.source(text.toString()).withListener(notes::add));
        boolean flagged = read.stream().anyMatch(record -> !record.startsWith("["));
        refused += flagged ? 1 : 0;
        if (!flagged && !noise.equals("#")) {
          assertEquals(3, read.size(), text::toString);
          // Only a digit or a minus, put in or taken out, makes one number another.
          boolean number = (noise + whole.substring(at, at + cut)).matches("(?s).*[-0-9].*");
          boolean negated =
              noise.equals("-") && text.substring(at + 1).matches("(?s)\\s*[^-0-9\\s].*");
          // A changed number may also make a point the origin, or facets those of the other side.
          boolean told =
              number && (notes.toString().contains("the origin as") || whole.contains("FACETS"));
          assertTrue(
              negated || told || differences(texts(polytopes), read) <= (number ? 1 : 0),
              text::toString);
          read.forEach(record -> SmoothFano.of(Samples.parse(record)));
        }
      } catch (SfpException e) {
        assertTrue(e.getMessage().matches("in\\.txt, line [1-9][0-9]*: .+"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 120, refused + " refused");
  }
}
