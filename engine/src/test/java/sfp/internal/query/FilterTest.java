package sfp.internal.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.SfpException;
import sfp.internal.lattice.Samples;
import sfp.internal.lookup.CatalogueEntry;

class FilterTest {
  /** GRDB 7, of degree 62. */
  private static CatalogueEntry subject() {
    return new CatalogueEntry(Samples.list(3).get(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "degree == 62 and grdb_id = 7 && rank <> 1",
        "NOT Kahler_Einstein AND (product OR True)",
        "!symmetric & (reductive | roots ≥ 12)",
        "true or false and false",
        "not degree == 61",
        "1 + 2 * 3 ^ 2 == 19 and 10 - 3 - 2 == 5 and 12 / 2 / 3 == 2",
        "-2 ^ 2 == -4 and 2 ** 3 ** 2 == 512 and 2 ^ -2 == 0.25 and (-1) ^ (10 ^ 30) == 1",
        "0.1 + 0.2 == 0.3 and 1e3 == 1000 and 1.5e-1 == 3/20 and 1/3 * 3 == 1",
        "degree ^ 40 + 1 > degree ^ 40 and 9007199254740993 != 9007199254740992",
        "-1/2 < -1/3 and 1/-2 == -1/2 and -0 == 0 and [1/-2] == [-0.5]",
        "7 // 2 == 3 and -7 // 2 == -4 and -7 % 2 == 1 and 7 % -2 == -1 and floor(1/-2) == -1",
        "60 < degree <= 62 != 63",
        "picard_rank in [1, 2] and picard_rank not in (3, 4) and 30 in h_star",
        "ehrhart[3] == 31/3 and ehrhart[-1] * 6 == degree and vertices[3][2] == 2",
        "betti == [1,2,2,1] and [0,0,-1] in vertices and sum(betti) == n_facets",
        "max(dual_barycentre) == 12/31 and min(-1, -2) == -2 and abs(-1/2) == 1/2",
        "gcd(h_star[1], 12) == 6 and gcd([-4]) == 4 and len(vertices) == 5",
        "factors == ['7'] and \"v3 + v5 = 0\" in primitive_relations",
        "'3:2' in factors and '3:3' not in factors and '1:1' not in factors",
        "'v5+v3=0' in primitive_relations and '0 = V3 + v_5' in primitive_relations",
        "'2 v3 = v4+v2+v1' in primitive_relations and 'v1+v2-v3+v4=v3' == primitive_relations[1]",
        "'v3=-v5' in primitive_relations and 'v1+v2+v4=v3' not in primitive_relations",
        "[3,4] not in facets and [1,2,3] in facets and relations[0] == [0,0,1,0,1]",
        "1 / 0 > 1 or degree > 0",
        "not (betti[9] == 1 and false)"
      })
  void holds(String expression) {
    Filter filter = new Filter(expression);
    assertTrue(filter.test(subject()));
    assertFalse(new Filter("not (" + expression + ")").test(subject()));
    assertEquals(filter.text(), new Filter(filter.text()).text());
    assertTrue(new Filter(filter.text()).test(subject()));
  }

  @Test
  void aRelationIsStoredInOneOrder() {
    assertEquals(
        "'v1+v2+v4=2*v3' in primitive_relations",
        new Filter("'2 v3 = v4+v2+v1' in primitive_relations").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 / 0 == 1", "1 % 0 < 1", "0 ^ -1 > 0", "betti[4] == 0 and true"})
  void aMissingValueIsNeitherTrueNorFalse(String expression) {
    assertFalse(new Filter(expression).test(subject()));
    assertFalse(new Filter("not (" + expression + ")").test(subject()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "kahler_einstien => did you mean kahler_einstein?",
        "kähler_einstein => did you mean kahler_einstein?",
        "dual_barycenter == [0] => did you mean dual_barycentre?",
        "facets > 3 => but is a list of lists of numbers",
        "'v1+v2=2v3' in primitive_relations => cannot be a primitive relation",
        "'2v1+v2=0' in primitive_relations => cannot be a primitive relation",
        "'v3v5=0' in primitive_relations => cannot be a primitive relation",
        "'v0+v5=0' in primitive_relations => cannot be a primitive relation",
        "'v3+v5=' in primitive_relations => cannot be a primitive relation",
        "index > 1 => did you mean fano_index or pseudo_index?",
        "xyzzy => the columns are dimension, rank",
        "lenn(betti) > 1 => did you mean len?",
        "degree => must be a condition",
        "`` => expected a column or a value",
        "degree > => at the end of the expression",
        "(product => expected ')'",
        "product symmetric => character 9",
        "degree and product => must be a condition, but is a number",
        "betti > 1 => must be a number, but is a list of numbers",
        "product == 1 => cannot compare a condition with a number",
        "7 in factors => to be quoted",
        "tangent_bundle == stable => a text needs quotes",
        "'stabel' != tangent_bundle => is one of 'stable', 'semistable', 'unstable'",
        "tangent_bundle in ('stable', 'polystable') => is one of 'stable'",
        "'3:19' in factors => there is no 3:19",
        "degree[0] == 1 => only a list has elements",
        "'7 in factors => the quote is not closed",
        "degree.getClass() == 1 => unexpected '.'",
        "exit(1) => unknown function",
        "product; rm => unexpected ';'"
      })
  void refuses(String expression, String message) {
    String actual = assertThrows(SfpException.class, () -> new Filter(expression)).getMessage();
    assertTrue(actual.contains(message), actual);
  }

  @Test
  void refusesWhatWouldExhaustStackOrTime() {
    for (String deep :
        List.of("(".repeat(9999), "not ".repeat(9999), "-".repeat(9999), "1+".repeat(9999))) {
      assertThrows(SfpException.class, () -> new Filter(deep + "1"));
    }
    for (String power : List.of("9^9^9 > 1", "degree ^ (1/2) > 1", "betti[1/2] == 1")) {
      assertThrows(SfpException.class, () -> new Filter(power).test(subject()));
    }
    assertTrue(new Filter("rank in [" + "9,".repeat(20000) + "2]").test(subject()));
  }

  @Test
  void theStoredSpellingIsFixed() {
    assertEquals(
        "not product and degree ^ 2 == 4 or '1:1' in factors",
        new Filter(" !Product&&degree**2=4\n|| \"1:1\" IN factors").text());
  }

  @Test
  void workersDecideWhateverTheRankCannotChange() {
    assertEquals(false, new Filter("rank < 5 and product").testWithoutRank(subject()));
    assertEquals(true, new Filter("grdb_id < 5 or degree > 9").testWithoutRank(subject()));
    assertNull(new Filter("rank < 5 and degree > 9").testWithoutRank(subject()));
    assertFalse(new Filter("degree > 9").needsRanks());
  }

  @Test
  void randomWordsGiveAnAnswerOrAMessage() {
    String[] words =
        "degree betti product factors 1 0 2 '7' ( ) [ ] , + - / % ^ < == in not and or max len"
            .split(" ");
    Random random = new Random(5);
    CatalogueEntry entry = subject();
    int answered = 0;
    for (int trial = 0; trial < 40_000; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(7), 0, words.length).forEach(i -> text.append(words[i] + " "));
      try {
        new Filter(text.toString()).test(entry);
        answered++;
      } catch (SfpException refusal) {
        assertFalse(refusal.getMessage().isBlank());
      }
    }
    assertTrue(answered > 100);
  }
}
