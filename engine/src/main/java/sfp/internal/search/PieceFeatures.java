package sfp.internal.search;

import sfp.Pruning;

/** Small numbers that say what a piece looks like, so that its size can be guessed unsearched. */
public final class PieceFeatures {
  /** How many features a piece has. The first is its kind. */
  public static final int COUNT = 13;

  /** The kinds of piece in the level stage; {@link #DEEP} is added in the later stages. */
  private static final int LOOP = 0;

  private static final int CHILD = 1;
  private static final int LATER_STAGES = 2;
  private static final int DEEP = 3;

  /** Points with no more coordinates than this are few, and have the largest subtrees. */
  private static final int PLAIN_SUPPORT = 4;

  /** Takes the parts of a loop. */
  @FunctionalInterface
  public interface Parts {
    /** Takes a part that stands for {@code copies} of them. */
    void take(Piece part, int[] features, int copies);
  }

  private final Prefix prefix;
  private final Meter meter = new Meter(null);
  private final Expander expander;

  /** Makes the scratch for pieces of one dimension; one thread at a time may use it. */
  public PieceFeatures(int dimension) {
    prefix = new Prefix(dimension);
    expander = new Expander(prefix, meter, Rule.of(Pruning.FULL));
  }

  /** Returns whether a piece starts by generating the deep candidates, which is costly. */
  public static boolean generates(int[] features) {
    return features[0] == LATER_STAGES;
  }

  /** Describes a loop that a search handed back. */
  public int[] of(Piece loop) {
    loop.restore(prefix);
    return describe(loop, LOOP, loop.points.size - loop.from, loop.to - loop.from);
  }

  /** Returns how many children of a loop {@link #split} would look at with a stride of 1. */
  public int children(Piece loop) {
    loop.restore(prefix);
    int children = 0;
    for (int at = loop.from; at < loop.to; at++) {
      children += isWorthTrying(loop.points, at) ? 1 : 0;
    }
    return children;
  }

  /**
   * Makes a piece of every {@code stride}-th child of a loop from {@code offset} on, and of each
   * child with few coordinates, unless it plainly has no output below it.
   *
   * @return the work that the search would have spent on those that have none
   */
  public long split(Piece loop, int offset, int stride, Parts parts) {
    loop.restore(prefix);
    Candidates points = loop.points;
    long wasted = 0;
    int child = 0;
    for (int at = loop.from; at < loop.to; at++) {
      if (!isWorthTrying(points, at)) {
        continue;
      }
      int copies = support(points.hi[at], points.lo[at]) <= PLAIN_SUPPORT ? 1 : stride;
      if (copies == 1 || child++ % stride == offset) {
        meter.work = Meter.CHILD;
        prefix.push(points.hi[at], points.lo[at]);
        if (expander.enter()) {
          int[] features = describe(loop, CHILD, points.size - at, points.size);
          parts.take(loop.part(at, at + 1, false), features, copies);
        } else {
          wasted += copies * meter.work;
        }
        prefix.pop();
      }
    }
    return wasted;
  }

  /** Makes a piece of the stages that follow a loop, if they belong to it. */
  public void splitOffLaterStages(Piece loop, Parts parts) {
    if (loop.toEnd && loop.stage == Stage.LEVEL) {
      loop.restore(prefix);
      parts.take(loop.part(loop.to, loop.to, true), describe(loop, LATER_STAGES, 0, 0), 1);
    }
  }

  private boolean isWorthTrying(Candidates points, int at) {
    return prefix.isSortedOnTies(points.hi[at], points.lo[at])
        && prefix.spansFacetsOnOpenRidges(points.hi[at], points.lo[at]);
  }

  private int[] describe(Piece piece, int kind, int remaining, int length) {
    long hi = 0;
    long lo = 0;
    int entries = 0;
    for (int k = 0; k < prefix.size; k++) {
      hi = prefix.hi[k];
      lo = prefix.lo[k];
      entries += Math.max(0, support(hi, lo) - 2);
    }
    return new int[] {
      kind + (piece.stage == Stage.LEVEL ? 0 : DEEP),
      prefix.size,
      Math.max(0, prefix.allowance()),
      prefix.dimension - prefix.budget(),
      Long.bitCount(prefix.openRidges()),
      Long.bitCount(prefix.ties[prefix.size]),
      Long.bitCount(prefix.deficits()),
      Math.min(entries, 16),
      Lanes.depth(hi),
      Long.bitCount(Lanes.negative(hi, lo) & prefix.axes),
      Long.bitCount(Lanes.positive(hi, lo) & prefix.axes),
      magnitude(remaining),
      magnitude(length)
    };
  }

  private int support(long hi, long lo) {
    return Long.bitCount((Lanes.negative(hi, lo) | Lanes.positive(hi, lo)) & prefix.axes);
  }

  private static int magnitude(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count);
  }
}
