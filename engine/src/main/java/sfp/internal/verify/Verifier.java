package sfp.internal.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.IdRange;
import sfp.Polytope;
import sfp.Verification;
import sfp.internal.closure.FormSet;
import sfp.internal.index.Landmarks;
import sfp.internal.invariant.Variety;
import sfp.internal.lattice.Packed;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.lookup.Lookup;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.DoubleCount;
import sfp.internal.query.Sums;
import sfp.internal.sink.Callback;

/**
 * Checks a list. The workers walk each polytope's facets and find its normal form; this thread puts
 * the normal forms into a set, to find repeats. A list that increases strictly has none, and needs
 * no set. The search is used only to name polytopes, and to know which are missing.
 */
public final class Verifier {
  private final @Nullable FormSet forms;
  private final Choice choice;
  private final boolean complete;
  private final @Nullable Sums terms;
  private final Consumer<String> faults;
  private final Completeness completeness = new Completeness();

  /** From each of these numbers in the set on, so many faulty records have gone before. */
  private final NavigableMap<Long, Long> passedOver = new TreeMap<>(Map.of(0L, 0L));

  private final Set<String> files = new HashSet<>();
  private long records;
  private long chosen;
  private long invalid;
  private long repeated;
  private OptionalLong firstNotNormal = OptionalLong.empty();
  private OptionalLong firstOutOfOrder = OptionalLong.empty();
  private byte[] previous = {0};

  /** The list does not increase strictly, so only a set of its forms can find its repeats. */
  public static final class NeedsSet extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private NeedsSet() {}
  }

  private record Judged(Finding finding, long rank, @Nullable Sums terms) {}

  /**
   * Prepares to check one list.
   *
   * @param forms empty; it gets the list's normal forms. With null, a list that does not increase
   *     strictly ends in {@link NeedsSet}
   * @param complete whether to look for missing polytopes, which needs an index
   * @param terms if not null, it gets the terms of the double count for each valid record
   * @param faults told of each invalid or repeated record as it is met
   */
  public Verifier(
      @Nullable FormSet forms,
      Choice choice,
      boolean complete,
      @Nullable Sums terms,
      Consumer<String> faults) {
    this.terms = terms;
    this.forms = forms;
    this.choice = choice;
    this.complete = complete;
    this.faults = faults;
  }

  /** Returns the sink that takes the list. */
  public Sink sink() {
    return new Callback<Judged>(
        Needs.POLYTOPES,
        terms == null ? Item.BYTES : 4 * Item.BYTES,
        item ->
            judge(
                item.hasRecord()
                    ? Finding.of(item.record(), choice)
                    : Finding.of(item.polytope(), choice)),
        verdict -> judge(Finding.of(verdict, choice)),
        this::add);
  }

  /** Returns what was found, once the list has ended. */
  public Verification result() {
    return new Verification(
        records,
        completeness.dimensions(),
        invalid,
        repeated,
        complete ? completeness.gaps() : List.of(),
        firstNotNormal,
        firstOutOfOrder);
  }

  /** Returns how many records belong to the choice. */
  public long chosen() {
    return chosen;
  }

  /** Returns whether a file or stream of this name held a record. */
  public boolean met(String file) {
    return files.contains(file);
  }

  private Judged judge(Finding finding) {
    byte[] form = finding.form();
    if (form == null || (!complete && terms == null)) {
      return new Judged(finding, 0, null);
    }
    Polytope normalForm = Packed.unpack(form);
    return new Judged(
        finding,
        complete ? rank(finding, normalForm) : 0,
        terms == null ? null : terms(finding, normalForm));
  }

  private static Sums terms(Finding finding, Polytope normalForm) {
    if (normalForm.dimension() > Variety.MAX_DIMENSION) {
      throw finding.error("the double count goes up to dimension " + Variety.MAX_DIMENSION);
    }
    Sums own = new Sums();
    DoubleCount.add(new Variety(normalForm), own);
    return own;
  }

  private static long rank(Finding finding, Polytope normalForm) {
    if (!Landmarks.hasRanks(normalForm.dimension())) {
      throw finding.error(
          "completeness cannot be checked in dimension "
              + normalForm.dimension()
              + ", which is past the index");
    }
    return Lookup.find(normalForm).orElseThrow().rank();
  }

  private void add(Judged judged) {
    Finding finding = judged.finding();
    records++;
    if (finding.place() != null) {
      files.add(finding.place().file());
    }
    chosen += finding.isChosen() ? 1 : 0;
    byte[] form = finding.form();
    if (form == null) {
      invalid++;
      report(finding, finding.fault());
      return;
    }
    completeness.add(form[0], judged.rank());
    if (terms != null) {
      terms.addAll(Objects.requireNonNull(judged.terms()));
    }
    long number = forms == null ? FormSet.ABSENT : forms.add(form);
    if (number != FormSet.ABSENT) {
      repeated++;
      long first = 1 + number + Objects.requireNonNull(passedOver.floorEntry(number)).getValue();
      report(
          finding,
          "is isomorphic to record " + first + ": " + name(Packed.unpack(form)) + " appears twice");
    }
    if (!finding.isNormal() && firstNotNormal.isEmpty()) {
      firstNotNormal = OptionalLong.of(records);
    }
    int order =
        previous[0] == form[0]
            ? Packed.compare(previous, 0, previous.length, form)
            : previous[0] - form[0];
    if (order >= 0 && forms == null) {
      throw new NeedsSet();
    } else if (order >= 0 && firstOutOfOrder.isEmpty()) {
      firstOutOfOrder = OptionalLong.of(records);
    }
    previous = form;
  }

  private void report(Finding finding, String fault) {
    if (forms != null) {
      passedOver.put(forms.size(), invalid + repeated);
    }
    faults.accept(finding.at("record " + records + " " + fault));
  }

  private static String name(Polytope normalForm) {
    String name =
        Optional.of(normalForm)
            .filter(form -> CatalogueEntry.isLabelledById(form.dimension()))
            .flatMap(Lookup::find)
            .map(id -> new IdRange(id, id).toString())
            .orElseGet(normalForm::toString);
    return normalForm.vertexCount() == normalForm.dimension() + 1
        ? "projective space, " + name + ","
        : name;
  }
}
