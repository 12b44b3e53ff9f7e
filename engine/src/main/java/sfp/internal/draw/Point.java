package sfp.internal.draw;

/** A point or vector on the page, in pixels, with y downwards. */
record Point(double x, double y) {
  static Point polar(double radius, double angle) {
    return new Point(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  double angle() {
    return StrictMath.atan2(y, x);
  }

  double distanceToSegment(Point from, Point to) {
    Point along = to.minus(from);
    Point offset = minus(from);
    double squared = along.x * along.x + along.y * along.y;
    double share = squared == 0 ? 0 : (offset.x * along.x + offset.y * along.y) / squared;
    return offset.minus(along.times(Math.max(0, Math.min(1, share)))).length();
  }
}
