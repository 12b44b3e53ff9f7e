package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Value.Scalar;

/**
 * A Laurent polynomial in any names, with integer coefficients. Sums of basis vectors, relations
 * and inequalities are made of linear ones. An operation gives null if its result is none.
 *
 * @param terms the coefficient of each monomial, which gives each of its names an exponent
 */
record Formula(Map<Map<String, Integer>, BigInteger> terms) implements Value {
  /** Orders x2 before x10. */
  static final Comparator<String> BY_INDEX =
      Comparator.comparing((String name) -> Regex.on(name, "[0-9]").replaceAll(""))
          .thenComparing(String::length)
          .thenComparing(Comparator.naturalOrder());

  private static final int MAX_TERMS = 1000;
  private static final int MAX_EXPONENT = 100;
  private static final int MAX_BITS = 1000;

  static Formula of(BigInteger constant) {
    return new Formula(constant.signum() == 0 ? Map.of() : Map.of(Map.of(), constant));
  }

  static Formula of(String name) {
    return new Formula(Map.of(Map.of(name.replace("_", ""), 1), BigInteger.ONE));
  }

  /** Returns a number or a formula as a formula. */
  static @Nullable Formula from(Value value) {
    if (value instanceof Scalar scalar && !scalar.both()) {
      String text = Regex.on(scalar.text(), "^\\+|\\.0*$").replaceFirst("");
      BigInteger number = Numbers.small(text);
      return number == null ? null : of(number);
    }
    return value instanceof Formula formula ? formula : null;
  }

  /** Returns the linear form that Sage prints as a point times x. */
  static Value form(List<Row> point) {
    Row row = point.get(0);
    Map<Map<String, Integer>, BigInteger> terms = new LinkedHashMap<>();
    row.stream().forEach(number -> terms.put(Map.of("x" + (terms.size() + 1), 1), number));
    return row.isSound() && point.size() == 1 ? new Formula(terms) : Value.Other.UNKNOWN;
  }

  Formula negate() {
    Map<Map<String, Integer>, BigInteger> negated = new LinkedHashMap<>(terms);
    negated.replaceAll((monomial, coefficient) -> coefficient.negate());
    return new Formula(negated);
  }

  @Nullable Formula plus(Formula other) {
    Map<Map<String, Integer>, BigInteger> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, factor) -> sum.merge(monomial, factor, BigInteger::add));
    return checked(sum);
  }

  @Nullable Formula times(@Nullable Formula other) {
    if (other == null || terms.size() * other.terms.size() > MAX_TERMS) {
      return null;
    }
    Map<Map<String, Integer>, BigInteger> product = new LinkedHashMap<>();
    for (Map<String, Integer> left : terms.keySet()) {
      other.terms.forEach(
          (right, factor) -> {
            Map<String, Integer> both = new HashMap<>(left);
            right.forEach((name, n) -> both.merge(name, n, (p, q) -> p + q == 0 ? null : p + q));
            product.merge(both, factor.multiply(terms.get(left)), BigInteger::add);
          });
    }
    return checked(product);
  }

  /** Only a monomial has a negative power. */
  @Nullable Formula power(Formula exponent) {
    if (!exponent.names().isEmpty() || exponent.coefficient("").bitLength() > 5) {
      return null;
    }
    int count = exponent.coefficient("").intValue();
    Formula base = this;
    if (count < 0) {
      if (terms.size() != 1 || !terms.containsValue(BigInteger.ONE)) {
        return null;
      }
      Map<String, Integer> inverse = new HashMap<>(terms.keySet().iterator().next());
      inverse.replaceAll((name, power) -> -power);
      base = new Formula(Map.of(inverse, BigInteger.ONE));
    }
    Formula result = of(BigInteger.ONE);
    for (int i = 0; i < Math.abs(count); i++) {
      result = base.times(result);
    }
    return result;
  }

  private static @Nullable Formula checked(Map<Map<String, Integer>, BigInteger> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    boolean small =
        terms.size() <= MAX_TERMS
            && terms.values().stream().allMatch(number -> number.bitLength() <= MAX_BITS)
            && terms.keySet().stream().allMatch(monomial -> monomial.size() <= Long.SIZE)
            && powers(terms).allMatch(power -> Math.abs(power) <= MAX_EXPONENT);
    return small ? new Formula(terms) : null;
  }

  private static Stream<Integer> powers(Map<Map<String, Integer>, BigInteger> terms) {
    return terms.keySet().stream().flatMap(monomial -> monomial.values().stream());
  }

  /** Returns the name that this is, or empty. */
  String name() {
    return terms.size() == 1 && terms.containsValue(BigInteger.ONE) && isLinear()
        ? names().iterator().next()
        : "";
  }

  Set<String> names() {
    Set<String> names = new TreeSet<>(BY_INDEX);
    terms.keySet().forEach(monomial -> names.addAll(monomial.keySet()));
    return names;
  }

  /** Returns the coefficient of a name, or for an empty name the constant term. */
  BigInteger coefficient(String name) {
    return terms.getOrDefault(name.isEmpty() ? Map.of() : Map.of(name, 1), BigInteger.ZERO);
  }

  /** Returns whether each term is a constant or a multiple of one name. */
  boolean isAffine() {
    return terms.keySet().stream()
        .allMatch(m -> m.isEmpty() || (m.size() == 1 && m.containsValue(1)));
  }

  boolean isLinear() {
    return isAffine() && coefficient("").signum() == 0;
  }

  /** Returns the exponents as rows, if one is negative: the points of the Newton polytope. */
  List<Row> exponents(Place place) {
    List<Row> rows = new ArrayList<>();
    if (powers(terms).anyMatch(p -> p < 0) && names().stream().noneMatch(Vocabulary::isWordy)) {
      List<String> names = List.copyOf(names());
      for (Map<String, Integer> monomial : terms.keySet()) {
        Stream<Integer> powers = names.stream().map(name -> monomial.getOrDefault(name, 0));
        rows.addAll(
            monomial.isEmpty()
                ? List.of()
                : List.of(Row.of(place, powers.map(BigInteger::valueOf))));
      }
    }
    return rows;
  }
}
