package sfp.internal.audit;

import java.util.List;
import java.util.function.Consumer;

/**
 * Lists the points of a region that satisfy some inequalities, by trying the values of one
 * coordinate after another. This is the plain twin of every way in which the search makes points.
 */
final class Enumeration {
  private final Region region;
  private final Consumer<int[]> action;
  private final int[] point;

  /** For each axis, the inequalities that the earlier coordinates leave undecided. */
  private final Inequality[][] undecided;

  /** Their slacks, if this coordinate and the later ones were at the low corner. */
  private final long[][] slacks;

  private long stepsLeft;

  private Enumeration(Region region, int inequalities, long steps, Consumer<int[]> action) {
    this.region = region;
    this.action = action;
    point = region.low.clone();
    undecided = new Inequality[point.length + 1][inequalities];
    slacks = new long[point.length + 1][inequalities];
    stepsLeft = steps;
  }

  /**
   * Passes the points to an action, which must not keep or change them.
   *
   * @return false if it gave up after this many steps
   */
  static boolean run(Region region, List<Inequality> all, long steps, Consumer<int[]> action) {
    int mass = region.mass();
    if (mass < 0) {
      return true;
    }
    List<Inequality> open =
        all.stream().filter(each -> each.slack(region.low) + mass * each.least[0] < 0).toList();
    Enumeration enumeration = new Enumeration(region, open.size(), steps, action);
    for (int i = 0; i < open.size(); i++) {
      enumeration.undecided[0][i] = open.get(i);
      enumeration.slacks[0][i] = open.get(i).slack(region.low);
    }
    enumeration.choose(0, mass, open.size());
    return enumeration.stepsLeft >= 0;
  }

  private void choose(int axis, int mass, int count) {
    if (axis == point.length) {
      action.accept(point);
      return;
    }
    int roomAfter = 0;
    for (int later = axis + 1; later < point.length; later++) {
      roomAfter += region.high[later] - region.low[later];
    }
    for (int rise = Math.max(0, mass - roomAfter); rise <= mass && stepsLeft >= 0; rise++) {
      point[axis] = region.low[axis] + rise;
      int left = region.fits(point, axis) ? narrow(axis, rise, mass - rise, count) : -1;
      if (left >= 0) {
        choose(axis + 1, mass - rise, left);
      }
    }
  }

  /** Returns how many inequalities stay undecided, or −1 if the mass left cannot save one. */
  private int narrow(int axis, int rise, int mass, int count) {
    stepsLeft -= point.length + count;
    // After the last axis no mass is left, so any coefficient serves.
    int next = Math.min(axis + 1, point.length - 1);
    int left = 0;
    for (int i = 0; i < count; i++) {
      Inequality inequality = undecided[axis][i];
      long slack = slacks[axis][i] + rise * inequality.form[axis];
      if (slack + mass * inequality.greatest[next] < 0) {
        return -1;
      }
      if (slack + mass * inequality.least[next] < 0) {
        undecided[axis + 1][left] = inequality;
        slacks[axis + 1][left++] = slack;
      }
    }
    return left;
  }
}
