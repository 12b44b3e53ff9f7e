package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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

  /** The later columns take too long here; {@code scripts/check-table} has them. */
  static Stream<String[]> publishedColumns() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/published-table.csv")).stream()
        .filter(line -> line.matches("[1-7],.*"))
        .map(line -> line.split(","));
  }

  @ParameterizedTest
  @MethodSource("publishedColumns")
  void theTableCellByCell(int dimension, String column) {
    StringBuilder expected = new StringBuilder("dimension,n_vertices,count\n");
    int vertices = dimension;
    for (String cell : column.split(" ")) {
      expected.append(dimension + "," + ++vertices + "," + cell + "\n");
    }
    assertEquals(expected.toString(), Cli.run("count", dimension, "--csv").ok());
  }
}
