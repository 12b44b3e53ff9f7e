package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.Question.Kind.LIST;
import static sfp.Question.Kind.MAX;
import static sfp.Question.Kind.MIN;
import static sfp.Question.Kind.TALLY;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.cli.Cli;

class SurveyTest {
  private static final Question DEGREE = new Question(MAX, "degree");
  private static final Question INDEX = new Question(MIN, "fano_index");
  private static final Question FACETS = new Question(TALLY, "n_facets // 10");
  private static final Question EINSTEIN = new Question(LIST, "kahler_einstein");

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void answersEqualThoseWorkedOutFromTheWholeList(int threads) {
    Query query = Query.of(Classification.of(6)).withThreads(threads);
    List<Invariants> all = new ArrayList<>();
    query.forEach(all::add, "degree", "kahler_einstein");
    TreeMap<Integer, List<Invariants>> groups = split(all, x -> x.polytope().vertexCount());
    List<Answer> expected = new ArrayList<>();
    groups.forEach(
        (n, group) -> {
          var best = split(group, Invariants::degree).lastEntry();
          expected.add(answer(DEGREE, n, best.getKey(), best.getValue(), 10));
        });
    groups.forEach(
        (n, group) -> {
          var best = split(group, Invariants::fanoIndex).firstEntry();
          expected.add(answer(INDEX, n, best.getKey(), best.getValue(), 10));
        });
    groups.forEach(
        (n, group) ->
            split(group, x -> x.facetCount() / 10)
                .forEach((value, cases) -> expected.add(answer(FACETS, n, value, cases, 1))));
    groups.forEach(
        (n, group) -> {
          List<Invariants> cases = split(group, x -> x.column("kahler_einstein")).get("true");
          if (cases != null) {
            expected.add(answer(EINSTEIN, n, true, cases, cases.size()));
          }
        });
    Survey survey = query.survey(List.of(DEGREE, INDEX, FACETS, EINSTEIN), "n_vertices");
    assertEquals(expected, survey.answers());
    assertEquals(query.counts("n_vertices"), survey.counts());
  }

  private static <K extends Comparable<K>> TreeMap<K, List<Invariants>> split(
      List<Invariants> list, Function<Invariants, K> key) {
    return list.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  private static Answer answer(
      Question question, int vertices, Object value, List<Invariants> cases, int kept) {
    return new Answer(
        question,
        List.of("" + vertices),
        "" + value,
        cases.size(),
        cases.stream().limit(kept).map(Invariants::polytope).toList());
  }

  @Test
  void questionsOnRanksKeepTheirCasesInOrder() {
    // A product's factors need no rank, and the others wait for theirs.
    Question many = new Question(LIST, "len(factors) > 0");
    List<Polytope> all = new ArrayList<>();
    Query query = Query.of(Classification.of(5)).withThreads(3);
    query.forEach(x -> all.add(x.polytope()));
    assertEquals(all, query.survey(List.of(many)).answers().get(0).cases());
    Answer last = query.survey(List.of(new Question(MAX, "rank"))).answers().get(0);
    assertEquals("866", last.value());
    assertEquals(all.subList(865, 866), last.cases());
  }

  @Test
  void negativeFractionsCompareByValueAndMissingValuesAreNoExtremes() {
    Query query = Query.of(Classification.of(3));
    List<BigInteger> degrees = new ArrayList<>();
    query.where("picard_rank > 1").forEach(x -> degrees.add(x.degree()));
    BigInteger most = degrees.stream().max(Comparator.naturalOrder()).orElseThrow();
    String missingOnce = "-degree / 7 + 0 / (picard_rank - 1)";
    List<Answer> answers =
        query
            .survey(List.of(new Question(MIN, missingOnce), new Question(TALLY, missingOnce)))
            .answers();
    assertEquals("-" + most + "/7", answers.get(0).value());
    assertEquals("", answers.get(1).value());
    assertEquals(1, answers.get(1).count());
  }

  @Test
  void aQuestionHasOneSpellingAndIsAskedOnce() {
    Question spelt = new Question(TALLY, "not (min(ehrhart) < 0) and betti[1] in [1, 2]");
    Question typed = new Question(TALLY, "!( MIN (ehrhart)<0 )&&betti [1] in[1 ,2]");
    assertEquals(List.of(spelt), Survey.check(List.of(typed, spelt)));
    assertThrows(SfpException.class, () -> Survey.check(List.of(new Question(MAX, "betti"))));
  }

  @Test
  void theCommandPrintsIdsAndNames() {
    assertEquals(
        """
        question,dimension,value,count,ids
        tally name,1,P1,1,"[1:1]"
        max degree,1,2,1,"[1:1]"
        max degree,2,9,1,"[2:5]"
        """,
        Cli.run("count", "1..2", "--max", "degree", "--tally", "name", "--csv")
            .ok()
            .replaceAll("tally name,2.*\n", ""));
    String past = Cli.run("count", 11, "--vertices", 12, "--max", "n_facets").ok();
    assertTrue(past.contains("[[[1,0,0,0,0,0,0,0,0,0,0],"), past);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--max | degre | --max: unknown column 'degre'",
        "--min | product | is a condition, not a number",
        "--list | degree | is a number, not a condition",
        "--tally | degree, roots | at character 7",
        "--tally | \"\" | expected a column or a value",
        "--tally | ['@SUM(A1)'][degree % 1] | cannot hold a quoted text"
      })
  void badQuestionsAreRefusedBeforeTheSearch(String option, String text, String message) {
    assertEquals("", Cli.run("count", 12, option, text).fails(2, message).out());
  }
}
