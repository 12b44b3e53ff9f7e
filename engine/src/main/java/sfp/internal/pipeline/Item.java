package sfp.internal.pipeline;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.query.Column;
import sfp.internal.read.Verdict;

/**
 * A polytope in the pipeline. The filters and all sinks get the same item, so no invariant is
 * computed twice. The worker that fills its batch uses it, and then the thread that delivers it.
 */
public final class Item {
  /** Roughly the heap that an item holds with a few invariants. */
  public static final int BYTES = 1024;

  private final int vertexCount;
  private final @Nullable Polytope polytope;
  private final @Nullable Numbering numbering;

  /** With a numbering, the offset in the batch; without, the rank or 0. */
  private final long number;

  private @Nullable Verdict record;
  private @Nullable CatalogueEntry entry;

  /**
   * Creates the item at an offset, from 1, in a batch of a search.
   *
   * @param polytope null if only {@link Needs#VERTEX_COUNTS} are needed
   */
  public Item(
      int vertexCount, @Nullable Polytope polytope, @Nullable Numbering numbering, long offset) {
    this.vertexCount = vertexCount;
    this.polytope = polytope;
    this.numbering = numbering;
    this.number = offset;
  }

  /** Returns a polytope with its rank, or with 0 if the source does not know that. */
  public static Item of(Polytope polytope, long rank) {
    return new Item(polytope.vertexCount(), polytope, null, rank);
  }

  /** Tells the record of a file that the polytope was read from. */
  public Item readFrom(Verdict verdict) {
    record = verdict;
    return this;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public Polytope polytope() {
    return Objects.requireNonNull(polytope);
  }

  /** Returns whether this was read from a file. All other sources give normal forms. */
  public boolean hasRecord() {
    return record != null;
  }

  /** Returns the record that this was read from. The source must be a file. */
  public Verdict record() {
    return Objects.requireNonNull(record);
  }

  /** Returns, on delivery, the place from 1 among all that a search found. */
  public long place() {
    return Objects.requireNonNull(numbering).place(number);
  }

  /** Returns whether the rank comes free on delivery, while asking now would cost a look-up. */
  public boolean awaitsRank() {
    return numbering != null && numbering.awaitsRanks();
  }

  /** Returns the invariants, with the rank if the source has told it by now. */
  public CatalogueEntry entry() {
    if (entry == null) {
      entry = new CatalogueEntry(polytope());
    }
    long rank = numbering == null ? number : numbering.rank(number);
    return rank == 0 ? entry : entry.withRank(rank);
  }

  /** Does all the work on some columns that need not wait. */
  public Item prepare(List<Column> columns) {
    Column.prepare(columns, entry());
    return this;
  }

  /** Returns whether a column's value should be asked for only on delivery. */
  public boolean awaits(Column column) {
    return awaitsRank() && !column.readyWithoutRank(entry());
  }
}
