package sfp.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import sfp.Polytope;
import sfp.internal.closure.FormSet;
import sfp.internal.closure.Moves;
import sfp.internal.lattice.Packed;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.sink.Callback;

/** The second pass over a verified list: moves the chosen polytopes, and looks the results up. */
public record Closure(FormSet listed, Choice choice) {
  /** A fraction of a second's work. */
  private static final int BATCH = 64;

  /**
   * Passes on each unlisted normal form once, in an order that the threads do not change.
   *
   * @param chosen how many polytopes will be moved, for the progress
   * @return how many were unlisted
   */
  public long check(long chosen, Control control, Consumer<? super Polytope> unlisted) {
    ThreadLocal<Moves> moves =
        ThreadLocal.withInitial(
            () -> new Moves(form -> listed.find(Packed.pack(form)) != FormSet.ABSENT));
    try (FormSet told = new FormSet()) {
      Consumer<Set<Polytope>> tell =
          found ->
              found.stream()
                  .filter(form -> told.add(Packed.pack(form)) == FormSet.ABSENT)
                  .forEach(unlisted);
      new Pipeline(flow -> feed(flow, chosen), control)
          .into(
              new Callback<>(
                  Needs.POLYTOPES,
                  Item.BYTES,
                  item -> moves.get().missingNeighbours(item.polytope()),
                  null,
                  tell));
      return told.size();
    }
  }

  private void feed(Flow flow, long chosen) {
    flow.expect(chosen);
    List<byte[]> waiting = new ArrayList<>();
    listed.forEach(
        form -> {
          if (choice.takes(form)) {
            waiting.add(form);
          }
          if (waiting.size() == BATCH) {
            submit(waiting, flow);
          }
        });
    submit(waiting, flow);
  }

  private static void submit(List<byte[]> waiting, Flow flow) {
    List<byte[]> forms = List.copyOf(waiting);
    waiting.clear();
    flow.submit(
        batch -> forms.forEach(form -> batch.add(Item.of(Packed.unpack(form), 0))),
        forms.stream().mapToLong(form -> form.length).sum());
  }
}
