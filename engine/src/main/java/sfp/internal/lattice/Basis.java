package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import sfp.internal.Interrupts;

/**
 * A basis of Q^d whose vectors are exchanged one at a time, kept as its inverse without fractions
 * (Bareiss). It starts as the standard basis; a slot is empty until a point is put in it.
 */
final class Basis {
  static final int EMPTY = -1;

  private final Points points;
  private final int[] members;
  private final BigInteger[][] forms;
  private BigInteger determinant = BigInteger.ONE;

  Basis(Points points) {
    int dimension = points.dimension();
    this.points = points;
    members = new int[dimension];
    Arrays.fill(members, EMPTY);
    forms = new BigInteger[dimension][];
    for (int slot = 0; slot < dimension; slot++) {
      forms[slot] = Vectors.zero(dimension);
      forms[slot][slot] = BigInteger.ONE;
    }
  }

  /** Returns the basis of these linearly independent points, completed by standard vectors. */
  static Basis of(Points points, int... independent) {
    Basis basis = new Basis(points);
    for (int point : independent) {
      if (!basis.extend(point)) {
        throw new IllegalArgumentException("the points are linearly dependent");
      }
    }
    return basis;
  }

  /** Puts a point in an empty slot, unless it lies in the span of the members. */
  boolean extend(int point) {
    BigInteger[] vector = points.get(point);
    for (int slot = 0; slot < members.length; slot++) {
      if (members[slot] == EMPTY && Vectors.dot(forms[slot], vector).signum() != 0) {
        exchange(slot, point);
        return true;
      }
    }
    return false;
  }

  /** Puts a point in a slot at which its coordinate is not 0. */
  void exchange(int slot, int point) {
    Interrupts.check();
    BigInteger[] vector = points.get(point);
    BigInteger pivot = Vectors.dot(forms[slot], vector);
    if (pivot.signum() < 0) {
      pivot = pivot.negate();
      forms[slot] = Vectors.negate(forms[slot]);
    }
    for (int other = 0; other < forms.length; other++) {
      BigInteger factor = other == slot ? BigInteger.ZERO : Vectors.dot(forms[other], vector);
      if (other == slot || (factor.signum() == 0 && pivot.equals(determinant))) {
        continue;
      }
      BigInteger[] form = new BigInteger[forms.length];
      for (int i = 0; i < form.length; i++) {
        BigInteger scaled = pivot.multiply(forms[other][i]);
        form[i] = scaled.subtract(factor.multiply(forms[slot][i])).divide(determinant);
      }
      forms[other] = form;
    }
    determinant = pivot;
    members[slot] = point;
  }

  /** Returns the index of the point in a slot, or {@link #EMPTY}. */
  int member(int slot) {
    return members[slot];
  }

  int[] members() {
    return members.clone();
  }

  /** Returns the first empty slot, or {@link #EMPTY}. */
  int emptySlot() {
    for (int slot = 0; slot < members.length; slot++) {
      if (members[slot] == EMPTY) {
        return slot;
      }
    }
    return EMPTY;
  }

  /** Returns the linear form that gives a slot's coordinate times the determinant. Read only. */
  BigInteger[] form(int slot) {
    return forms[slot];
  }

  /** Returns the linear form whose value at each member is the determinant. */
  BigInteger[] heightForm() {
    BigInteger[] sum = Vectors.zero(forms.length);
    for (int slot = 0; slot < forms.length; slot++) {
      if (members[slot] != EMPTY) {
        sum = Vectors.add(sum, forms[slot]);
      }
    }
    return sum;
  }

  /** Returns the absolute value of the determinant. */
  BigInteger determinant() {
    return determinant;
  }
}
