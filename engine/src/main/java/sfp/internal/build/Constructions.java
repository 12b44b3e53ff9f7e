package sfp.internal.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.SfpException;
import sfp.internal.invariant.PrimitiveCollections;
import sfp.internal.invariant.Variety;

/**
 * Builds on polytopes that are known to be smooth Fano, in any basis and order, and keeps both.
 *
 * <p>The result is Fano exactly if all primitive relations of its fan have a positive degree, and
 * those follow from the old ones. Checking the convex hull of the new rays would not do: it can be
 * a smooth Fano polytope with another fan.
 */
public final class Constructions {
  private Constructions() {}

  /** Returns the vertices of each factor in turn, each factor on axes of its own. */
  public static Polytope product(List<Polytope> factors) {
    int dimension = factors.stream().mapToInt(Polytope::dimension).sum();
    List<int[]> vertices = new ArrayList<>();
    int offset = 0;
    for (Polytope factor : factors) {
      for (int[] vertex : factor.vertices()) {
        int[] padded = new int[dimension];
        System.arraycopy(vertex, 0, padded, offset, vertex.length);
        vertices.add(padded);
      }
      offset += factor.dimension();
    }
    return Polytope.of(vertices.toArray(int[][]::new));
  }

  /**
   * Returns the vertices and then the sum of those of a face, which are indices from 0.
   *
   * @throws SfpException if they are no face with two or more vertices, or the result is not Fano
   */
  public static Polytope blowUp(Polytope base, int[] vertices) {
    int added = base.vertexCount();
    List<Integer> face = Arrays.stream(vertices).sorted().boxed().toList();
    face.forEach(vertex -> requireVertex(base, vertex));
    if (face.size() < 2 || face.stream().distinct().count() < face.size()) {
      throw new SfpException("a blow-up needs a face of two or more different vertices");
    }
    List<PrimitiveRelation> relations = relations(base);
    for (PrimitiveRelation relation : relations) {
      if (face.containsAll(relation.collection())) {
        throw new SfpException(
            "%s are no face: no facet holds the left side of %s"
                .formatted(show(face, ", "), relation));
      }
    }
    for (List<Integer> rest : leastRests(relations, face)) {
      requireFano(
          blownUpRelation(rest, face, added, relations),
          "blow-up",
          "v" + (added + 1) + " = " + show(face, "+"));
    }
    int[][] all = Arrays.copyOf(base.vertices(), added + 1);
    all[added] = new int[base.dimension()];
    Arrays.setAll(
        all[added], axis -> narrow(face.stream().mapToLong(v -> base.coordinate(v, axis)).sum()));
    return Polytope.of(all);
  }

  /**
   * Returns the minimal sets that are left of a collection that meets the face when the face is
   * taken out. By Sato, each is a collection of the blow-up together with the new vertex. The
   * others are the face and the old ones, whose degrees do not fall.
   */
  private static List<List<Integer>> leastRests(
      List<PrimitiveRelation> relations, List<Integer> face) {
    List<List<Integer>> rests =
        relations.stream()
            .map(PrimitiveRelation::collection)
            .filter(collection -> collection.stream().anyMatch(face::contains))
            .map(collection -> collection.stream().filter(v -> !face.contains(v)).toList())
            .distinct()
            .toList();
    return rests.stream()
        .filter(
            rest -> rests.stream().noneMatch(r -> r.size() < rest.size() && rest.containsAll(r)))
        .toList();
  }

  /**
   * Replaces left sides by right sides until the sum lies in a cone of the old fan, which ends
   * because each step shortens it. Then the new vertex replaces the face as often as it can.
   */
  private static PrimitiveRelation blownUpRelation(
      List<Integer> rest, List<Integer> face, int added, List<PrimitiveRelation> relations) {
    SortedMap<Integer, Integer> sum = new TreeMap<>();
    Stream.concat(rest.stream(), face.stream()).forEach(vertex -> sum.put(vertex, 1));
    for (boolean shortened = true; shortened; ) {
      shortened = false;
      for (PrimitiveRelation relation : relations) {
        if (takeOut(sum, relation.collection())) {
          relation.sum().forEach((vertex, times) -> sum.merge(vertex, times, Integer::sum));
          shortened = true;
        }
      }
    }
    while (takeOut(sum, face)) {
      sum.merge(added, 1, Integer::sum);
    }
    return new PrimitiveRelation(Stream.concat(rest.stream(), Stream.of(added)).toList(), sum);
  }

