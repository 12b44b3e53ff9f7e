package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.Invariants;
import sfp.Polytope;
import sfp.internal.lattice.Samples;

class BottTest {
  /** The counts are those of OEIS A003080. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 5", "4, 13", "5, 37", "6, 111"})
  void theyAreThePolytopesWhoseCollectionsAreDisjointPairs(int dimension, int count) {
    Random random = new Random(dimension);
    int found = 0;
    for (Polytope polytope : Samples.list(dimension)) {
      if (polytope.vertexCount() == 2 * dimension || dimension < 6) {
        Invariants x = Invariants.of(Samples.scramble(polytope, random));
        boolean tower =
            polytope.vertexCount() == 2 * dimension
                && x.primitiveRelations().size() == dimension
                && x.primitiveRelations().stream().allMatch(one -> one.collection().size() == 2);
        assertEquals(tower, x.isBottManifold(), polytope.toString());
        found += tower ? 1 : 0;
      }
    }
    assertEquals(count, found);
  }
}
