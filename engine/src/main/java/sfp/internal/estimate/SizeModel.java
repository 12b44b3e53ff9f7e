package sfp.internal.estimate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import sfp.internal.search.PieceFeatures;

/**
 * Guesses the size of a piece from its features. The logarithm of a guess is a sum of weights, one
 * for each pair of feature values and one for all of them. A bad guess widens the intervals but
 * biases nothing.
 *
 * <p>Any number of threads may guess while none teaches. It uses {@link StrictMath}, so that a seed
 * gives the same sample on every machine.
 */
final class SizeModel {
  private static final int BITS = 18;
  private static final double LOG_PRIOR = 11;
  private static final double SHARED_RATE = 0.008;
  private static final double OWN_RATE = 0.4;

  private final double[] weights = new double[2 << BITS];

  /** For each weight, one more than the number of examples that it has seen. */
  private final double[] seen = new double[2 << BITS];

  SizeModel() {
    Arrays.fill(seen, 1);
  }

  double guess(int[] features) {
    double sum = LOG_PRIOR;
    for (int slot : slots(features)) {
      sum += weights[slot];
    }
    return StrictMath.exp(sum);
  }

  /**
   * Moves the guess towards the size as a running mean would; a step on the logarithm would find
   * the typical size, which is far below the mean. Weights that have seen little move most.
   */
  void teach(int[] features, double size) {
    int[] slots = slots(features);
    double[] rates = new double[slots.length];
    double pull = 0;
    for (int i = 0; i < slots.length; i++) {
      rates[i] = (i == 0 ? OWN_RATE : SHARED_RATE) / Math.sqrt(seen[slots[i]]++);
      pull += rates[i];
    }
    double step = StrictMath.log((1 + pull * size / guess(features)) / (1 + pull));
    for (int i = 0; i < slots.length; i++) {
      weights[slots[i]] += step * rates[i] / pull;
    }
  }

  /** The first slot is for all features together. Each kind of piece has slots of its own. */
  private static int[] slots(int[] features) {
    int[] slots = new int[1 + PieceFeatures.COUNT * (PieceFeatures.COUNT - 1) / 2];
    slots[0] = (1 << BITS) + hash(Arrays.hashCode(features));
    int next = 1;
    for (int i = 1; i < PieceFeatures.COUNT; i++) {
      for (int j = 1; j <= i; j++) {
        slots[next++] =
            hash((((features[0] * 64L + i) * 64 + j) * 64 + features[i]) * 64 + features[j]);
      }
    }
    return slots;
  }

  private static int hash(long key) {
    return (int) (HashCommon.murmurHash3(key) & ((1 << BITS) - 1));
  }
}
