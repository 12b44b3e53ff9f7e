package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The sums of {@link Integrals} in integers of any size, for the few that need them. */
final class WideIntegrals {
  private final Quotient quotient;
  private final Pyramids pyramids;
  private final BigInteger[] volumes;

  WideIntegrals(Quotient quotient, Pyramids pyramids) {
    this.quotient = quotient;
    this.pyramids = pyramids;
    volumes = pull(node -> isPoint(node) ? BigInteger.ONE : BigInteger.ZERO);
  }

  BigInteger volume(int node) {
    return volumes[node];
  }

  BigInteger[] moments() {
    BigInteger[] moments = new BigInteger[quotient.vertexCount()];
    Arrays.setAll(moments, v -> weigh(v, volumes)[pyramids.whole()]);
    return moments;
  }

  BigInteger[][] secondMoments(int[] leaders) {
    BigInteger[][] second = new BigInteger[leaders.length][leaders.length];
    Arrays.stream(second).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
    for (int a = 0; a < leaders.length; a++) {
      BigInteger[] first = weigh(leaders[a], volumes);
      for (int b = 0; b < leaders.length; b++) {
        BigInteger ordered = weigh(leaders[b], first)[pyramids.whole()];
        second[a][b] = second[a][b].add(ordered);
        second[b][a] = second[b][a].add(ordered);
      }
    }
    return second;
  }

  private boolean isPoint(int node) {
    boolean point = true;
    for (int j = 0; j < quotient.picardRank(); j++) {
      point &= pyramids.base(node, j) == 0;
    }
    return point;
  }

  private BigInteger[] weigh(int leader, BigInteger[] values) {
    int[] slacks = quotient.slacks(leader);
    return pull(node -> values[node].multiply(BigInteger.valueOf(slacks[pyramids.apex(node)])));
  }

  /** Gives each node its own term plus the sums of its bases times their heights. */
  private BigInteger[] pull(IntFunction<BigInteger> term) {
    BigInteger[] sums = new BigInteger[pyramids.size()];
    sums[0] = BigInteger.ZERO;
    int[] nodes = pyramids.nodes();
    for (int i = nodes.length - 1; i >= 0; i--) {
      int node = nodes[i];
      BigInteger sum = term.apply(node);
      for (int j = 0; j < quotient.picardRank(); j++) {
        BigInteger height = BigInteger.valueOf(quotient.slack(pyramids.apex(node), j));
        sum = sum.add(sums[pyramids.base(node, j)].multiply(height));
      }
      sums[node] = sum;
    }
    return sums;
  }
}
