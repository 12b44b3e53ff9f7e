package sfp.internal.lookup;

import java.util.Optional;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.internal.index.Landmarks;
import sfp.internal.index.Stretch;
import sfp.internal.search.Position;

/** Goes between polytopes and their ranks. Any thread may call these methods. */
public final class Lookup {
  private Lookup() {}

  /** Returns a polytope in normal form. */
  public static Polytope get(PolytopeId id) {
    return Segment.polytopeAt(id.dimension(), id.rank());
  }

  /** Returns how many polytopes precede a position, in a dimension that has ranks. */
  public static long countBefore(int dimension, Position position) {
    Stretch stretch = Landmarks.ranked(dimension).stretchOf(position);
    return position.equals(stretch.scope().from())
        ? stretch.before()
        : Segment.of(stretch).countBefore(position);
  }

  /** Returns the ID of a smooth Fano polytope in normal form; empty past the index. */
  public static Optional<PolytopeId> find(Polytope normalForm) {
    int dimension = normalForm.dimension();
    return Landmarks.hasRanks(dimension)
        ? Optional.of(new PolytopeId(dimension, Segment.rankOf(normalForm)))
        : Optional.empty();
  }
}
