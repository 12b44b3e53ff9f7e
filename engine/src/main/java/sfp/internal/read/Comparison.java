package sfp.internal.read;

import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An equation or an inequality.
 *
 * @param left the left side, which of a relation is its primitive collection
 * @param form what is 0, or not negative; null if it cannot be read
 */
record Comparison(
    Formula left, String sign, @Nullable Formula form, boolean isRelation, String text) {
  static Comparison of(@Nullable Formula left, String sign, @Nullable Formula right, String text) {
    if (left == null || right == null) {
      return new Comparison(Formula.of(BigInteger.ZERO), sign, null, false, text);
    }
    Formula form = sign.equals("≤") ? right.plus(left.negate()) : left.plus(right.negate());
    boolean relation = left.isLinear() && right.isLinear() && left.terms().size() > 1;
    return new Comparison(left, sign, form, relation, text);
  }

  static Comparison unread(String text) {
    return of(null, "=", null, text);
  }

  boolean isBound() {
    return !sign.equals("=");
  }

  /** Returns why this is no facet, or else no primitive relation of a Fano variety, or nothing. */
  String flaw(boolean facet) {
    String quoted = Place.quote(text);
    if (form == null
        || form.names().isEmpty()
        || !(facet ? form.isAffine() && "≤≥".contains(sign) : isRelation)) {
      return facet
          ? "cannot read " + quoted + " as a facet; write linear inequalities with <= or >="
          : "cannot read the relation in "
              + quoted
              + "; write sums of vertices with numbers as factors";
    }
    // A flip of a Fano variety has the same rays.
    BigInteger degree = form.terms().values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    return facet || degree.signum() > 0 || text.contains("-")
        ? ""
        : "the relation " + quoted + " has degree " + degree + ", so the variety is not Fano";
  }

  /** No primitive collection lies in another of the same polytope. */
  boolean excludes(Comparison other) {
    Set<String> a = left.names();
    Set<String> b = other.left.names();
    return isRelation && other.isRelation && (a.containsAll(b) || b.containsAll(a));
  }
}
