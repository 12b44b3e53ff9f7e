package sfp.internal.invariant;

/**
 * Doubling a vertex v repeats its column of the weight matrix, which raises the dimension by one
 * and gives v a twin. Halving undoes that.
 *
 * <p>The Picard group and the Mori cone stay as they are, and the anticanonical class gains or
 * loses the divisor of v. So the result is Fano exactly if every primitive relation keeps a
 * positive degree when its coefficient of v is added, or taken away. Twins that are a primitive
 * collection cannot be halved, as the one that is left would be no vertex.
 */
public final class Doublings {
  /** The number of vertices whose doubling is Fano. */
  public static final Invariant<Integer> COUNT = new Invariant<>(Doublings::count);

  /** The number of ordered pairs of twins that come from doubling a vertex of a Fano polytope. */
  public static final Invariant<Integer> HALVINGS = new Invariant<>(Doublings::halvings);

  private Doublings() {}

  private static int count(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    int count = 0;
    for (int leader : relations.leaders()) {
      count += doublings(relations, leader);
    }
    return count;
  }

  private static int halvings(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    int count = 0;
    for (int leader : relations.leaders()) {
      count += halvings(relations, leader);
    }
    return count;
  }

  /** Returns how many vertices of a class can be doubled. */
  static int doublings(Relations relations, int leader) {
    for (int r = 0; r < relations.count(); r++) {
      if (relations.degree(r) + relations.coefficient(r, leader) <= 0) {
        return 0;
      }
    }
    return relations.size(leader);
  }

  /** Returns how many ordered pairs of a class can be halved. */
  static int halvings(Relations relations, int leader) {
    int size = relations.size(leader);
    for (int r = 0; size > 1 && r < relations.count(); r++) {
      if (relations.degree(r) <= relations.coefficient(r, leader)
          || (size == 2 && relations.collection(r) == relations.twins(leader))) {
        return 0;
      }
    }
    return size * (size - 1);
  }
}
