package sfp.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes each vertex's coordinates as near to it as they can stand without touching an edge, a dot
 * or each other. A thin line leads to a label that had to move away.
 */
final class Labels {
  private static final int FONT_SIZE = 11;

  private static final int DIRECTIONS = 48;
  private static final int PASSES = 3;
  private static final int GAP_STEP = 4;
  private static final int WIDEST_GAP = 140;

  /** From this gap on, a label gets a leading line. */
  private static final int FAR = 8;

  private static final double FORBIDDEN = 1000;

  private final List<Outline.Edge> edges;
  private final List<Point> vertices;
  private final Point origin;
  private final List<Label> labels = new ArrayList<>();

  /** A text, the centre of its box, and how far the box has moved away from its vertex. */
  private record Label(String text, Point vertex, Point centre, double halfWidth, int gap) {
    private static final double HALF_HEIGHT = FONT_SIZE / 2.0;

    static Label at(String text, Point vertex) {
      double halfWidth =
          text.chars().mapToDouble(c -> c == '−' ? 4.6 : Character.isDigit(c) ? 3.5 : 2).sum();
      return new Label(text, vertex, vertex, halfWidth, 0);
    }

    Label moved(Point way, int newGap) {
      double reach =
          Math.min((halfWidth + 6) / Math.abs(way.x()), (HALF_HEIGHT + 7) / Math.abs(way.y()));
      return new Label(text, vertex, vertex.plus(way.times(reach + newGap)), halfWidth, newGap);
    }

    boolean meets(Point point, double marginX, double marginY) {
      return Math.abs(point.x() - centre.x()) < halfWidth + marginX
          && Math.abs(point.y() - centre.y()) < HALF_HEIGHT + marginY;
    }

    /** A segment misses a box exactly if an axis, or the segment's normal, separates them. */
    boolean meetsSegment(Point from, Point to) {
      Point half = to.minus(from).times(0.5);
      Point middle = from.plus(half);
      Point offset = middle.minus(centre);
      double margin = 1.5;
      return meets(middle, Math.abs(half.x()) + margin, Math.abs(half.y()) + margin)
          && Math.abs(offset.x() * half.y() - offset.y() * half.x())
              < (halfWidth + margin) * Math.abs(half.y())
                  + (HALF_HEIGHT + margin) * Math.abs(half.x());
    }

    /** Returns where the line from the vertex ends, just short of the text. */
    Point lineEnd() {
      Point away = centre.minus(vertex);
      return vertex.plus(away.times((gap + 5) / away.length()));
    }

    boolean isFar() {
      return gap >= FAR;
    }
  }

  private Labels(Outline outline, List<Point> vertices, Point origin) {
    edges = outline.edges();
    this.vertices = vertices;
    this.origin = origin;
    for (int v = 0; v < vertices.size(); v++) {
      labels.add(Label.at(text(outline.polytope().vertex(v)), vertices.get(v)));
    }
    for (int step = 0; step < PASSES * labels.size(); step++) {
      place(step % labels.size());
    }
  }

  static void write(Svg svg, Outline outline, List<Point> vertices, Point origin) {
    for (Label label : new Labels(outline, vertices, origin).labels) {
      if (label.isFar()) {
        svg.line(label.vertex(), label.lineEnd(), Svg.stroke("#b8860b", 0.8));
      }
      svg.label(label.centre(), FONT_SIZE, label.text(), Svg.fill("#222"));
    }
  }

  private void place(int v) {
    Label old = labels.get(v);
    double outwards = old.vertex().minus(origin).angle();
    double least = Double.MAX_VALUE;
    for (int gap = 0; gap <= WIDEST_GAP && gap < least + 1; gap += GAP_STEP) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        double angle = 2 * Math.PI * turn / DIRECTIONS;
        Label label = old.moved(Point.polar(1, angle), gap);
        double cost = gap - StrictMath.cos(angle - outwards) + clutter(label, v);
        if (cost < least - 1e-9) {
          least = cost;
          labels.set(v, label);
        }
      }
    }
  }

  /** Prices what a label or its line would cover or be mistaken for, in pixels of gap. */
  private double clutter(Label label, int v) {
    boolean inside =
        Math.abs(label.centre().x() - Panel.WIDTH / 2.0) + label.halfWidth() < Panel.WIDTH / 2.0
            && label.centre().y() > FONT_SIZE / 2.0
            && label.centre().y() < Panel.CAPTION_TOP - FONT_SIZE / 2.0;
    double cost = inside ? covering(label, origin) : FORBIDDEN;
    for (Outline.Edge edge : edges) {
      Point from = vertices.get(edge.from());
      Point to = vertices.get(edge.to());
      cost += label.meetsSegment(from, to) ? FORBIDDEN : 0;
      cost += label.isFar() && label.lineEnd().distanceToSegment(from, to) < 3 ? 20 : 0;
    }
    for (int other = 0; other < labels.size(); other++) {
      if (other != v) {
        Label rival = labels.get(other);
        cost += covering(label, rival.vertex()) + (label.meets(rival.vertex(), 20, 14) ? 40 : 0);
        boolean clash =
            label.meets(rival.centre(), rival.halfWidth() + 2, FONT_SIZE / 2.0 + 1)
                || (label.isFar() && rival.meetsSegment(label.vertex(), label.lineEnd()))
                || (rival.isFar() && label.meetsSegment(rival.vertex(), rival.lineEnd()));
        cost += clash ? FORBIDDEN / 2 : 0;
      }
    }
    return cost;
  }

  private static double covering(Label label, Point dot) {
    boolean covers =
        label.meets(dot, 6, 6)
            || (label.isFar() && dot.distanceToSegment(label.vertex(), label.lineEnd()) < 7);
    return covers ? FORBIDDEN : 0;
  }

  private static String text(int[] vertex) {
    return Arrays.stream(vertex)
        .mapToObj(coordinate -> Integer.toString(coordinate).replace('-', '−'))
        .collect(Collectors.joining(",", "(", ")"));
  }
}
