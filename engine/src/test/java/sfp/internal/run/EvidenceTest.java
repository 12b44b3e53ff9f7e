package sfp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.run.Runs.sfp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.lattice.Samples;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.source.SearchSpec;

class EvidenceTest {
  private static final List<Polytope> POLYGONS = Samples.list(2);

  @Test
  void theDigestIsTheJdksWhereverItIsStoredAndTakenUp() throws Exception {
    Random random = new Random(1);
    for (int length = 0; length < 400; length++) {
      byte[] bytes = new byte[length];
      random.nextBytes(bytes);
      int cut = random.nextInt(length + 1);
      Sha256 first = new Sha256();
      first.write(bytes, 0, cut);
      Sha256 second = new Sha256(first.state());
      second.write(bytes, cut, length - cut);
      assertEquals(
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)),
          second.digest());
    }
  }

  /** Passes batches of polygons through a shard from the second polygon up to the last. */
  private static Evidence witness(Set<Check> checks, List<List<Polytope>> batches) {
    Scope scope = Scope.of(2).between(Position.of(POLYGONS.get(1)), Position.of(POLYGONS.get(4)));
    RunSpec spec = new RunSpec(false, SearchSpec.of(2), "", List.of(), List.of());
    Witness witness = new Witness(Checkpoint.start(spec, scope, Evidence.start(checks)));
    for (List<Polytope> polytopes : batches) {
      Batch batch = witness.newBatch();
      polytopes.forEach(polytope -> batch.add(Item.of(polytope, 0)));
      batch.deliver();
    }
    return witness.evidence(scope.to());
  }

  private static List<Polytope> polygons(int... indices) {
    return IntStream.of(indices).mapToObj(POLYGONS::get).toList();
  }

  @Test
  void aListMustIncreaseStrictlyWithinItsShard() {
    assertEquals(1, witness(Set.of(), List.of(polygons(1, 2), polygons(), polygons(3))).products());
    for (List<List<Polytope>> faulty :
        List.of(
            List.of(polygons(0, 1)),
            List.of(polygons(3, 4)),
            List.of(polygons(2, 2)),
            List.of(polygons(2, 1)),
            List.of(polygons(1, 2), polygons(), polygons(2, 3)))) {
      assertTrue(
          assertThrows(SfpException.class, () -> witness(Set.of(), faulty))
              .getMessage()
              .contains("out of order"));
    }
  }

  @Test
  void verifyingFindsWhatTheOrderCannot() {
    List<List<Polytope>> singular = List.of(List.of(Samples.parse("[[1,0],[0,1],[-1,0],[-1,-2]]")));
    witness(Set.of(), singular);
    assertTrue(
        assertThrows(SfpException.class, () -> witness(Set.of(Check.VERIFIED), singular))
            .getMessage()
            .contains("not smooth Fano"));
  }

  @Test
  void workOutsideCheckedModeEndsTheClaim() {
    assertEquals(Set.of(), witness(Set.of(Check.CHECKED), List.of()).checks());
  }

  @Test
  void aShardOfVersionFourResumesWithItsDigest(@TempDir Path job) throws IOException {
    Runs.copy(Path.of("src/test/resources/run-format-4/shard-0"), job.resolve("shard-0"));
    Path ledger = job.resolve("ledger");
    assertEquals(
        sfp("classify 6").ok(),
        sfp("classify 6 --shards 1 -o - --run-dir", job, "--ledger", ledger).ok());
    assertTrue(Files.readString(ledger).contains(",first "));
    sfp("count 6 --repeat", ledger).fails(0, "1 searched now");
  }
}
