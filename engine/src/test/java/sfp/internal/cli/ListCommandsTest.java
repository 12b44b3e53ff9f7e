package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sample}, {@code get -}, ranges of dimensions, and expressions as columns. */
class ListCommandsTest {
  @Test
  void aSampleIsWhatGetGivesForItsIds() {
    String table = Cli.run("sample", 5, "-n", 20, "--seed", 4, "--columns", "dimension,rank").ok();
    assertEquals(21, table.lines().count());
    assertEquals(
        Cli.pipe(table, "get", "-", "--format", "palp", "--dual").ok(),
        Cli.run("sample", 5, "-n", 20, "--seed", 4, "--format", "palp", "--dual").ok());
    assertEquals(
        "drew 18 of the 18 polytopes of dimension 3 with seed 1; the filter kept 5",
        Cli.run("sample", 3, "-n", 18, "--where", "kahler_einstein").err().strip());
    Cli.run("sample", 3, "-n", 19).fails(2, "0 to 18 polytopes, not 19");
    Cli.run("sample", 3, "-n", "1e3").fails(2, "'1e3' is not a whole number");
    Cli.run("sample", 12).fails(2, "not 12");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7\n21\n5",
        "7 21 5",
        "7, 21,5,\n",
        "\ufeff7\r\n\r\n21\r\n5\r\n",
        "# mine\n2-36 # the first\n\"3:16\"\nP^2\n",
        "smoothFanoToricVariety(3, 1)\n21\nP 2\n",
        "grdb_id\n7\n21\ngrdb_id\n5\n",
        "Dimension;Rank;note\n3;2;\"a;b\"\n3;16;\n2;5;\n;;\n",
        "degree\tid\n62\t3:2\n0\t21\n9\tP2\n",
        ",grdb_id,dimension,rank\n0,7.0,3,2\n1,,3,16\n2,5.0,2,5\n"
      })
  void getReadsIdsFromStdin(String text) {
    String expected = Cli.run("get", 1, 7, 21, 5, 2).ok();
    assertEquals(expected, Cli.pipe(text, "get", 1, "-", 2).ok());
    assertEquals(expected, Cli.pipe(text.getBytes(UTF_16), "get", 1, "-", 2).ok());
  }

  @Test
  void getReadsProductsWithBlanksAndTheOutputOfIdentify() {
    assertEquals(Cli.run("get", "P1xP2").ok(), Cli.pipe("P1 x P2\n", "get", "-").ok());
    assertEquals(
        Cli.run("get", "1:1", 30).ok(),
        Cli.pipe(Cli.run("identify", "1:1", 30).ok(), "get", "-").ok());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7/0|line 2: there is no GRDB ID 0",
        "7//seven|line 3:",
        "rank/2|line 1: a rank is no ID",
        "dimension,rank,grdb_id/3,2,7/3,2,8|line 3: this row names different polytopes: 8 and 3:2",
        "dimension,id/4,7|not of dimension 4",
        "grdb_id,degree/,2|line 2: this row has no ID",
        "grdb_id/2.36|not a whole number",
        "grdb_id/1,014|the header has 1 cells",
        "id/\"7|a quote is not closed"
      })
  void aBadIdIsRefusedBeforeAnythingIsWritten(String lines, String message) {
    assertEquals("", Cli.pipe(lines.replace('/', '\n'), "get", 1, "-").fails(2, message).out());
  }

  @Test
  void stdinMustHoldAnId() {
    Cli.pipe("grdb_id\n", "get", "-").fails(1, "no ID in stdin");
    Cli.pipe("1", "get", "-", "-").fails(2, "one dash");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=lines", "--format=macaulay2", "--columns=rank,grdb_id,factors"})
  void aRangeOfDimensionsIsOneList(String layout) {
    Cli.Result range = Cli.run("classify", "1..4", layout);
    assertEquals(Cli.run("get", "1:1..4:124", layout).ok(), range.ok());
    assertTrue(range.err().startsWith("148 polytopes of dimension 1 to 4 in "), range.err());
    for (String algorithm : List.of("engine", "paper")) {
      assertEquals(
          Cli.run("get", "1..23", layout, "--where", "n_vertices == 5 and rank > 2").ok(),
          Cli.run(
                  "classify",
                  "2..3",
                  layout,
                  "--vertices=5",
                  "--where=rank>2",
                  "--algorithm",
                  algorithm)
              .ok());
    }
  }

  @Test
  void aRangeOfDimensionsIsNotStored() {
    Cli.run("classify", "2..3", "--run-dir", "unused").fails(2, "one dimension");
    Cli.run("classify", "2..3", "--shard", "0/2").fails(2, "one dimension");
    Cli.run("classify", "3..2").fails(2, "empty");
  }

  @Test
  void columnsMayBeExpressions() {
    String columns =
        "degree/n_facets, max(degree, 8),-rank,\"P1\" in factors,(name),1/(rank-4),[rank,2^2],2≤rank";
    assertEquals(
        """
        degree/n_facets,"max(degree, 8)",(-rank),\"""P1"" in factors",(name),1/(rank-4),"[rank,2^2]",2 <= rank
        2,8,-4,true,P1xP1,,"[4,4]",true
        3,9,-5,false,P2,1,"[5,4]",true
        """,
        Cli.run("classify", 2, "--where", "rank > 3", "--columns", columns).ok());
    assertEquals(
        """
        {"degree/n_facets":"7/5","max(degree, 8)":8,"(-rank)":-1,"\\"P1\\" in factors":false,\
        "(name)":"dP7","1/(rank-4)":"-1/3","[rank,2^2]":[1,4],"2 <= rank":false}
        """,
        Cli.run("get", 1, "--columns", columns, "--json").ok());
  }

  @Test
  void identifyTakesExpressionsToo() {
    assertEquals(
        "record,\"max(degree,8)/2\",problem\n1,9/2,\n",
        Cli.run("identify", "[[2,1],[-3,-2],[1,1]]", "--columns", "max(degree,8)/2").ok());
  }

  @Test
  void allKeepsItsPlaceAmongExpressions() {
    String all = Cli.run("get", 1, "--columns", "all").ok().lines().findFirst().orElseThrow();
    assertEquals(
        "1+1,degree," + all.replace(",degree,", ",") + ",2*degree",
        Cli.run("get", 1, "--columns", "1+1,degree,all,2*degree").ok().lines().findFirst().get());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "degree/n_facet|in the column 'degree/n_facet': unknown column 'n_facet'; did you mean",
        "max(degree,rank|expected ')'",
        "'@cmd'|cannot hold a quoted text",
        "rank+1,rank+1|named twice",
        "rank+1,|a column name is empty"
      })
  void aBadExpressionIsBadUsage(String columns, String message) {
    Cli.run("classify", 2, "--columns", columns).fails(2, message);
  }
}
