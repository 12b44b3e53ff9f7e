package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The numbers of lattice points in the multiples of the dual. */
public final class Ehrhart {
  /** The numerator of their series. */
  public static final Invariant<List<BigInteger>> H_STAR =
      new Invariant<>(
          variety ->
              Localisation.hStar(Orbits.of(variety.standard()), variety.get(ChernNumbers.DEGREE)));

  /** The coefficients of their polynomial, the constant first. */
  public static final Invariant<List<BigFraction>> POLYNOMIAL =
      new Invariant<>(variety -> polynomial(variety.get(H_STAR)));

  /** Their number in the dual itself. */
  public static final Invariant<BigInteger> POINTS =
      new Invariant<>(
          variety -> variety.get(H_STAR).get(1).add(BigInteger.valueOf(variety.dimension() + 1L)));

  /** For each dimension, {@link #binomials}. */
  private static final List<BigInteger[][]> BINOMIALS =
      IntStream.rangeClosed(0, Variety.MAX_DIMENSION).mapToObj(Ehrhart::binomials).toList();

  private Ehrhart() {}

  /** The polynomial is the sum of h*[i] times (k + d - i choose d), and h* is a palindrome. */
  private static List<BigFraction> polynomial(List<BigInteger> hStar) {
    int d = hStar.size() - 1;
    BigInteger[][] binomials = BINOMIALS.get(d);
    List<BigFraction> coefficients = new ArrayList<>(d + 1);
    for (int power = 0; power <= d; power++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i < binomials.length; i++) {
        sum = sum.add(hStar.get(i).multiply(binomials[i][power]));
      }
      // The first polynomial is 1 at 0, so its constant term is d!.
      coefficients.add(BigFraction.of(sum, binomials[0][0]));
    }
    return List.copyOf(coefficients);
  }

  /** Returns d! times the polynomial that h*[i] brings, with its mirror image, for i up to d/2. */
  private static BigInteger[][] binomials(int d) {
    BigInteger[][] table = new BigInteger[d / 2 + 1][d + 1];
    for (int i = 0; i < table.length; i++) {
      long[] own = risingProduct(1 - i, d);
      long[] mirror = 2 * i == d ? new long[d + 1] : risingProduct(1 - d + i, d);
      for (int power = 0; power <= d; power++) {
        table[i][power] = BigInteger.valueOf(own[power] + mirror[power]);
      }
    }
    return table;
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
