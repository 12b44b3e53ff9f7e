package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static sfp.internal.cli.VerifyCommandTest.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.Classification;
import sfp.Invariants;
import sfp.Polytope;
import sfp.Query;
import sfp.internal.invariant.Terms;
import sfp.internal.invariant.Variety;
import sfp.internal.lattice.Samples;

/** Tests {@code count --sum} and {@code verify --balanced}. */
class BalanceTest {
  @TempDir Path scratch;

  /** Runs a command in which {@code @name} is a scratch file. */
  private Cli.Result sfp(String command) {
    return Cli.run((Object[]) command.replace("@", scratch + "/").split(" ", -1));
  }

  private static List<Polytope> lists(int first, int last) {
    List<Polytope> all = new ArrayList<>();
    IntStream.rangeClosed(first, last).forEach(d -> all.addAll(Samples.list(d)));
    return all;
  }

  private static Cli.Result verify(List<Polytope> list) {
    return Cli.pipe(Samples.lines(list), "verify", "--balanced", "-");
  }

  private static String identities(String report) {
    return report.substring(0, report.indexOf("\n\n", report.indexOf("with no term")));
  }

  @Test
  void aSumIsExactWhateverItsSignsAndSkipsWhatIsMissing() {
    assertEquals(
        """
        question,value,count,ids
        sum 1 / automorphisms,11/8,5,"[]"
        sum 1 / (2 - picard_rank),-1/2,3,"[]"
        """,
        sfp("count 2 --csv --sum 1/automorphisms --sum 1/(2-picard_rank)").ok());
    sfp("count 2 --sum product").fails(2, "--sum", "not a number");
    sfp("count 2 --tally double_count").fails(2, "unknown column");
  }

  @Test
  void sumsAddUpOverShardsRunsAndLedgers() {
    String ask = "count 5 --by picard_rank --sum 1/degree --sum double_count --max roots";
    String whole = sfp(ask).ok();
    assertEquals(whole, sfp(ask + " --run-dir @run").ok());
    sfp(ask + " --shards 7 --ledger @ledger --limit 3").fails(3);
    assertEquals(whole, sfp(ask + " --ledger @ledger").ok());
    assertEquals(whole, sfp(ask + " --repeat @ledger --ledger @again --answers @json").ok());
    assertEquals(whole, sfp(ask + " --repeat @ledger --ledger @again --answers @json").ok());
    sfp("verify --balanced @again").fails(1, "kept no terms");
  }

  @Test
  void bothSidesAreThoseOfAnIndependentProgram() throws IOException {
    Files.writeString(scratch.resolve("low"), Samples.lines(lists(1, 5)));
    sfp("count 6 --sum double_count --run-dir @six").ok();
    String report =
        sfp("verify --balanced @low @six")
            .ok()
            .replaceAll("(?m)(ups|twins|bundles) +\\d+ +0 ", "$1");
    assertSays(
        report,
        "2 blow-ups 5/2 5/2",
        "4 blow-ups 883/16 883/16",
        "6 blow-ups 7265807/3840 7265807/3840",
        "2 twins 1 1",
        "6 twins 451061/720 451061/720",
        "5 P1-bundles 382391/11520 382391/11520",
        "6 P1-bundles 1394527/7680 1394527/7680",
        "6 P2-bundles 17677/960 17677/960",
        "balanced: yes, for all",
        "result: passed");
  }

  @Test
  void aLossPassesOnlyIfThePolytopeIsSaidToHaveNoTerm() {
    List<Polytope> all = lists(1, 4);
    Query bare =
        Query.of(Classification.of(4))
            .where("n_blow_ups + n_blow_downs + n_halvings + len(bundle_fibres) == 0");
    List<Polytope> unreached = new ArrayList<>();
    bare.forEach(entry -> unreached.add(entry.polytope()));
    assertFalse(unreached.isEmpty());
    assertSays(verify(all).ok(), " 3 all 18 0\n 4 all 124 " + unreached.size() + "\n");
    all.removeAll(unreached);
    verify(all).ok();
    for (int lost : new Random(4).ints(8, 0, all.size()).toArray()) {
      List<Polytope> rest = new ArrayList<>(all);
      rest.remove(lost);
      verify(rest).fails(1);
    }
    all.addAll(Samples.list(5));
    verify(all).fails(1);
  }

