package sfp.internal.closure;

/**
 * Two points are twins if swapping them, and moving no other, is linear. That is so exactly if they
 * have the same coefficient in every linear relation. In a chart, twins are two axes on which all
 * rows agree, or an axis and the only row that is not 0 on it, if that is −1 there.
 *
 * <p>A facet lacks at most one point of a class of twins, so up to symmetry it lacks none but the
 * last. The others are <i>spare</i>: a walk that never takes them out meets an image of each facet.
 */
final class Twins {
  private Twins() {}

  /** Returns those of some slots whose axis has a twin among the rows or the later of the slots. */
  static long spareSlots(Atlas atlas, int chart, long slots) {
    long spare = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      spare |= next(atlas, chart, slot, rest & (rest - 1)) >= 0 ? 1L << slot : 0;
    }
    return spare;
  }

  /** Returns for each point of an atlas the set of its twins, itself included. */
  static long[] classes(Atlas atlas) {
    int[] last = new int[atlas.dimension() + atlas.rows()];
    long[] classes = new long[last.length];
    for (int point = last.length - 1; point >= 0; point--) {
      int slot = Shorts.slot(point);
      int next = point < atlas.dimension() ? next(atlas, 0, slot, atlas.axes() & -2L << slot) : -1;
      last[point] = next < 0 ? point : last[next];
      classes[last[point]] |= 1L << point;
    }
    for (int point = 0; point < last.length; point++) {
      classes[point] = classes[last[point]];
    }
    return classes;
  }

  /** Returns the place of a twin of an axis, among the rows or some other slots, or −1. */
  private static int next(Atlas atlas, int chart, int slot, long others) {
    long[] words = atlas.words();
    long agreeing = others;
    int used = 0;
    int twinRow = -1;
    for (int row = 0; row < atlas.rows(); row++) {
      int at = atlas.row(chart, row);
      int value = Shorts.get(words, at, slot);
      agreeing &=
          agreeing == 0 ? 0 : Shorts.below(words, at, value + 1) ^ Shorts.below(words, at, value);
      used += value == 0 ? 0 : 1;
      twinRow = value == -1 ? row : twinRow;
    }
    if (used == 1 && twinRow >= 0) {
      return atlas.dimension() + twinRow;
    }
    return agreeing == 0 ? -1 : Shorts.axis(Long.numberOfTrailingZeros(agreeing));
  }
}