  /** Takes each of some vertices out of a sum once, if it holds them all. */
  private static boolean takeOut(SortedMap<Integer, Integer> sum, List<Integer> vertices) {
    if (!sum.keySet().containsAll(vertices)) {
      return false;
    }
    vertices.forEach(v -> sum.computeIfPresent(v, (same, times) -> times > 1 ? times - 1 : null));
    return true;
  }

  /**
   * Returns the bundle of the quotients of rank 1 of a sum of line bundles: the vertices of the
   * base, lifted, and then one for each line bundle.
   *
   * @param divisors for each line bundle, the coefficient of each vertex's divisor
   * @throws SfpException if they are fewer than two or of the wrong length, or the result is not
   *     Fano
   */
  public static Polytope bundle(Polytope base, int[][] divisors) {
    int count = base.vertexCount();
    int d = base.dimension();
    if (divisors.length < 2) {
      throw new SfpException("a projective bundle needs two or more line bundles, O included");
    } else if (Arrays.stream(divisors).anyMatch(divisor -> divisor.length != count)) {
      throw new SfpException(
          "a divisor needs one coefficient for each of the " + count + " vertices");
    }
    String fibre =
        "v%s to v%s are the vertices of the fibre".formatted(count + 1, count + divisors.length);
    relations(base).forEach(r -> requireFano(lifted(r, divisors), "bundle", fibre));
    int[][] all = new int[count + divisors.length][d + divisors.length - 1];
    for (int v = 0; v < count; v++) {
      System.arraycopy(base.vertex(v), 0, all[v], 0, d);
    }
    for (int i = 1; i < divisors.length; i++) {
      for (int v = 0; v < count; v++) {
        all[v][d + i - 1] = narrow((long) divisors[i][v] - divisors[0][v]);
      }
      all[count][d + i - 1] = -1;
      all[count + i][d + i - 1] = 1;
    }
    return Polytope.of(all);
  }

  /** The right side gains each line bundle's vertex, as often as its degree exceeds the least. */
  private static PrimitiveRelation lifted(PrimitiveRelation relation, int[][] divisors) {
    long[] degrees = new long[divisors.length];
    for (int i = 0; i < degrees.length; i++) {
      int[] divisor = divisors[i];
      degrees[i] =
          relation.collection().stream().mapToLong(v -> divisor[v]).sum()
              - relation.sum().entrySet().stream()
                  .mapToLong(term -> (long) term.getValue() * divisor[term.getKey()])
                  .sum();
    }
    long least = Arrays.stream(degrees).min().orElseThrow();
    SortedMap<Integer, Integer> sum = new TreeMap<>(relation.sum());
    IntStream.range(0, degrees.length)
        .filter(i -> degrees[i] > least)
        .forEach(i -> sum.put(divisors[0].length + i, narrow(degrees[i] - least)));
    narrow(sum.values().stream().mapToLong(Integer::longValue).sum());
    return new PrimitiveRelation(relation.collection(), sum);
  }

  /** Fails unless an index from 0 is that of a vertex. */
  public static void requireVertex(Polytope polytope, int vertex) {
    if (vertex < 0 || vertex >= polytope.vertexCount()) {
      throw new SfpException(
          "there is no vertex v%s; they are v1 to v%s"
              .formatted(vertex + 1L, polytope.vertexCount()));
    }
  }

  private static List<PrimitiveRelation> relations(Polytope polytope) {
    return new Variety(polytope).get(PrimitiveCollections.RELATIONS);
  }

  private static void requireFano(PrimitiveRelation relation, String what, String newVertices) {
    if (relation.degree() <= 0) {
      throw new SfpException(
          "the %s is not Fano: its relation %s has degree %s, where %s"
              .formatted(what, relation, relation.degree(), newVertices));
    }
  }

  private static String show(Collection<Integer> vertices, String between) {
    return vertices.stream().map(v -> "v" + (v + 1)).collect(Collectors.joining(between));
  }

  private static int narrow(long number) {
    if (number != (int) number) {
      throw new SfpException("a coordinate or coefficient of the result needs more than 32 bits");
    }
    return (int) number;
  }
}
