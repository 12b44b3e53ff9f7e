package sfp.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Classification;
import sfp.ListCheck;
import sfp.Polytope;
import sfp.Query;
import sfp.Shard;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;

class ClosureTest {
  private static Set<Polytope> printed(String out) {
    List<String> lines = out.lines().filter(line -> line.startsWith("[")).toList();
    assertEquals(lines.size(), new HashSet<>(lines).size(), "each is printed once");
    return lines.stream().map(Samples::parse).collect(Collectors.toSet());
  }

  private static List<Polytope> withoutSome(int count, Set<Polytope> removed) {
    List<Polytope> list = new ArrayList<>(Samples.list(5));
    Random random = new Random(1);
    while (removed.size() < count) {
      removed.add(list.remove(random.nextInt(list.size())));
    }
    return list;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theListsAreClosed(int dimension) {
    ListCheck.Result result =
        ListCheck.of(Query.of(Classification.of(dimension))).closed().run(f -> {}, p -> {});
    assertTrue(result.passed());
    assertEquals(Samples.list(dimension).size(), result.chosen());
  }

  @Test
  void printsWhatWasTakenOutOfAListInAnyBasisAndOrder() {
    Set<Polytope> removed = new HashSet<>();
    Random random = new Random(2);
    List<Polytope> list = withoutSome(20, removed);
    list.replaceAll(polytope -> Samples.scramble(polytope, random));
    Collections.shuffle(list, random);
    String out = Cli.pipe(Samples.lines(list), "verify", "--closed", "-").fails(1).out();
    // No move leads from the rest to the twentieth.
    assertTrue(removed.containsAll(printed(out)) && printed(out).size() == 19);
    assertTrue(out.contains("closed:          no, 19 missing\n"), out);
    assertEquals(out, Cli.pipe(Samples.lines(list), "verify", "--closed", "-t", 1, "-").out());
  }

  @Test
  void shardsTogetherFindWhatTheSampleFinds() {
    String list = Samples.lines(withoutSome(20, new HashSet<>()));
    Set<Polytope> inShards = new HashSet<>();
    for (String shard : List.of("0/3", "1/3", "2/3")) {
      inShards.addAll(
          printed(
              Cli.pipe(list, "verify", "--closed", "--sample", 0.1, "--shard", shard, "-").out()));
    }
    Set<Polytope> found = printed(Cli.pipe(list, "verify", "--closed", "--sample", 0.1, "-").out());
    assertEquals(found, inShards);
    assertFalse(found.isEmpty());
    assertNotEquals(
        found,
        printed(Cli.pipe(list, "verify", "--closed", "--sample", 0.1, "--seed", 2, "-").out()));
  }

  @Test
  void shardsTileTheListEvenly() {
    ListCheck check = ListCheck.of(Query.of(Classification.of(5)));
    long total = 0;
    for (int index = 0; index < 4; index++) {
      long chosen = check.withShard(new Shard(index, 4)).run(f -> {}, p -> {}).chosen();
      assertTrue(Math.abs(chosen - 866 / 4) < 50);
      total += chosen;
    }
    assertEquals(866, total);
  }

  @Test
  void takesRunDirectories(@TempDir Path run) {
    for (int shard = 0; shard < 2; shard++) {
      Cli.run("classify", 5, "--shard", shard + "/2", "--run-dir", run.resolve("s" + shard)).ok();
    }
    String out = Cli.run("verify", "--closed", "--complete", run).ok();
    for (String line :
        List.of("records: +866", "complete: +yes", "closed: +yes", "canonical order: +yes")) {
      assertTrue(out.lines().anyMatch(actual -> actual.matches(line)), out);
    }
    Cli.run("verify", "--closed", run.resolve("s0")).fails(1, "missing shards");
    Cli.run("verify", run, "pom.xml").fails(2, "cannot go with files");
    Cli.run("verify", run, "--sample", 0).fails(2, "--sample");
  }

  @Test
  void aStoredPolytopeMustBeSmoothFanoAndInNormalForm() {
    Finding singular = Finding.of(Samples.parse("[[1,0],[0,1],[-1,-2]]"), Choice.ALL);
    assertNull(singular.form());
    assertTrue(singular.fault().startsWith("is not smooth Fano"));
    Finding swapped = Finding.of(Samples.parse("[[1,0],[0,1],[1,-1],[-1,0]]"), Choice.ALL);
    assertTrue(swapped.fault().startsWith("is not the normal form"));
  }

  @Test
  void aRepeatNamesTheFirstRecordThoughOthersWereFaulty() {
    String plane = "[[1,0],[0,1],[-1,-1]]\n";
    String square = "[[1,0],[0,1],[-1,0],[0,-1]]\n";
    String list = "[[1,0],[0,1],[-1,-2]]\n" + plane + plane + square + plane + square;
    String out = Cli.pipe(list, "verify", "-").fails(1).out();
    assertTrue(out.contains("record 5 is isomorphic to record 2:"), out);
    assertTrue(out.contains("record 6 is isomorphic to record 4:"), out);
  }
}
