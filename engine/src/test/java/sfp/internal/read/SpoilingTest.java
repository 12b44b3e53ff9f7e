package sfp.internal.read;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

/**
 * A polytope is written in some notation, and then one token is spoiled or an operator is put
 * around it. The answer must be the right variety or a problem.
 */
class SpoilingTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 400);
  private static final Pattern TOKEN = Pattern.compile("-?[0-9]+|[a-zA-Z]\\w*|\\\\\\w+|\\S");
  private static final List<String> JUNK =
      List.of("", "l", "O", "k", "-n", "?", "0.5", "1/2", "1a", "NaN", "foo", "...", "*", "]", "(");

  private final Random random = new Random(Long.getLong("seed", 24));

  /** Returns a polytope of dimension 2 to 4, often in normal form, where rows are easiest lost. */
  private Polytope sample() {
    List<Polytope> list = Samples.list(2 + random.nextInt(3));
    Polytope polytope = list.get(random.nextInt(list.size()));
    return random.nextBoolean() ? polytope : Samples.scramble(polytope, random);
  }

  /** Returns the normal form of each record, or null for a problem. */
  private static List<Polytope> read(String text) {
    List<Polytope> answers = new ArrayList<>();
    try {
      Texts.check(Texts.source(text))
          .forEach(v -> answers.add(v.polytope() == null ? null : v.polytope().normalForm()));
    } catch (SfpException refused) {
      answers.add(null);
    }
    return answers;
  }

  @ParameterizedTest
  @EnumSource(Notations.class)
  void oneSpoiledTokenGivesNoOtherVariety(Notations notation) {
    List<String> wrong = new ArrayList<>();
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Polytope polytope = sample();
      Polytope right = SmoothFano.of(polytope).normalForm();
      String text = notation.write(polytope);
      // In the plane, a header may be valid as a vertex too, which is refused.
      if (round % 10 == 0 && !(notation == Notations.PALP && polytope.dimension() == 2)) {
        assertEquals(List.of(right), read(text), text);
      }
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String junk = JUNK.get(random.nextInt(JUNK.size()));
      // A word and a number or two, on a line of their own, are a title.
      boolean title =
          junk.equals("foo")
              && ("\n" + text.substring(0, token.start())).endsWith("\n")
              && text.substring(token.end()).matches("(?s)([ ,][0-9]|( [1-9][0-9]*)+)\n.*");
      // So is a first line that holds only the dimension or the number of the other rows.
      String first =
          (text.substring(0, token.start()) + junk + text.substring(token.end()))
              .lines()
              .findFirst()
              .orElse("")
              .strip();
      boolean size =
          first.equals("" + polytope.dimension())
              || first.equals("" + (polytope.vertexCount() - 1));
      if (title || size || notation.staysMeaningful(token.group(), junk)) {
        continue;
      }
      String spoiled =
          text.substring(0, token.start())
              + (junk.isEmpty() ? " " : junk)
              + text.substring(token.end());
      List<Polytope> answers = read(spoiled);
      refused += answers.contains(null) ? 1 : 0;
      if (answers.stream().anyMatch(p -> p != null && !p.equals(right))) {
        wrong.add(spoiled);
      }
    }
    assertEquals("", wrong.stream().limit(3).collect(joining("\n~~~\n")), wrong.size() + " wrong");
    assertTrue(refused > ROUNDS / 10, refused + " refused");
  }

  /** The face fan of a polytope is the normal fan of its polar. */
  @Test
  void polarsAndFansComposeInAnyOrder() {
    List<List<String>> languages =
        List.of(
            List.of("Polyhedron(%s)", "%s.polar()", "%s.face_fan()", "%s.normal_fan()"),
            List.of("LatticePolytope(%s)", "(%s).polar()", "FaceFan(%s)", "NormalFan(%s)"),
            List.of("Polytope(%s)", "Dual(%s)", "SpanningFan(%s)", "DualFan(%s)"),
            List.of("convex_hull(%s)", "polarize(%s)", "face_fan(%s)", "normal_toric_variety(%s)"),
            List.of("convexHull transpose matrix %s", "polar %s", "faceFan %s", "normalFan %s"));
    for (int round = 0; round < ROUNDS; round++) {
      SmoothFano polytope = SmoothFano.of(sample());
      List<String> words = languages.get(round % languages.size());
      boolean fano = random.nextBoolean();
      List<String> steps = new ArrayList<>(List.of(words.get(0)));
      String text = (fano ? polytope.polytope() : polytope.dual()).toString();
      for (int polars = random.nextInt(4); polars > 0; polars--) {
        steps.add(words.get(1));
        fano = !fano;
      }
      boolean faces = random.nextBoolean();
      steps.add(words.get(faces ? 2 : 3));
      String above = "";
      for (String step : steps) {
        if (random.nextInt(3) == 0) {
          String name = "P" + above.length();
          above += name + " = " + text + (random.nextBoolean() ? ";\n" : "; ");
          text = name;
        }
        text = step.formatted(text);
      }
      // Only the hexagon is smooth on both sides.
      boolean right = fano == faces || polytope.normalForm().equals(Samples.HEXAGON);
      assertEquals(
          Stream.of(right ? polytope.normalForm() : null).toList(),
          read(above + text),
          above + text);
    }
  }

  @Test
  void anOperatorThatIsNotKnownGivesAProblem() {
    List<String> operators =
        List.of(
            "%s[:-1]",
            "%s[1:]",
            "%s[0]",
            "2*%s",
            "%s*2",
            "%s/2",
            "%s @ A",
            "A * %s",
            "%s^2",
            "%s + 1",
            "%s - shift(1)",
            "%s + extra",
            "drop(%s, 1)",
            "f(%s)",
            "%s.delete(0)",
            "Take[%s, 3]",
            "[v for v in %s if v]",
            "V = %s\nV.pop()",
            "V = %s\nV[0] = w",
            "V = %s\nV = f(V)",
            "X = blowUp %s",
            "%s \\setminus S",
            "%s \\cup S",
            "%s - {w}");
    for (String operator : operators) {
      for (Notations notation : List.of(Notations.LISTS, Notations.SAGE, Notations.JULIA)) {
        String text = operator.formatted(notation.write(sample()));
        List<Polytope> answers = read(text);
        assertTrue(!answers.isEmpty() && answers.stream().allMatch(Objects::isNull), text);
      }
    }
  }
}
