package sfp.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sfp.Polytope;

class FacetTest {
  private final Random random = new Random(6);

  @Test
  void coordinatesNormalsAndNeighboursAgree() {
    for (Polytope normalForm : Samples.list(4)) {
      Polytope polytope = Samples.scramble(normalForm, random);
      List<Facet> facets = SmoothFano.of(polytope).facets();
      for (Facet facet : facets) {
        for (int v = 0; v < polytope.vertexCount(); v++) {
          int[] sum = new int[4];
          for (int slot = 0; slot < 4; slot++) {
            for (int i = 0; i < 4; i++) {
              sum[i] += facet.coordinates(v)[slot] * polytope.coordinate(facet.vertices()[slot], i);
            }
          }
          assertArrayEquals(polytope.vertex(v), sum);
          assertEquals(-facet.height(v), SolidHull.dot(facet.dualVertex(), sum));
        }
        for (int slot = 0; slot < 4; slot++) {
          long exchanged = 1L << facet.vertices()[slot] | 1L << facet.opposite(slot);
          assertEquals(facet.mask() ^ exchanged, facets.get(facet.neighbour(slot)).mask());
        }
      }
    }
  }

  @Test
  void theDualGivesThePolytopeBack() {
    for (int d = 1; d <= 5; d++) {
      for (Polytope polytope : Samples.list(d)) {
        Points dual = Samples.scramble(SmoothFano.of(polytope).dual(), 1, random);
        assertEquals(polytope, SmoothFano.ofDual(dual).normalForm());
      }
    }
  }
}
