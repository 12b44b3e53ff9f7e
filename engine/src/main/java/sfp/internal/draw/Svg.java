package sfp.internal.draw;

import java.util.List;
import java.util.stream.Collectors;

/** Writes the elements of a picture. Texts are ours, and hold nothing that XML must escape. */
final class Svg {
  static final String INK = "#1f3552";
  static final String ORIGIN = "#c0392b";

  private final StringBuilder text = new StringBuilder();

  Svg raw(String element) {
    text.append(element).append('\n');
    return this;
  }

  void line(Point from, Point to, String style) {
    raw("<path d=\"M" + pair(from) + " L" + pair(to) + "\" " + style + "/>");
  }

  void polygon(List<Point> corners, String style) {
    String points = corners.stream().map(Svg::pair).collect(Collectors.joining(" "));
    raw("<polygon points=\"" + points + "\" " + style + "/>");
  }

  void dot(Point centre, double radius, String style) {
    raw("<circle " + place("c", centre) + " r=\"" + number(radius) + "\" " + style + "/>");
  }

  /** Writes a text centred on a point. */
  void label(Point centre, int size, String content, String style) {
    Point baseline = centre.plus(new Point(0, 0.33 * size));
    String start = "<text " + place("", baseline) + " font-size=\"" + size + "\" " + style + ">";
    raw(start + content + "</text>");
  }

  static String fill(String colour) {
    return "fill=\"" + colour + "\"";
  }

  static String stroke(String colour, double width) {
    return "stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\"";
  }

  private static String place(String prefix, Point point) {
    return prefix + "x=\"" + number(point.x()) + "\" " + prefix + "y=\"" + number(point.y()) + "\"";
  }

  private static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
