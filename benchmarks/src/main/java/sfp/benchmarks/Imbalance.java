package sfp.benchmarks;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import sfp.Polytope;
import sfp.internal.invariant.Variety;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.DoubleCount;
import sfp.internal.query.Sums;
import sfp.internal.verify.Identities;

/**
 * Tells which faults the double count would notice, each alone in lists that are otherwise
 * complete. The sums are additive, so only the terms of the faulty polytopes are needed.
 */
public final class Imbalance {
  private Imbalance() {}

  /**
   * Takes the highest dimension of the lists. Each line of stdin is a fault: the lost polytopes, a
   * semicolon and the repeated ones, with blanks between polytopes. Prints true or false for each.
   */
  public static void main(String[] args) {
    List<Integer> dimensions = IntStream.rangeClosed(1, Integer.parseInt(args[0])).boxed().toList();
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
        .lines()
        .map(line -> line.split(";", -1))
        .map(fault -> !excess(fault[0], dimensions).equals(excess(fault[1], dimensions)))
        .forEach(System.out::println);
  }

  /** Returns by how much some polytopes tip each identity that they leave uneven. */
  private static Map<DoubleCount.Key, List<BigFraction>> excess(
      String polytopes, List<Integer> dimensions) {
    Sums sums = new Sums();
    Arrays.stream(polytopes.split(" ", -1))
        .filter(text -> !text.isEmpty())
        .forEach(text -> DoubleCount.add(new Variety(polytope(text)), sums));
    return Identities.of(sums, dimensions, VertexRange.ALL).comparisons().stream()
        .filter(one -> !one.holds())
        .collect(
            Collectors.toMap(
                Identities.Comparison::key,
                one -> List.of(one.excess(0), one.excess(1), one.excess(2))));
  }

  private static Polytope polytope(String line) {
    return Polytope.of(
        Arrays.stream(line.substring(2, line.length() - 2).split("],\\[", -1))
            .map(row -> Arrays.stream(row.split(",", -1)).mapToInt(Integer::parseInt).toArray())
            .toArray(int[][]::new));
  }
}
