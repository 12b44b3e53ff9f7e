package sfp.internal.pipeline;

import java.util.OptionalLong;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.index.Landmarks;
import sfp.internal.lookup.Lookup;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * The rule for when ranks are known, for every source.
 *
 * <p>A search counts them, if it skips no polytope and knows how many precede it. Otherwise they
 * are looked up, in the dimensions whose {@link Landmarks} have ranks. Otherwise they are missing:
 * a column is left empty, and a search or run whose filter needs them is refused.
 *
 * @param needs those of the sink, with or without those of the selection
 */
public record Ranks(Selection selection, Needs needs) {
  /**
   * How to search a part of a list.
   *
   * @param scope the part, narrowed to the selection's vertex counts as far as the needs allow
   * @param origin how many polytopes precede the part; empty unless the search can count ranks
   */
  public record Plan(Scope scope, OptionalLong origin) {}

  /** Adds the selection's needs. */
  public Ranks {
    needs = needs.and(selection.needs());
  }

  /** Returns whether ranks are worth a look-up, and it would find them. */
  public boolean looksUp(int dimension) {
    return needs == Needs.RANKS && Landmarks.hasRanks(dimension);
  }

  /** Returns the rank of a normal form if it {@link #looksUp} ranks, and else 0. */
  public long lookUp(Polytope normalForm) {
    return looksUp(normalForm.dimension()) ? Lookup.find(normalForm).orElseThrow().rank() : 0;
  }

  /** Plans a search. The most vertices prune it, unless it must count ranks and can. */
  public Plan plan(Scope part) {
    int dimension = part.dimension();
    OptionalLong origin = OptionalLong.empty();
    if (part.from().equals(Position.START)) {
      origin = OptionalLong.of(0);
    } else if (looksUp(dimension)) {
      origin = OptionalLong.of(Lookup.countBefore(dimension, part.from()));
    } else {
      acceptUncounted(dimension);
    }
    if (needs == Needs.RANKS && origin.isPresent()) {
      return new Plan(part, origin);
    }
    VertexRange range = selection.vertices();
    int least = needs.includes(Needs.PLACES) ? 0 : range.min();
    boolean skips = least > 0 || range.hasUpperEnd();
    return new Plan(part.withVertices(least, range.max()), skips ? OptionalLong.empty() : origin);
  }

  /** Refuses a list that comes without ranks, if a filter needs them and none can be looked up. */
  public void acceptUncounted(int dimension) {
    if (selection.needs() == Needs.RANKS && !looksUp(dimension)) {
      throw unknown(dimension);
    }
  }

  /** Returns the refusal of work that makes no sense without ranks. */
  public static SfpException unknown(int dimension) {
    return new SfpException(
        "ranks in dimension "
            + dimension
            + " are known only from a whole list; apply --where to a merge of all shards, run"
            + " without an upper end in --vertices");
  }
}
