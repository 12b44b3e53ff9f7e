package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands against the Graded Ring Database's lists and the table in Øbro's paper. */
class PublishedListsTest {
  @ParameterizedTest
  @CsvSource({
    "2, 168d97d4b95606dd5ca407bbd27d86dca385dbbbc92df498569e2b6e79cb11a1",
    "3, 79360b677743a5d114977ad45924a3a0205a4748d0aed04c8c2f11160b07569c",
    "4, 572adb4171b51900e531723fe611a121268502d1d8da007ad470c1d33f782a2c",
    "5, 97b5306d878f61556038564923445c4f8b1a7b756e18c88dd4ba10e9c7c227dc",
    "6, 2cb2d2aaf4d34ffab944991e4d5ba4cac82928d5736387bd3efa2b6ff8128e9f",
    "7, 7285d96c3d9ccc02e08e525b5641a01b3c07c048360374f38f38099c0f33d84a"
  })
  void digestsAtAnyThreadCountAndPruning(int dimension, String digest) throws Exception {
    for (int threads : new int[] {1, 2, 13, 64}) {
      assertEquals(digest, sha256("classify", dimension, "-t", threads), threads + " threads");
    }
    assertEquals(digest, sha256("classify", dimension, "--pruning", "plain"));
  }

  private static String sha256(Object... command) throws NoSuchAlgorithmException {
    byte[] list = Cli.run(command).ok().getBytes(UTF_8);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(list));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "2, 1 2 1 1",
    "3, 1 4 7 4 2",
    "4, 1 9 28 47 27 10 1 1",
    "5, 1 15 91 268 312 137 35 5 2",
    "6, 1 26 257 1318 2807 2204 771 186 39 11 1 1",
    "7, 1 40 643 5347 19516 26312 14758 4362 1013 214 43 5 2"
  })
  void theTableCellByCell(int dimension, String column) {
    StringBuilder expected = new StringBuilder("dimension,n_vertices,count\n");
    int vertices = dimension;
    for (String cell : column.split(" ")) {
      expected.append(dimension + "," + ++vertices + "," + cell + "\n");
    }
    assertEquals(expected.toString(), Cli.run("count", dimension, "--csv").ok());
  }
}
