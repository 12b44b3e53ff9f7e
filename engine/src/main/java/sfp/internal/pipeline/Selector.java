package sfp.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sfp.internal.Interrupts;
import sfp.internal.read.Verdict;

/**
 * Applies a {@link Selection} in front of a sink, and counts what it examines and selects.
 *
 * <p>The workers decide, and fill the sink's batches. Only where the verdict hangs on the rank does
 * it wait for the delivery, with the other invariants already computed. The sink's work on such a
 * polytope may be wasted, so the workers do it in advance only while a fair share of them turn out
 * to pass; otherwise the few that pass are handled on arrival.
 */
final class Selector implements Sink {
  private static final int FAIR_SHARE = 16;

  private final Sink sink;
  private Selection selection;
  private long examined;
  private long selected;
  private volatile boolean workAhead;

  /** Polytopes that passed, or one that awaits its rank and may have no batch yet. */
  private record Portion(@Nullable Batch batch, @Nullable Item undecided) {}

  Selector(Selection selection, Sink sink, long examined, long selected) {
    this.selection = selection;
    this.sink = sink;
    this.examined = examined;
    this.selected = selected;
  }

  Selection selection() {
    return selection;
  }

  /** Changes the selection, which is allowed only while no batch is under way. */
  void select(Selection other) {
    selection = other;
  }

  long examined() {
    return examined;
  }

  long selected() {
    return selected;
  }

  @Override
  public Needs needs() {
    return selection.needs().and(sink.needs());
  }

  @Override
  public Batch newBatch() {
    return new SelectedBatch();
  }

  @Override
  public void flush() {
    sink.flush();
  }

  @Override
  public void finish() {
    sink.finish();
  }

  private Batch alone(Item item) {
    Batch batch = sink.newBatch();
    batch.add(item);
    return batch;
  }

  private final class SelectedBatch implements Batch {
    private final List<Portion> portions = new ArrayList<>();
    private @Nullable Batch open;
    private int size;
    private int passed;
    private int undecided;

    @Override
    public void add(Item item) {
      Interrupts.check();
      size++;
      Boolean kept = selection.keeps(item);
      if (kept == null) {
        undecided++;
        open = null;
        portions.add(new Portion(workAhead ? alone(item) : null, item));
      } else if (kept) {
        passed++;
        open().add(item);
      }
    }

    @Override
    public void addInvalid(Verdict record) {
      size++;
      open().addInvalid(record);
    }

    private Batch open() {
      if (open == null) {
        open = sink.newBatch();
        portions.add(new Portion(open, null));
      }
      return open;
    }

    @Override
    public long bytes() {
      long bytes = (long) Item.BYTES * undecided;
      for (Portion portion : portions) {
        bytes += portion.batch == null ? 0 : portion.batch.bytes();
      }
      return bytes;
    }

    @Override
    public void deliver() {
      int passedLate = 0;
      for (Portion portion : portions) {
        Item item = portion.undecided;
        if (item == null) {
          Objects.requireNonNull(portion.batch).deliver();
        } else if (Boolean.TRUE.equals(selection.filtersKeep(item))) {
          passedLate++;
          (portion.batch == null ? alone(item) : portion.batch).deliver();
        }
      }
      if (undecided > 0) {
        workAhead = passedLate * FAIR_SHARE >= undecided;
      }
      examined += size;
      selected += passed + passedLate;
    }
  }
}
