package sfp.internal.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Draws one polytope: a polygon on its lattice, or a 3-polytope with its hidden edges dashed. */
final class Panel {
  static final int WIDTH = 360;
  static final int HEIGHT = 340;

  /** Below this line stands only the caption. */
  static final int CAPTION_TOP = HEIGHT - 45;

  private static final Point CENTRE = new Point(WIDTH / 2.0, 150);
  private static final double SPAN = 232;
  private static final String EDGE = Svg.stroke(Svg.INK, 1.6);

  private Panel() {}

  static void draw(Svg svg, Outline outline) {
    if (outline.polytope().dimension() == 2) {
      polygon(svg, outline);
    } else {
      solid(svg, outline);
    }
  }

  private static void polygon(Svg svg, Outline outline) {
    int reach = Math.max(2, outline.reach());
    double cell = 0.95 * SPAN / (2 * reach);
    String grid = Svg.stroke("#e2e2e2", 1);
    double end = reach + 0.15;
    for (int i = -reach; i <= reach; i++) {
      svg.line(onGrid(i, -end, cell), onGrid(i, end, cell), grid);
      svg.line(onGrid(-end, i, cell), onGrid(end, i, cell), grid);
    }
    List<Point> vertices =
        Arrays.stream(outline.polytope().vertices()).map(v -> onGrid(v[0], v[1], cell)).toList();
    svg.polygon(inTurn(vertices), Svg.fill("#8fb8e6") + " fill-opacity=\"0.5\" " + EDGE);
    for (int x = -reach; x <= reach; x++) {
      for (int y = -reach; y <= reach; y++) {
        svg.dot(onGrid(x, y, cell), 2.2, Svg.fill(outline.contains(x, y) ? Svg.INK : "#bbb"));
      }
    }
    vertices.forEach(vertex -> svg.dot(vertex, 4, Svg.fill(Svg.INK)));
    finish(svg, outline, vertices, CENTRE);
  }

  private static Point onGrid(double x, double y, double cell) {
    return CENTRE.plus(new Point(x, -y).times(cell));
  }

  private static void solid(Svg svg, Outline outline) {
    View view = View.clearest(outline);
    DoubleSummaryStatistics xs = view.points().stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = view.points().stream().mapToDouble(Point::y).summaryStatistics();
    double scale = SPAN / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    Point origin =
        CENTRE.minus(
            new Point(xs.getMax() + xs.getMin(), ys.getMax() + ys.getMin()).times(scale / 2));
    List<Point> vertices = view.points().stream().map(p -> origin.plus(p.times(scale))).toList();
    List<Integer> front =
        IntStream.range(0, outline.normals().vertexCount())
            .filter(facet -> view.sees(outline.facet(facet)))
            .boxed()
            .toList();
    for (int facet : front) {
      List<Integer> corners = outline.facet(facet);
      svg.polygon(
          inTurn(corners.stream().map(vertices::get).toList()),
          Svg.fill(shade(view.brightness(corners))));
    }
    String dashed = Svg.stroke("#5d7190", 1) + " stroke-dasharray=\"4 3\"";
    for (Outline.Edge edge : outline.edges()) {
      boolean visible = edge.facets().stream().anyMatch(front::contains);
      svg.line(vertices.get(edge.from()), vertices.get(edge.to()), visible ? EDGE : dashed);
    }
    for (int v = 0; v < vertices.size(); v++) {
      int vertex = v;
      boolean visible = front.stream().anyMatch(facet -> outline.facet(facet).contains(vertex));
      svg.dot(vertices.get(v), 3.2, Svg.fill(visible ? Svg.INK : "white") + " " + EDGE);
    }
    finish(svg, outline, vertices, origin);
  }

  private static void finish(Svg svg, Outline outline, List<Point> vertices, Point origin) {
    svg.dot(origin, 3.2, Svg.fill(Svg.ORIGIN));
    Labels.write(svg, outline, vertices, origin);
  }

  private static String shade(double brightness) {
    return String.format(
        Locale.ROOT,
        "#%02x%02x%02x",
        Math.round(95 + 140 * brightness),
        Math.round(145 + 98 * brightness),
        Math.round(210 + 43 * brightness));
  }

  /** Orders the corners of a convex polygon around it. */
  private static List<Point> inTurn(List<Point> corners) {
    Point middle =
        corners.stream().reduce(new Point(0, 0), Point::plus).times(1.0 / corners.size());
    return corners.stream()
        .sorted(Comparator.comparingDouble(corner -> corner.minus(middle).angle()))
        .toList();
  }
}
