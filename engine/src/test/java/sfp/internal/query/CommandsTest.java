package sfp.internal.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Format;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;
import sfp.internal.lookup.CatalogueEntry;

/** Columns, filters and distributions as the commands offer them. */
class CommandsTest {
  @TempDir Path directory;

  @Test
  void csvAndJsonSpellEachTypeAsDocumented() {
    String columns = "grdb_id,product,dual_barycentre,factors";
    assertEquals(
        columns + "\n,false,\"[0]\",\"[1:1]\"\n3,false,\"[1/12,1/6]\",\"[3]\"\n",
        Cli.run("get", "1:1", 3, "--columns", columns).ok());
    assertEquals(
        "{\"grdb_id\":null,\"product\":false,\"dual_barycentre\":[\"0\"],\"factors\":[\"1:1\"]}\n",
        Cli.run("get", "1:1", "--columns", columns, "--json").ok());
    assertEquals("grdb_id\n\"\"\n", Cli.run("classify", 1, "--columns", "grdb_id").ok());
    assertEquals("rank\n", Cli.run("classify", 3, "--columns", "rank", "--where", "false").ok());
  }

  @Test
  void librariesReadEveryColumn() throws IOException {
    String every = String.join(",", Column.labels());
    String csv = Cli.run("classify", 4, "--columns", every).ok();
    List<CSVRecord> records = CSVFormat.RFC4180.parse(new StringReader(csv)).getRecords();
    assertEquals(125, records.size());
    assertEquals(Column.labels(), records.get(0).toList());
    records.forEach(record -> assertEquals(Column.values().length, record.size()));
    for (String line : Cli.run("classify", 4, "--columns", every, "--json").ok().split("\n")) {
      List<String> keys = new ArrayList<>();
      try (JsonParser json = new JsonFactory().createParser(line)) {
        json.nextToken();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
          keys.add(key);
          json.nextToken();
          json.skipChildren();
        }
      }
      assertEquals(Column.labels(), keys);
    }
  }

  @Test
  void allBeginsAsItWasReleasedAndLeavesOutTheDearColumns() {
    String header = Cli.run("get", 1, "--columns", "all").ok().lines().findFirst().orElseThrow();
    assertTrue(
        header.startsWith(
            "dimension,rank,grdb_id,vertices,n_vertices,n_facets,picard_rank,f_vector,betti,degree,"
                + "fano_index,pseudo_index,dual_barycentre,kahler_einstein,ehrhart,h_star,"
                + "dual_points,automorphisms,symmetric,centrally_symmetric,roots,reductive,factors,"
                + "product,primitive_relations,ewald_points,ewald,strong_ewald,minimal_p_dimension,"
                + "two_fano,ricci_bound,mabuchi,tangent_bundle,c2_degree,name,mori_mukai,batyrev,"
                + "macaulay2,polydb,bott,collection_sizes,"),
        header);
    assertFalse(header.contains("chern_numbers"), header);
    assertTrue(Cli.run("get", 1, "--columns", "all,facets").ok().startsWith(header + ",facets\n"));
  }

  @Test
  void everyCommandGivesTheSameTable() throws IOException {
    String where = "rank % 3 != 0 and picard_rank > 2";
    String table = Cli.run("classify", 5, "--columns", "all", "--where", where, "-t", 1).ok();
    assertEquals(table, Cli.run("classify", 5, "--columns", "all", "--where", where, "-t", 7).ok());
    assertEquals(table, Cli.run("get", "5:1..866", "--columns", "all", "--where", where).ok());
    Path file = Files.writeString(directory.resolve("d5.txt"), Cli.run("classify", 5).ok());
    assertEquals(table, Cli.run("convert", file, "--columns", "all", "--where", where).ok());
    Path run = directory.resolve("run");
    Cli.run("classify", 5, "--run-dir", run).ok();
    assertEquals(table, Cli.run("merge", run, "--columns", "all", "--where", where).ok());
  }

  /** The filters keep many and few of those that wait for their rank. */
  @ParameterizedTest
  @ValueSource(strings = {"product or rank % 2 == 0", "rank % 500 == 0", "len(factors) < 3"})
  void aFilterKeepsOrderAndRanks(String where) {
    List<String> all = Cli.run("classify", 6, "--columns", "rank,vertices").ok().lines().toList();
    List<String> kept =
        Cli.run("classify", 6, "--columns", "rank,vertices", "--where", where, "-t", 3)
            .ok()
            .lines()
            .skip(1)
            .toList();
    Filter filter = new Filter(where);
    List<String> expected = new ArrayList<>();
    for (int rank = 1; rank < all.size(); rank++) {
      if (filter.test(new CatalogueEntry(Samples.list(6).get(rank - 1)).withRank(rank))) {
        expected.add(all.get(rank));
      }
    }
    assertFalse(expected.isEmpty());
    assertEquals(expected, kept);
  }

  @Test
  void aVertexRangeKeepsRanksToo() {
    assertEquals(
        Cli.run("classify", 5, "--columns", "grdb_id", "--where", "n_vertices == 7").ok(),
        Cli.run("classify", 5, "--columns", "grdb_id", "--vertices", 7).ok());
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aFilterCombinesWithEveryFormat(Format format) {
    String name = format.name().toLowerCase(Locale.ROOT);
    assertEquals(
        Cli.run("get", 15, 18, "21..23", "--format", name, "--dual").ok(),
        Cli.run("classify", 3, "--where", "kahler_einstein", "--format", name, "--dual").ok());
    assertEquals(
        Cli.run("get", "7..8", "--format", name).ok(),
        Cli.run("classify", 3, "--where", "1 < rank < 4", "--format", name).ok());
  }

  private List<Object> mergeOfShards(String name, Object... command) {
    List<Object> merge = new ArrayList<>(List.of("merge"));
    for (int shard = 0; shard < 3; shard++) {
      Path run = directory.resolve(name + shard);
      List<Object> words = new ArrayList<>(List.of(command));
      words.addAll(List.of("--shard", shard + "/3", "--run-dir", run));
      Cli.run(words.toArray()).ok();
      merge.add(run);
    }
    return merge;
  }

  @Test
  void filteredShardsMergeWithTheirTrueRanks() {
    String where = "reductive and rank > 100";
    List<Object> merge = mergeOfShards("list", "classify", 6, "--where", where);
    merge.addAll(List.of("--columns", "rank,degree"));
    assertEquals(
        Cli.run("classify", 6, "--where", where, "--columns", "rank,degree").ok(),
        Cli.run(merge.toArray()).ok());
  }

  @Test
  void distributionsAddUpOverShards() {
    Object[] count = {"count", 6, "--where", "reductive", "--by", "betti,factors"};
    assertEquals(Cli.run(count).ok(), Cli.run(mergeOfShards("count", count).toArray()).ok());
  }

  @Test
  void distributionsAreInNumericalOrder() {
    assertEquals(
        """
        automorphisms  product  count
                    2    false      2
                    6    false      1
                    8     true      1
                   12    false      1
                total               5
        """,
        Cli.run("count", 2, "--by", "automorphisms,product").ok());
    List<List<String>> ordered =
        Stream.of("", "[-1/2,0]", "[-1/3,0]", "[0,2/7]", "[0,1/3]", "[10,0]")
            .map(List::of)
            .toList();
    Map<List<String>, Integer> signed =
        ordered.stream().collect(Collectors.toMap(key -> key, key -> 2));
    assertEquals(ordered, List.copyOf(ValueOrder.sorted(signed).keySet()));
    assertEquals(
        "factors,count\n\"[1:1]\",1\n", Cli.run("count", 1, "--by", "factors", "--csv").ok());
  }

  @Test
  void mistakesAreRefusedBeforeTheSearchOrAnyFile() {
    Path file = directory.resolve("out.csv");
    Cli.run("classify", 12, "--columns", "degre", "-o", file).fails(2, "did you mean degree?");
    Cli.run("classify", 12, "--where", "symetric", "-o", file).fails(2, "did you mean symmetric?");
    Cli.run("count", 12, "--by", "root").fails(2, "did you mean roots?");
    Cli.run("count", 12, "--where", "degree").fails(2, "must be a condition");
    Cli.run("classify", 12, "--columns", "rank,,degree").fails(2, "empty");
    Cli.run("classify", 12, "--columns", "rank,rank").fails(2, "twice");
    Cli.run("classify", 4, "--where", "degree^degree^3 > 1", "-o", file).fails(1, "power");
    assertFalse(Files.exists(file));
  }

  @Test
  void describeReadsIdsRanksAndFiles() {
    String seven = Cli.run("describe", 7).ok();
    assertTrue(seven.contains("ehrhart              31/3 k^3 + 31/2 k^2 + 43/6 k + 1\n"), seven);
    assertTrue(seven.contains(" v1 + v2 + v4 = 2 v3\n"), seven);
    assertEquals(seven + "\n" + seven, Cli.run("describe", "3:2", 7).ok());
    assertEquals(seven + "\n" + seven, Cli.run("describe", "7,7").ok());
    Cli.pipe("", "describe", "-").fails(1, "no polytope");
    String mine = "0 0 1\n0 0 -1\n1 0 0\n0 1 0\n-1 -1 -2\n";
    assertEquals(seven, Cli.pipe(mine, "describe", "-", "--normal-form").ok());
    assertTrue(Cli.pipe(mine, "describe", "-").ok().contains(" v3 + v4 + v5 = 2 v2\n"));
    Cli.pipe("[[1,0],[0,1],[-1,-2]]", "describe", "-").fails(1, "determinant 2");
    Cli.run("describe", "3:19").fails(2, "3:19");
    Cli.run("describe", directory.resolve("absent")).fails(1, "absent");
  }

  @Test
  void helpAndManualDefineEveryColumnAsTheCodeDoes() throws IOException {
    String help = Cli.run("describe", "--help").ok().replaceAll("\\s", "");
    String classify = Cli.run("classify", "--help").ok().replaceAll("\\s", "");
    StringBuilder table = new StringBuilder("| column | type | meaning |\n|---|---|---|\n");
    for (Column column : Column.values()) {
      assertTrue(help.contains(column.label() + column.meaning().replace(" ", "")), column.label());
      assertTrue(classify.contains(column.label()), column.label());
      String meaning = column.meaning().replace("*", "\\*");
      table.append("| `%s` | %s | %s |\n".formatted(column.label(), column.typeName(), meaning));
    }
    String manual = Files.readString(Path.of("../docs/invariants.md"));
    assertTrue(manual.contains(table + "\n"), "docs/invariants.md must hold:\n" + table);
    assertTrue(manual.contains(Cli.run("describe", 7).ok()), "the example of describe is stale");
  }
}
