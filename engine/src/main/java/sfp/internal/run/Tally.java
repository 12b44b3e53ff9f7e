package sfp.internal.run;

import java.util.List;
import java.util.Map;
import sfp.Polytope;
import sfp.internal.lattice.Packed;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Scope;

/** Counts the polytopes that it accepts by number of vertices, and may fingerprint them. */
public final class Tally implements Sink<Tally.Part> {
  private static final int SLOTS = 3 * Scope.MAX_DIMENSION + 1;

  private final boolean fingerprints;
  private final long[] byVertices = new long[SLOTS];
  private Fingerprint fingerprint = Fingerprint.EMPTY;
  private long count;

  /** Creates an empty tally. Without {@code fingerprints}, its fingerprint stays empty. */
  public Tally(boolean fingerprints) {
    this.fingerprints = fingerprints;
  }

  /** Returns the number of polytopes so far. */
  public long count() {
    return count;
  }

  /** Returns the totals so far, with groups that were counted elsewhere. */
  public Totals totals(Map<List<String>, Long> groups) {
    return new Totals(Totals.nonZero(byVertices), fingerprint, groups);
  }

  @Override
  public Part newBatch() {
    return new Part(fingerprints);
  }

  @Override
  public void accept(Part part, long base) {
    for (int n = 0; n < SLOTS; n++) {
      byVertices[n] += part.byVertices[n];
      count += part.byVertices[n];
    }
    fingerprint = fingerprint.plus(part.fingerprint);
  }

  /** The tally of one batch. */
  public static final class Part implements Batch {
    private final boolean fingerprints;
    private final int[] byVertices = new int[SLOTS];
    private Fingerprint fingerprint = Fingerprint.EMPTY;

    private Part(boolean fingerprints) {
      this.fingerprints = fingerprints;
    }

    @Override
    public void add(Polytope polytope, long offset) {
      byVertices[polytope.vertexCount()]++;
      if (fingerprints) {
        fingerprint = fingerprint.plus(Fingerprint.of(Packed.pack(polytope)));
      }
    }

    @Override
    public long bytes() {
      return (long) Integer.BYTES * SLOTS;
    }
  }
}
