package sfp.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Evidence;
import sfp.internal.run.RunSpec;
import sfp.internal.run.StateCodec;
import sfp.internal.sink.Totals;

/**
 * A shard's checkpoint as a ledger holds it. The answers stay packed, since the cases of thousands
 * of shards would fill the heap.
 *
 * @param state without counts by columns and without answers
 * @param answers those two, packed; empty if nothing is asked
 */
public record Row(Checkpoint state, String answers) {
  static Row of(Checkpoint whole) {
    Totals totals = whole.totals();
    RunSpec spec = whole.spec();
    Totals counts = new Totals(totals.byVertices(), totals.fingerprint(), Map.of(), List.of());
    return new Row(
        whole.with(spec.storesList() ? spec.bare(false) : spec, counts, whole.evidence()),
        spec.asks() ? StateCodec.packAnswers(totals, spec.questions()) : "");
  }

  /** Returns the number of the shard. */
  public int index() {
    return state.spec().search().shard().index();
  }

  /** Returns the evidence, which every row of a ledger has. */
  public Evidence evidence() {
    return Objects.requireNonNull(state.evidence());
  }

  /** Returns the totals with the answers. */
  public Totals totals() {
    return answers.isEmpty()
        ? state.totals()
        : StateCodec.unpackAnswers(state.totals(), answers, state.spec().questions());
  }

  /** Returns this row with other evidence. */
  public Row with(Evidence evidence) {
    return new Row(state.with(state.spec(), state.totals(), evidence), answers);
  }

  Row withoutAnswers() {
    return new Row(state.with(state.spec().bare(false), state.totals(), state.evidence()), "");
  }

  /**
   * Names the findings in which two finished computations of a shard differ, of those that both
   * have. Steps and times depend on the build, and are no findings.
   */
  List<String> differences(Row other) {
    Totals mine = state.totals();
    Totals theirs = other.state.totals();
    List<String> names = new ArrayList<>();
    compare(names, "polytopes", mine.count(), theirs.count());
    compare(names, "by_vertices", mine.byVertices(), theirs.byVertices());
    compare(names, "fingerprint", mine.fingerprint(), theirs.fingerprint());
    if (state.evidence() != null && other.state.evidence() != null) {
      compare(names, "products", evidence().products(), other.evidence().products());
      compare(names, "bott", evidence().bottManifolds(), other.evidence().bottManifolds());
      compare(names, "sha256", evidence().digest(), other.evidence().digest());
    }
    if (asksTheSame(other.state.spec())) {
      compare(names, "answers", unordered(totals()), unordered(other.totals()));
    }
    return names;
  }

  boolean asksTheSame(RunSpec other) {
    return state.spec().by().equals(other.by())
        && state.spec().questions().equals(other.questions());
  }

  private static List<Object> unordered(Totals totals) {
    return List.of(totals.groups(), Set.copyOf(totals.answers()));
  }

  private static void compare(List<String> names, String name, Object one, Object other) {
    if (!one.equals(other)) {
      names.add(name);
    }
  }
}
