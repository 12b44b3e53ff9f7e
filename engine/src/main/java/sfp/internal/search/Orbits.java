package sfp.internal.search;

/**
 * Spreads a parent's candidates over the finer ties of its child.
 *
 * <p>A list holds one point of each orbit under swaps of tied axes: the one that ascends along
 * them. The newest point may cut a run of tied axes into several cells. An orbit then falls into
 * smaller ones, one for each way to deal the run's coordinates out to the cells.
 */
final class Orbits {
  private final Prefix prefix;
  private final Meter meter;
  private final long[] unitHi = new long[Scope.MAX_DIMENSION];
  private final long[] unitLo = new long[Scope.MAX_DIMENSION];
  private final int[] low = new int[Scope.MAX_DIMENSION];
  private final int[] high = new int[Scope.MAX_DIMENSION];
  private final int[] value = new int[Scope.MAX_DIMENSION];

  /** For each axis of a run that is cut, the axes of that run. */
  private final int[] runOf = new int[Scope.MAX_DIMENSION];

  /** The axes of the runs that are cut, and the child's ties; bit i stands for axis i. */
  private int cut;

  private int ties;

  /** What {@link #sort} last gave. */
  long sortedHi;

  long sortedLo;

  Orbits(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
    for (int axis = 0; axis < prefix.dimension; axis++) {
      unitHi[axis] = Lanes.onesHi(1L << Lanes.ofAxis(axis));
      unitLo[axis] = Lanes.onesLo(1L << Lanes.ofAxis(axis));
    }
  }

  /** Finds the runs that the newest point cuts. */
  void prepare() {
    int before = Lanes.toAxes(prefix.ties[prefix.size - 1]);
    ties = Lanes.toAxes(prefix.ties[prefix.size]);
    cut = 0;
    for (int rest = before ^ ties; rest != 0; rest &= ~cut) {
      int axis = Integer.numberOfTrailingZeros(rest);
      // A run reaches from the untied axis before this one up to the next untied one.
      int start = Integer.highestOneBit(~before & ((1 << axis) - 1));
      int run = Integer.lowestOneBit(~before & -(1 << axis)) - start;
      cut |= run;
      for (int each = run; each != 0; each &= each - 1) {
        runOf[Integer.numberOfTrailingZeros(each)] = run;
      }
    }
  }

  /**
   * Sorts each corner of the bounds within the runs. If some point of an orbit meets the bounds,
   * then the ascending one meets the sorted bounds.
   */
  void fold(Bounds bounds, Bounds folded) {
    for (int corner = 0; corner < Bounds.CORNERS; corner++) {
      sort(bounds.hi[corner], bounds.lo[corner]);
      folded.hi[corner] = sortedHi;
      folded.lo[corner] = sortedLo;
    }
  }

  /** Sorts a point within the runs that are cut. */
  void sort(long hi, long lo) {
    meter.work += Meter.LOOK_UP;
    read(hi, lo, value);
    sortedHi = hi;
    sortedLo = lo;
    for (int rest = cut; rest != 0; rest &= rest - 1) {
      int axis = Integer.numberOfTrailingZeros(rest);
      int place = sortedPlace(axis);
      sortedHi += value[axis] * (unitHi[place] - unitHi[axis]);
      sortedLo += value[axis] * (unitLo[place] - unitLo[axis]);
    }
  }

  private int sortedPlace(int axis) {
    int place = Integer.numberOfTrailingZeros(runOf[axis]);
    for (int each = runOf[axis]; each != 0; each &= each - 1) {
      int other = Integer.numberOfTrailingZeros(each);
      // Of equal values, that of the earlier axis comes first.
      place += value[other] < value[axis] + (other < axis ? 1 : 0) ? 1 : 0;
    }
    return place;
  }

  private void read(long hi, long lo, int[] coordinates) {
    for (int rest = cut; rest != 0; rest &= rest - 1) {
      int axis = Integer.numberOfTrailingZeros(rest);
      coordinates[axis] = Lanes.get(hi, lo, Lanes.ofAxis(axis));
    }
  }

  /**
   * Adds the points of these orbits that ascend in each cell, less some that break the bounds. The
   * bounds must be the same on all axes of a cell.
   */
  void spread(Candidates orbits, Bounds bounds, Candidates out) {
    read(bounds.leastHi(), bounds.leastLo(), low);
    read(bounds.hi[Bounds.HIGH], bounds.lo[Bounds.HIGH], high);
    for (int i = 0; i < orbits.size; i++) {
      long hi = orbits.hi[i];
      long lo = orbits.lo[i];
      for (int rest = cut; rest != 0; rest &= rest - 1) {
        int axis = Integer.numberOfTrailingZeros(rest);
        value[axis] = Lanes.get(orbits.hi[i], orbits.lo[i], Lanes.ofAxis(axis));
        hi -= value[axis] * unitHi[axis];
        lo -= value[axis] * unitLo[axis];
      }
      deal(cut, cut & ~ties, -1, hi, lo, out);
    }
  }

  /**
   * Deals out the coordinates of the axes {@code left}, in ascending order, each to the first free
   * axis of a cell. Of equal coordinates a later one goes to a later axis, so no point comes twice.
   */
  private void deal(int left, int free, int allowed, long hi, long lo, Candidates out) {
    meter.work += Meter.DEALT;
    int from = Integer.numberOfTrailingZeros(left);
    int later = left & (left - 1);
    int coordinate = value[from];
    boolean repeats = (runOf[from] >>> from & 2) != 0 && value[from + 1] == coordinate;
    for (int rest = free & allowed & runOf[from]; rest != 0; rest &= rest - 1) {
      int axis = Integer.numberOfTrailingZeros(rest);
      if (coordinate < low[axis] || coordinate > high[axis]) {
        continue;
      }
      int taken = 1 << axis;
      long nextHi = hi + coordinate * unitHi[axis];
      long nextLo = lo + coordinate * unitLo[axis];
      if (later == 0) {
        out.add(nextHi, nextLo);
      } else {
        int nextFree = (free ^ taken) | (ties & (taken << 1));
        deal(later, nextFree, repeats ? -taken : -1, nextHi, nextLo, out);
      }
    }
  }
}
