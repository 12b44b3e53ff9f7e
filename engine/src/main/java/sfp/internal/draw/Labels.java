package sfp.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes each vertex's coordinates beside it, where they cover the least of the picture. */
final class Labels {
  private static final int FONT_SIZE = 11;
  private static final int DIRECTIONS = 24;
  private static final int PASSES = 3;
  private static final int SAMPLES_PER_EDGE = 60;

  private Labels() {}

  /** A text and the centre of the room that it takes. */
  private record Box(String text, Point centre) {
    double halfWidth() {
      return text.chars().mapToDouble(c -> c == '−' ? 4.4 : Character.isDigit(c) ? 3.4 : 1.9).sum();
    }

    boolean meets(Point point, double halfWidth, double halfHeight) {
      return Math.abs(point.x() - centre.x()) < halfWidth() + halfWidth
          && Math.abs(point.y() - centre.y()) < FONT_SIZE / 2.0 + halfHeight;
    }
  }

  static void write(Svg svg, Outline outline, List<Point> vertices, Point origin) {
    List<Point> ink = new ArrayList<>();
    for (Outline.Edge edge : outline.edges()) {
      Point from = vertices.get(edge.from());
      Point along = vertices.get(edge.to()).minus(from);
      for (int i = 0; i <= SAMPLES_PER_EDGE; i++) {
        ink.add(from.plus(along.times((double) i / SAMPLES_PER_EDGE)));
      }
    }
    List<Box> boxes = new ArrayList<>();
    for (int v = 0; v < vertices.size(); v++) {
      boxes.add(new Box(text(outline.polytope().vertex(v)), vertices.get(v)));
    }
    for (int step = 0; step < PASSES * boxes.size(); step++) {
      int v = step % boxes.size();
      boxes.set(v, place(v, boxes, vertices, origin, ink));
    }
    // The white copies underneath keep a label legible where it must cross an edge.
    String halo = Svg.fill("white") + " " + Svg.stroke("white", 3) + " opacity=\"0.75\"";
    boxes.forEach(box -> svg.label(box.centre(), FONT_SIZE, box.text(), halo));
    boxes.forEach(box -> svg.label(box.centre(), FONT_SIZE, box.text(), Svg.fill("#222")));
  }

  private static Box place(
      int v, List<Box> boxes, List<Point> vertices, Point origin, List<Point> ink) {
    Point vertex = vertices.get(v);
    Box best = boxes.get(v);
    double halfWidth = best.halfWidth();
    double least = Double.MAX_VALUE;
    for (int turn = 0; turn < DIRECTIONS; turn++) {
      double angle = 2 * Math.PI * turn / DIRECTIONS;
      Point way = Point.polar(1, angle);
      double reach =
          Math.min((halfWidth + 6) / Math.abs(way.x()), (FONT_SIZE / 2.0 + 7) / Math.abs(way.y()));
      Box box = new Box(best.text(), vertex.plus(way.times(reach)));
      double cost = -StrictMath.cos(angle - vertex.minus(origin).angle());
      cost += ink.stream().filter(point -> box.meets(point, 1, 1)).count();
      cost += box.meets(origin, 5, 5) ? 100 : 0;
      cost +=
          Math.abs(box.centre().x() - Panel.WIDTH / 2.0) + halfWidth > Panel.WIDTH / 2.0 ? 200 : 0;
      for (int other = 0; other < boxes.size(); other++) {
        if (other != v) {
          Box rival = boxes.get(other);
          cost += box.meets(vertices.get(other), 8, 8) ? 100 : 0;
          cost += box.meets(vertices.get(other), 16, 14) ? 12 : 0;
          cost += box.meets(rival.centre(), rival.halfWidth() + 2, FONT_SIZE / 2.0 + 1) ? 100 : 0;
        }
      }
      if (cost < least - 1e-9) {
        least = cost;
        best = box;
      }
    }
    return best;
  }

  private static String text(int[] vertex) {
    return Arrays.stream(vertex)
        .mapToObj(coordinate -> Integer.toString(coordinate).replace('-', '−'))
        .collect(Collectors.joining(",", "(", ")"));
  }
}
