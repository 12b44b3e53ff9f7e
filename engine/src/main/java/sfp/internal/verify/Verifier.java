package sfp.internal.verify;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.IdRange;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.Verification;
import sfp.internal.format.Place;
import sfp.internal.format.Verdict;
import sfp.internal.index.Landmarks;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.Packed;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.lookup.Lookup;
import sfp.internal.pipeline.Sink;
import sfp.internal.sink.Callback;

/**
 * Checks a list. The workers walk each polytope's facets and find its normal form; this thread
 * keeps the normal forms, whole, to find repeats. The search is used only to name polytopes, and to
 * know which are missing.
 */
public final class Verifier {
  private final boolean complete;
  private final Consumer<String> faults;
  private final Object2LongMap<byte[]> firstRecords =
      new Object2LongOpenCustomHashMap<>(ByteArrays.HASH_STRATEGY);

  /** The ranks met in each dimension; all clear unless completeness is checked. */
  private final SortedMap<Integer, BitSet> ranks = new TreeMap<>();

  private long records;
  private long invalid;
  private long repeated;
  private OptionalLong firstNotNormal = OptionalLong.empty();
  private OptionalLong firstOutOfOrder = OptionalLong.empty();
  private @Nullable Polytope previous;

  /** What is kept of a record once a worker has examined it. */
  private record Finding(
      Place place, @Nullable Polytope normalForm, String problem, boolean isNormal, long rank) {}

  /**
   * Prepares to check one list.
   *
   * @param complete whether to look for missing polytopes, which needs an index
   * @param faults told of each invalid or repeated record as it is met
   */
  public Verifier(boolean complete, Consumer<String> faults) {
    this.complete = complete;
    this.faults = faults;
  }

  /** Returns the sink that takes the list. */
  public Sink sink() {
    return Callback.ofRecords(this::examine, this::add);
  }

  /** Returns what was found, once the list has ended. */
  public Verification result() {
    return new Verification(
        records,
        List.copyOf(ranks.keySet()),
        invalid,
        repeated,
        complete ? gaps() : List.of(),
        firstNotNormal,
        firstOutOfOrder);
  }

  private Finding examine(Verdict verdict) {
    SmoothFano polytope = verdict.polytope();
    if (polytope == null) {
      return new Finding(verdict.place(), null, verdict.problem(), false, 0);
    }
    Polytope normalForm = polytope.normalForm();
    if (complete && !Landmarks.hasRanks(verdict.dimension())) {
      throw verdict
          .place()
          .error(
              "completeness cannot be checked in dimension "
                  + verdict.dimension()
                  + ", which is past the index");
    }
    long rank = complete ? Lookup.find(normalForm).orElseThrow().rank() : 0;
    // A dual does not say in which order the vertices of the polytope stand.
    boolean isNormal =
        polytope
            .points()
            .toPolytope()
            .filter(
                given -> verdict.fromDual() ? sameSet(given, normalForm) : given.equals(normalForm))
            .isPresent();
    return new Finding(verdict.place(), normalForm, "", isNormal, rank);
  }

  private static boolean sameSet(Polytope a, Polytope b) {
    int[][] first = a.vertices();
    int[][] second = b.vertices();
    Arrays.sort(first, Order.POINTS);
    Arrays.sort(second, Order.POINTS);
    return Arrays.deepEquals(first, second);
  }

  private void add(Finding finding) {
    records++;
    Polytope normalForm = finding.normalForm();
    if (normalForm == null) {
      invalid++;
      report(finding, "is not smooth Fano: " + finding.problem());
      return;
    }
    ranks
        .computeIfAbsent(normalForm.dimension(), d -> new BitSet())
        .set(Math.toIntExact(finding.rank()));
    long first = firstRecords.putIfAbsent(Packed.pack(normalForm), records);
    if (first != 0) {
      repeated++;
      report(
          finding, "is isomorphic to record " + first + ": " + name(normalForm) + " appears twice");
    }
    if (!finding.isNormal() && firstNotNormal.isEmpty()) {
      firstNotNormal = OptionalLong.of(records);
    }
    if (firstOutOfOrder.isEmpty()
        && previous != null
        && Order.POLYTOPES.compare(previous, normalForm) >= 0) {
      firstOutOfOrder = OptionalLong.of(records);
    }
    previous = normalForm;
  }

  private void report(Finding finding, String fault) {
    faults.accept(finding.place() + ": record " + records + " " + fault);
  }

  private static String name(Polytope normalForm) {
    String name =
        Lookup.find(normalForm)
            .map(id -> new IdRange(id, id).toString())
            .orElseGet(normalForm::toString);
    return normalForm.vertexCount() == normalForm.dimension() + 1
        ? "projective space, " + name + ","
        : name;
  }

  private List<Verification.Gap> gaps() {
    List<Verification.Gap> gaps = new ArrayList<>();
    ranks.forEach(
        (dimension, met) -> {
          int size = Math.toIntExact(Landmarks.ranked(dimension).size());
          met.set(size + 1);
          int first = met.nextClearBit(1);
          while (first <= size) {
            int next = met.nextSetBit(first);
            gaps.add(
                new Verification.Gap(
                    new PolytopeId(dimension, first), new PolytopeId(dimension, next - 1)));
            first = met.nextClearBit(next);
          }
        });
    return gaps;
  }
}
