package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The changes of basis from an h-vector to an f-vector, and from h* to the Ehrhart polynomial. */
final class Polynomials {
  private Polynomials() {}

  /** Counts the facets by their number of negative weights, which is the h-vector. */
  static List<Long> hVector(Weights weights) {
    long[] counts = new long[weights.dimension() + 1];
    for (int facet = 0; facet < weights.facetCount(); facet++) {
      int negative = 0;
      for (int axis = 0; axis < weights.dimension(); axis++) {
        negative += (int) (weights.weight(facet, axis) >>> 63);
      }
      counts[negative]++;
    }
    return Arrays.stream(counts).boxed().toList();
  }

  /** Returns the numbers of faces of dimension 0 to d-1, by shifting the h-polynomial by one. */
  static List<Long> fVector(List<Long> hVector) {
    long[] faces = hVector.stream().mapToLong(Long::longValue).toArray();
    for (int last = faces.length - 1; last > 0; last--) {
      for (int i = 1; i <= last; i++) {
        faces[i] += faces[i - 1];
      }
    }
    return Arrays.stream(faces).skip(1).boxed().toList();
  }

  /** Returns the coefficients, constant first, of the sum of h*[i] times (k + d - i choose d). */
  static List<BigFraction> ehrhart(List<BigInteger> hStar) {
    int d = hStar.size() - 1;
    BigInteger[] sums = new BigInteger[d + 1];
    Arrays.fill(sums, BigInteger.ZERO);
    long factorial = 1;
    for (int i = 0; i <= d; i++) {
      long[] product = risingProduct(1 - i, d);
      for (int power = 0; power <= d; power++) {
        sums[power] = sums[power].add(hStar.get(i).multiply(BigInteger.valueOf(product[power])));
      }
      factorial *= Math.max(1, i);
    }
    List<BigFraction> coefficients = new ArrayList<>();
    for (BigInteger sum : sums) {
      coefficients.add(BigFraction.of(sum, BigInteger.valueOf(factorial)));
    }
    return List.copyOf(coefficients);
  }

  /** Expands (k + first)(k + first + 1)... with {@code count} factors; at most 13! in size. */
  private static long[] risingProduct(int first, int count) {
    long[] product = new long[count + 1];
    product[0] = 1;
    for (int root = first; root < first + count; root++) {
      for (int power = count; power >= 0; power--) {
        product[power] = product[power] * root + (power > 0 ? product[power - 1] : 0);
      }
    }
    return product;
  }
}