  @Test
  void aFaultIsLocatedByItsKeys() {
    Random random = new Random(3);
    List<Polytope> list = lists(3, 4);
    list.replaceAll(polytope -> Samples.scramble(polytope, random));
    verify(list).ok();
    Polytope lost = list.remove(6);
    String place =
        "a base (dimension 3, Picard rank "
            + (lost.vertexCount() - 3)
            + (", " + Invariants.of(lost).column("n_facets") + " facets) is ");
    assertSays(verify(list).fails(1).out(), place + "missing", "balanced: no, for", "FAILED");
    list.addAll(List.of(lost, lost));
    assertSays(verify(list).fails(1).out(), place + "repeated", "no, 1 repeated");
  }

  @Test
  void aLossThatARepeatCancelsInThePlainSumsIsFound() {
    List<Polytope> list = new ArrayList<>(Samples.list(5));
    Map<List<String>, Polytope> byPlainTerms = new HashMap<>();
    for (Polytope polytope : list) {
      Polytope other = byPlainTerms.putIfAbsent(blowUps(polytope, false), polytope);
      if (other != null && !blowUps(other, true).equals(blowUps(polytope, true))) {
        list.set(list.indexOf(other), polytope);
        break;
      }
    }
    String report = verify(list).fails(1).out();
    assertSays(report, "but not for each number of facets", "4582/15 4582/15", "balanced: no");
  }

  private static List<String> blowUps(Polytope polytope, boolean withFacets) {
    return new Variety(polytope)
        .get(Terms.ALL).stream()
            .filter(term -> term.construction() == Terms.Construction.BLOW_UP)
            .map(
                term ->
                    List.of(polytope.vertexCount(), term.built(), term.size(), term.marks())
                        + ("/" + term.weight() + (withFacets ? " " + term.facets() : "")))
            .sorted()
            .toList();
  }

  @Test
  void filesRunsAndLedgersGiveTheSameIdentities() throws IOException {
    Files.writeString(scratch.resolve("low"), Samples.lines(lists(1, 2)));
    sfp("classify 3 --shards 2 --run-dir @three").ok();
    sfp("count 4 --sum double_count --run-dir @four").ok();
    sfp("count 5 --sum double_count --shards 4 --ledger @five --limit 1").fails(3);
    sfp("verify --balanced @five").fails(1, "five: only 1 of the 4 shards");
    sfp("count 5 --sum double_count --ledger @five").ok();
    String report = sfp("verify --balanced @five @three/shard-1 @low @four @three/shard-0").ok();
    assertEquals(identities(verify(lists(1, 5)).ok()), identities(report));
    assertSays(report, "terms only: dimension 4, 5; no record was checked");
    sfp("verify --balanced @three/shard-1").fails(1, "shard");
    sfp("verify --balanced @five @five").fails(1, "dimension 5 is given twice");
    sfp("verify --balanced --closed @five").fails(2, "need lists");
  }

  @Test
  void listsOfLowPicardRankAllowTheirOwnIdentities() throws IOException {
    List<Polytope> low = lists(4, 5);
    low.removeIf(polytope -> polytope.vertexCount() > polytope.dimension() + 3);
    Files.writeString(scratch.resolve("low"), Samples.lines(low));
    sfp("verify --balanced @low").fails(1);
    String report = sfp("verify --balanced --max-picard-rank 3 @low").ok();
    assertSays(report, " 4 1..3 38 ", "result: passed, for these Picard ranks");
    sfp("classify 4 --vertices ..7 --run-dir @four").ok();
    sfp("count 5 --vertices ..8 --sum double_count --shards 2 --ledger @five").ok();
    assertEquals(identities(report), identities(sfp("verify --balanced @four @five").ok()));
    sfp("verify --max-picard-rank 3 @low").fails(2, "needs --balanced");
  }

  @Test
  void whatAllowsNoIdentityDoesNotPass() {
    String report = verify(lists(1, 1)).fails(1).out();
    assertSays(report, "balanced: not checked", "FAILED");
    assertFalse(report.contains("passed"));
    sfp("classify 4 --where product --run-dir @list").ok();
    sfp("verify --balanced @list").fails(1, "allows no --where");
    sfp("count 4 --where product --sum double_count --run-dir @count").ok();
    sfp("verify --balanced @count").fails(1, "allows no --where");
    sfp("count 4 --shards 2 --ledger @plain").ok();
    sfp("verify --balanced @plain").fails(1, "--sum double_count");
  }
}
