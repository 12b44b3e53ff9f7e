package sfp.internal.lookup;

import java.util.Optional;
import sfp.Identification;
import sfp.Polytope;
import sfp.internal.read.Verdict;

/** Gives a checked record its name. */
public final class Identifier {
  private Identifier() {}

  /** Looks a record up, unless it is not smooth Fano. Any thread may call this. */
  public static Identification identify(Verdict verdict) {
    if (verdict.polytope() == null) {
      return new Identification(
          verdict.dimension(), Optional.empty(), Optional.empty(), Optional.of(verdict.problem()));
    }
    Polytope normalForm = verdict.require().normalForm();
    return new Identification(
        verdict.dimension(), Optional.of(normalForm), Lookup.find(normalForm), Optional.empty());
  }
}
