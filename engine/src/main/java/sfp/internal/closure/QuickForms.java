package sfp.internal.closure;

import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.closure.Atlas.End;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.SmoothFano;

/**
 * Checks polytopes and finds their normal forms several times as fast as package {@code lattice},
 * which remains the judge wherever this class has no answer. One thread at a time may use it.
 */
public final class QuickForms {
  private static final ThreadLocal<QuickForms> OWN = ThreadLocal.withInitial(QuickForms::new);

  final Atlas atlas = new Atlas();
  private final LeastImage leastImage = new LeastImage(atlas);

  /**
   * Returns why a polytope is not smooth Fano or not its own normal form, as the rest of a sentence
   * about it; and the empty string if it is both. Any thread may call this.
   */
  public static String faultOf(Polytope claimed) {
    try {
      boolean isNormal =
          claimed.equals(OWN.get().normalForm(claimed))
              || SmoothFano.of(claimed).normalForm().equals(claimed);
      return isNormal ? "" : "is not the normal form that it should be: " + claimed;
    } catch (Defect defect) {
      return "is not smooth Fano: " + defect.getMessage();
    }
  }

  /**
   * Returns the normal form, if a walk over the facets proves the polytope smooth Fano. Returns
   * null if it is not, and also if it does not begin with the standard basis as a facet, or has
   * large coordinates.
   */
  public @Nullable Polytope normalForm(Polytope polytope) {
    return chartAll(polytope) ? leastImage.find(0) : null;
  }

  /**
   * Charts every facet up to a swap of {@link Twins}, and returns whether that proved it smooth
   * Fano.
   */
  boolean chartAll(Polytope polytope) {
    return load(polytope) && atlas.spread(atlas.axes()) == End.CONSISTENT;
  }

  private boolean load(Polytope polytope) {
    int dimension = polytope.dimension();
    int count = polytope.vertexCount();
    if (dimension > LeastImage.MAX_DIMENSION || count <= dimension || count > 3 * dimension) {
      return false;
    }
    atlas.start(dimension, count);
    for (int v = 0; v < count; v++) {
      int height = 0;
      for (int axis = 0; axis < dimension; axis++) {
        int value = polytope.coordinate(v, axis);
        if (v < dimension ? value != (v == axis ? 1 : 0) : value != (byte) value) {
          return false;
        }
        height += value;
        if (v >= dimension) {
          Shorts.add(atlas.words(), atlas.row(0, v - dimension), Shorts.slot(axis), value);
        }
      }
      if (v >= dimension) {
        if (height > 0) {
          return false;
        }
        Shorts.add(atlas.words(), atlas.row(0, v - dimension), Shorts.HEIGHT, height);
      }
    }
    return atlas.seal() == End.CONSISTENT;
  }
}
