package sfp.internal.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.Polytope;

/** The varieties that have a name in every dimension, or in every even one. */
public final class Series {
  private Series() {}

  /** Returns the normal form of projective space. */
  public static Polytope projectiveSpace(int dimension) {
    int[][] vertices = new int[dimension + 1][dimension];
    for (int i = 0; i < dimension; i++) {
      vertices[i][i] = 1;
      vertices[dimension][i] = -1;
    }
    return Polytope.of(vertices);
  }

  /**
   * Returns ±e₁, …, ±eₙ and e₁ + … + eₙ, the pseudo del Pezzo variety Ṽⁿ. The del Pezzo variety Vⁿ
   * has the negative of that sum too.
   */
  public static Polytope delPezzo(int dimension, boolean pseudo) {
    List<int[]> vertices = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      for (int i = 0; i < dimension; i++) {
        int[] unit = new int[dimension];
        unit[i] = sign;
        vertices.add(unit);
      }
      int[] sum = new int[dimension];
      Arrays.fill(sum, sign);
      if (sign > 0 || !pseudo) {
        vertices.add(sum);
      }
    }
    return Polytope.of(vertices.toArray(int[][]::new));
  }
}
