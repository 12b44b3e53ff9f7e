package sfp.internal.lookup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Catalogue;
import sfp.internal.index.Landmarks;
import sfp.internal.index.Stretch;
import sfp.internal.search.Search;

/** The ranks in the index are those that the search gives. */
class ShippedIndexTest {
  @Test
  void dimensionTenIsUnderThreeMegabytesAndTheRestUnderOne() throws Exception {
    File ten = Path.of(Landmarks.class.getResource("landmarks-10.gz").toURI()).toFile();
    File[] files = ten.getParentFile().listFiles(file -> file.getName().endsWith(".gz"));
    long rest = Arrays.stream(files).mapToLong(File::length).sum() - ten.length();
    assertTrue(ten.length() < 3_000_000, ten.length() + " bytes");
    assertTrue(rest > 0 && rest < 1_000_000, rest + " bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void everyStretchHoldsWhatItsRanksSay(int dimension) {
    long rank = 1;
    while (rank <= Catalogue.size(dimension)) {
      rank = checkStretch(dimension, rank);
    }
  }

  @ParameterizedTest
  @CsvSource({"8,749892,20", "9,8229721,20", "10,94938790,4"})
  void soDoSampledStretches(int dimension, long size, int samples) {
    assertEquals(size, Catalogue.size(dimension));
    checkStretch(dimension, 1);
    checkStretch(dimension, size);
    new Random(12).longs(samples, 1, size).forEach(rank -> checkStretch(dimension, rank));
  }

  /** Searches between the landmarks around a rank, and returns the first rank after them. */
  private static long checkStretch(int dimension, long rank) {
    Stretch stretch = Landmarks.of(dimension).stretchOf(rank);
    long[] found = {0};
    Search.forEach(stretch.scope(), polytope -> ++found[0] > 0);
    assertEquals(stretch.size(), found[0], dimension + ":" + rank);
    return stretch.lastRank() + 1;
  }
}
