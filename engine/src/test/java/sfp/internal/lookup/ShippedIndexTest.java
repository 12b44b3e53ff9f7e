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
  void isUnderOneMegabyte() throws Exception {
    Path one = Path.of(Landmarks.class.getResource("landmarks-1.gz").toURI());
    File[] files = one.getParent().toFile().listFiles(file -> file.getName().endsWith(".gz"));
    long bytes = Arrays.stream(files).mapToLong(File::length).sum();
    assertTrue(bytes > 0 && bytes < 1_000_000, bytes + " bytes");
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
  @CsvSource({"8,749892", "9,8229721"})
  void soDoSampledStretches(int dimension, long published) {
    assertEquals(published, Catalogue.size(dimension));
    checkStretch(dimension, 1);
    checkStretch(dimension, published);
    new Random(12).longs(20, 1, published).forEach(rank -> checkStretch(dimension, rank));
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
