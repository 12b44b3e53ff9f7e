package sfp.internal.sink;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.Interrupts;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.read.Verdict;

/**
 * Turns each item into a value on the workers, and hands the values to an action in order.
 *
 * @param bytesEach roughly the heap that a value holds
 * @param ofInvalid gives the value of a record that is not smooth Fano; if null, one ends the list
 */
public record Callback<T>(
    Needs needs,
    long bytesEach,
    Function<Item, T> ofItem,
    @Nullable Function<Verdict, T> ofInvalid,
    Consumer<? super T> action)
    implements Sink {
  /** Returns a sink that hands on the polytopes themselves. */
  public static Sink ofPolytopes(Consumer<? super Polytope> action) {
    return new Callback<>(Needs.POLYTOPES, Item.BYTES, Item::polytope, null, action);
  }

  /** Returns a sink that hands on the invariants, of which the workers compute some columns. */
  public static Sink ofEntries(List<Column> columns, Consumer<CatalogueEntry> action) {
    long weight = columns.stream().mapToLong(Column::weight).max().orElse(2);
    return new Callback<Item>(
        Needs.of(columns).and(Needs.PLACES),
        weight * Item.BYTES,
        item -> item.prepare(columns),
        null,
        item -> action.accept(item.entry()));
  }

  /** Returns a sink for the records of files, smooth Fano or not. */
  public static <T> Sink ofRecords(Function<Verdict, T> work, Consumer<? super T> action) {
    return new Callback<T>(
        Needs.POLYTOPES, Item.BYTES, item -> work.apply(item.record()), work, action);
  }

  @Override
  public Batch newBatch() {
    return new Batch() {
      private final List<T> values = new ArrayList<>();

      @Override
      public void add(Item item) {
        values.add(ofItem.apply(item));
      }

      @Override
      public void addInvalid(Verdict record) {
        if (ofInvalid == null) {
          Batch.super.addInvalid(record);
        } else {
          values.add(ofInvalid.apply(record));
        }
      }

      @Override
      public long bytes() {
        return bytesEach * values.size();
      }

      @Override
      public void deliver() {
        for (T value : values) {
          Interrupts.check();
          action.accept(value);
        }
      }
    };
  }
}
