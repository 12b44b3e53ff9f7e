package sfp.internal.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.Polytope;

/** The del Pezzo varieties Vⁿ and the pseudo del Pezzo varieties Ṽⁿ, for even n. */
public final class DelPezzo {
  private DelPezzo() {}

  /** Returns ±e₁, …, ±eₙ and e₁ + … + eₙ, and for Vⁿ the negative of that sum too. */
  public static Polytope of(int dimension, boolean pseudo) {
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
