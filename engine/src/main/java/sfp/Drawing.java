package sfp;

import java.util.List;
import sfp.internal.draw.Sheet;

/** Labelled SVG pictures of the polytopes of dimension 2 and 3, as {@code sfp draw} writes them. */
public final class Drawing {
  private Drawing() {}

  /** Throws an {@link SfpException} unless polytopes of this dimension can be drawn. */
  public static void requireDrawable(int dimension) {
    Sheet.requireDrawable(dimension);
  }

  /**
   * Returns one SVG document that shows these polytopes side by side. Store it as UTF-8.
   *
   * @throws SfpException if there is none, or one is not of dimension 2 or 3 or does not exist
   */
  public static String svg(List<PolytopeId> ids) {
    return Sheet.svg(ids, false);
  }

  /** Returns the same as {@link #svg}, but of the dual polytopes. */
  public static String dualSvg(List<PolytopeId> ids) {
    return Sheet.svg(ids, true);
  }
}
