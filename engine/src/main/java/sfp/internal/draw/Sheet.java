package sfp.internal.draw;

import java.util.List;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.internal.invariant.Barycentre;
import sfp.internal.invariant.ChernNumbers;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.lookup.Lookup;
import sfp.internal.names.Scheme;

/** Lays polytopes out in a grid, each with a caption, as one SVG document. */
public final class Sheet {
  private Sheet() {}

  /**
   * Refuses a dimension that cannot be drawn.
   *
   * @throws SfpException unless it is 2 or 3
   */
  public static void requireDrawable(int dimension) {
    if (dimension != 2 && dimension != 3) {
      throw new SfpException(
          "only dimensions 2 and 3 can be drawn (GRDB IDs 1 to 23), not dimension " + dimension);
    }
  }

  /** Returns the picture of these polytopes, or of their duals. */
  public static String svg(List<PolytopeId> ids, boolean dual) {
    if (ids.isEmpty()) {
      throw new SfpException("there is no polytope to draw");
    }
    ids.forEach(id -> requireDrawable(id.dimension()));
    int columns = Math.min(ids.size(), ids.size() == 4 ? 2 : 3);
    int width = columns * Panel.WIDTH;
    int height = (ids.size() + columns - 1) / columns * Panel.HEIGHT;
    String size = "width=\"" + width + "\" height=\"" + height + "\"";
    Svg svg = new Svg();
    svg.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>")
        .raw(
            ("<svg xmlns=\"http://www.w3.org/2000/svg\" " + size)
                + (" viewBox=\"0 0 " + width + " " + height + "\"")
                + " font-family=\"sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\">")
        .raw("<title>" + (dual ? "Duals of smooth" : "Smooth") + " Fano polytopes</title>")
        .raw("<rect " + size + " fill=\"white\"/>");
    for (int i = 0; i < ids.size(); i++) {
      int x = i % columns * Panel.WIDTH;
      int y = i / columns * Panel.HEIGHT;
      svg.raw("<g transform=\"translate(" + x + "," + y + ")\">");
      panel(svg, ids.get(i), dual);
      svg.raw("</g>");
    }
    return svg.raw("</svg>").toString();
  }

  private static void panel(Svg svg, PolytopeId id, boolean dual) {
    Polytope polytope = Lookup.get(id);
    Panel.draw(svg, Outline.of(polytope, dual));
    CatalogueEntry entry = new CatalogueEntry(polytope).withRank(id.rank());
    String name =
        (dual ? "Dual of ID " : "ID ")
            + entry.label()
            + entry.commonName().map(common -> ", " + typeset(common)).orElse("")
            + entry.nameIn(Scheme.MORI_MUKAI).map(", Mori–Mukai "::concat).orElse("");
    String note =
        ("degree "
                + entry.variety().get(ChernNumbers.DEGREE)
                + ", Picard rank "
                + entry.variety().picardRank())
            + (entry.variety().get(Barycentre.IS_ZERO) ? ", Kähler–Einstein" : "");
    svg.label(new Point(Panel.WIDTH / 2.0, Panel.HEIGHT - 33), 13, name, "font-weight=\"bold\"");
    svg.label(new Point(Panel.WIDTH / 2.0, Panel.HEIGHT - 16), 11, note, Svg.fill("#555"));
  }

  private static String typeset(String name) {
    return name.replace("x", "×").replace("P1", "P¹").replace("P2", "P²").replace("P3", "P³");
  }
}
