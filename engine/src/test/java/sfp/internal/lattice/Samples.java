package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.internal.build.Constructions;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/** Polytopes for tests. */
public final class Samples {
  public static final Polytope HEXAGON = parse("[[1,0],[0,1],[-1,1],[1,-1],[-1,0],[0,-1]]");

  private static final Map<Integer, List<Polytope>> LISTS = new ConcurrentHashMap<>();

  private Samples() {}

  /** Returns the engine's whole list. */
  public static List<Polytope> list(int dimension) {
    return LISTS.computeIfAbsent(dimension, d -> first(d, Integer.MAX_VALUE));
  }

  /** Returns the start of the engine's list. */
  public static List<Polytope> first(int dimension, int count) {
    List<Polytope> list = new ArrayList<>();
    Search.forEach(Scope.of(dimension), polytope -> list.add(polytope) && list.size() < count);
    return List.copyOf(list);
  }

  /** Reads one line of the lines format, without the readers under test. */
  public static Polytope parse(String line) {
    return Polytope.of(
        Arrays.stream(line.substring(2, line.length() - 2).split("\\],\\["))
            .map(row -> Arrays.stream(row.split(",")).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new));
  }

  public static String lines(List<?> polytopes) {
    return polytopes.stream().map(polytope -> polytope + "\n").collect(Collectors.joining());
  }

  public static Polytope projectiveSpace(int dimension) {
    int[][] vertices = new int[dimension + 1][dimension];
    IntStream.range(0, dimension).forEach(i -> vertices[i][i] = 1);
    Arrays.fill(vertices[dimension], -1);
    return Polytope.of(vertices);
  }

  /** Returns the polytope of the product of the varieties. */
  public static Polytope product(List<Polytope> factors) {
    return Constructions.product(factors);
  }

  /** Applies a random unimodular map with small entries, and shuffles the vertices. */
  public static Polytope scramble(Polytope polytope, Random random) {
    return scramble(polytope, 1, random).toPolytope().orElseThrow();
  }

  /** Applies 3d random shears of up to {@code bits} bits and reflections, and shuffles. */
  public static Points scramble(Polytope polytope, int bits, Random random) {
    Points given = Points.of(polytope);
    List<BigInteger[]> points = new ArrayList<>();
    IntStream.range(0, given.size()).forEach(p -> points.add(given.get(p)));
    int dimension = polytope.dimension();
    for (int step = 0; step < 3 * dimension; step++) {
      int to = random.nextInt(dimension);
      int from = random.nextInt(dimension);
      BigInteger factor = new BigInteger(bits, random).subtract(new BigInteger(bits, random));
      for (BigInteger[] point : points) {
        point[to] = to == from ? point[to].negate() : point[to].add(factor.multiply(point[from]));
      }
    }
    Collections.shuffle(points, random);
    return Points.of(points);
  }
}
