package sfp.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sfp.Format;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.closure.QuickForms;
import sfp.internal.invariant.Bott;
import sfp.internal.invariant.Factors;
import sfp.internal.invariant.Variety;
import sfp.internal.lattice.Order;
import sfp.internal.parallel.SearchProgress;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.search.Position;
import sfp.internal.sink.Template;
import sfp.internal.sink.TextWriter;

/**
 * Gathers a shard's {@link Evidence} while its list flows by. A list that does not increase
 * strictly between the shard's positions ends the run, before a checkpoint can hold it.
 */
public final class Witness implements Sink {
  private final Checkpoint resumed;
  private final Evidence earlier;
  private final Sha256 digest;
  private final Sink lines;
  private final boolean verifies;
  private final boolean leavesMarks;
  private final List<Mark> marks;
  private final long markNanos;
  private @Nullable Polytope last;
  private long products;
  private long bottManifolds;
  private long cpuNanos;
  private long markedAt;

  /** Goes on from an unfinished state that has evidence. */
  public Witness(Checkpoint resumed) {
    this.resumed = resumed;
    earlier = Objects.requireNonNull(resumed.evidence());
    digest = new Sha256(earlier.digest());
    lines = new TextWriter(Template.list(Format.LINES, false), digest);
    verifies = earlier.checks().contains(Check.VERIFIED);
    // An index is made of a whole list, and of its first ledger.
    leavesMarks =
        resumed.spec().where().isEmpty()
            && resumed.spec().search().vertices().equals(VertexRange.ALL)
            && !earlier.checks().contains(Check.REPEAT);
    marks = new ArrayList<>(Mark.unpack(earlier.marks()));
    markNanos = markNanos(resumed.scope().dimension());
  }

  /**
   * Returns the processor time between two marks, which is about what a look-up will cost. It is a
   * second at d = 11, so that the marks of that list take a few megabytes.
   */
  private static long markNanos(int dimension) {
    return dimension > 11 ? 30_000_000_000L : 1_000_000_000L >> (2 * (11 - dimension));
  }

  /** Adds processor time. */
  public void spend(long nanos) {
    cpuNanos += nanos;
  }

  /** Notes how far the search is, and leaves a mark if one is due. */
  void pass(SearchProgress progress) {
    if (leavesMarks && cpuNanos - markedAt >= markNanos && !progress.complete()) {
      markedAt = cpuNanos;
      long steps = resumed.effort().steps() + progress.work();
      marks.add(new Mark(progress.reached().toString(), progress.found(), steps));
    }
  }

  /** Returns the evidence of all that was delivered, which must precede a position. */
  public Evidence evidence(Position reached) {
    if (last != null) {
      requireInOrder(Position.of(last).compareTo(reached) < 0, last);
    }
    Set<Check> checks = new HashSet<>(earlier.checks());
    if (!Check.isCheckedMode()) {
      checks.remove(Check.CHECKED);
    }
    String build = Evidence.build();
    boolean isNamed = List.of(earlier.builds().split(" ", -1)).contains(build);
    return new Evidence(
        earlier.products() + products,
        earlier.bottManifolds() + bottManifolds,
        earlier.cpuNanos() + cpuNanos,
        reached.equals(resumed.scope().to()) ? digest.digest() : digest.state(),
        Mark.pack(marks),
        Set.copyOf(checks),
        isNamed ? earlier.builds() : (earlier.builds() + " " + build).strip());
  }

  private void requireInOrder(boolean inOrder, Polytope polytope) {
    if (!inOrder) {
      throw fault(polytope, "is out of order");
    }
  }

  private SfpException fault(Polytope polytope, String what) {
    return new SfpException(
        "in shard " + resumed.spec().search().shard() + ", " + polytope + " " + what);
  }

  @Override
  public Needs needs() {
    return Needs.POLYTOPES;
  }

  @Override
  public Batch newBatch() {
    return new Part();
  }

  private final class Part implements Batch {
    private final Batch text = lines.newBatch();
    private @Nullable Polytope first;
    private @Nullable Polytope latest;
    private int productsHere;
    private int bottManifoldsHere;

    @Override
    public void add(Item item) {
      Polytope polytope = item.polytope();
      String fault = verifies ? QuickForms.faultOf(polytope) : "";
      if (!fault.isEmpty()) {
        throw fault(polytope, fault);
      }
      requireInOrder(latest == null || Order.POLYTOPES.compare(latest, polytope) < 0, polytope);
      first = first == null ? polytope : first;
      latest = polytope;
      Variety variety = item.entry().variety();
      productsHere += variety.get(Factors.PRODUCT) ? 1 : 0;
      bottManifoldsHere += variety.get(Bott.HOLDS) ? 1 : 0;
      text.add(item);
    }

    @Override
    public long bytes() {
      return 2L * Item.BYTES + text.bytes();
    }

    @Override
    public void deliver() {
      if (first != null) {
        requireInOrder(
            last == null
                ? resumed.reached().compareTo(Position.of(first)) <= 0
                : Order.POLYTOPES.compare(last, first) < 0,
            first);
        last = latest;
        products += productsHere;
        bottManifolds += bottManifoldsHere;
        text.deliver();
      }
    }
  }
}
