package sfp.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sfp.SfpException;

/** Broken, ambiguous and oversized input is refused with its file, line and cause. */
class RefusalTest {
  private static final String GOOD = "[[1,0],[0,1],[-1,-1]]\n";

  static Stream<Arguments> cases() {
    return Stream.of(
        arguments(1, "never closed", "[[1,0],[0,1],[-1,-1]"),
        arguments(2, "bracket missing", GOOD + "[[1,0],[0,1],[-1,-1]\n" + GOOD),
        arguments(2, "bracket missing", GOOD + "[1,0],[0,1],[-1,-1]]\n" + GOOD),
        arguments(1, "does not close", "[[1,0],[0,1],[-1,-1)]"),
        arguments(2, "empty list", GOOD + "[]"),
        arguments(1, "before a comma", "[[1,,0],[0,1],[-1,-1]]"),
        arguments(1, "mixes commas and spaces", "[[1,0 1],[0,1,0]]"),
        arguments(3, "row 3 has length 1", "1 0\n0 1\n-1"),
        arguments(2, "'0.5' is not an integer", "1 0\n0.5 1\n-1 -1"),
        arguments(1, "'1/2' is not an integer", "1/2 0\n0 1\n-1 -1"),
        arguments(1, "'O' is not an integer", "1 O\n0 1\n-1 0\n0 -1\n1 1"),
        arguments(1, "'l' is not an integer", "l 1\n1 0\n0 1\n-1 -1"),
        arguments(1, "'NaN' is not an integer", "NaN NaN\n1 0\n0 1\n-1 -1"),
        arguments(1, "'#N/A' is not an integer", "#N/A,1\n1,0\n0,1\n-1,-1"),
        arguments(1, "may have been rounded", "1.23457E+15 1\n0 1\n-1 -1"),
        arguments(1, "mixes separators", "1,0,0;0,1\n0,0;1,0"),
        arguments(2, "empty cell", "1,0,0\n0,,1"),
        arguments(1, "no polytope follows", "just words"),
        arguments(1, "valid both as a PALP header", "3 2\n1 1\n2 1\n-3 -2"),
        arguments(1, "promises 4 rows", "4 3\n1 0 0\n0 1 0\n0 0 1"),
        arguments(3, "promises 3", "2 3\n1 0 -1\n0 1"),
        arguments(4, "2 rows, but more follow", "2 3\n1 0 -1\n0 1 -1\n0 0 1"),
        arguments(5, "rows under 'FACET'", "FACETS\n1 1\n1 -1\n\nFACET\n1 1\n1 -1"),
        arguments(1, "no column 'vertices'", "grdb_id,degree\n1,7\n2,6\n3,8"),
        arguments(2, "has no polytope", "rank,normal_form,problem\n,,not smooth"),
        arguments(2, "has no polytope", "{\"vertices\":[[1],[-1]]}\n{\"degree\":9}"),
        arguments(2, "broken JSON", "{\"data\":[\n{\"VERTICES\":[[1,1],[1,-1]]}"),
        arguments(1, "comment is never closed", "/* \n" + GOOD),
        arguments(2, "zero byte", GOOD + "\0\0\0"),
        arguments(1, "dimension 17 is past the limit", ("0 ".repeat(17) + "\n").repeat(18)),
        arguments(1, "limit of 100000 points", "-1 0\n".repeat(100_001)),
        arguments(1, "limit of 100000 points", "2000000000 3\n1 0 0"),
        arguments(1, "limit of 100000 numbers", "[" + "0,".repeat(100_001) + "]"),
        arguments(1, "limit of 10000 digits", "[[" + "9".repeat(10_001) + "],[-1]]"),
        arguments(1, "digits in all", ("-" + "9".repeat(10_000) + "\n").repeat(101)),
        arguments(1, "limit of 64", "[".repeat(100_000)),
        arguments(1, "limit of 64", "{\"a\":".repeat(100_000)),
        arguments(1, "empty list", "[] ".repeat(100_000)),
        arguments(1, "limit of 100000 numbers", "1,".repeat(1_000_000)),
        arguments(2, "too many cells", "name,vertices\n" + "a,".repeat(200_000) + "\"[[1],[-1]]\""),
        arguments(1, "limit of 1000000 words", "a ".repeat(1_000_001)),
        arguments(1, "limit of 16000000 characters", " ".repeat(16_100_000)));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("cases")
  void namesTheLineAndTheCause(int line, String cause, String text) {
    String message =
        assertThrows(
                SfpException.class, () -> Texts.check(Texts.source(text)).forEach(Verdict::require))
            .getMessage();
    assertTrue(
        message.startsWith("in.txt, line " + line + ": ") && message.contains(cause), message);
  }

  @Test
  void gzipThatIsCutAnywhereButBetweenMembersIsRefused() throws IOException {
    byte[] member = Texts.gzip(GOOD.getBytes(UTF_8));
    byte[] two = Arrays.copyOf(member, 2 * member.length);
    System.arraycopy(member, 0, two, member.length, member.length);
    for (int length = 2; length < two.length; length++) {
      Input cut = Texts.source(Arrays.copyOf(two, length));
      if (length != member.length) {
        assertThrows(SfpException.class, () -> Texts.read(cut), "cut at " + length);
      }
    }
  }
}
