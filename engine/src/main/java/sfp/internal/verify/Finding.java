package sfp.internal.verify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.closure.QuickForms;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.Packed;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.read.Place;
import sfp.internal.read.Verdict;

/**
 * What a worker found out about one record.
 *
 * @param place null unless the record is from a file
 * @param form the packed normal form; null if there is a fault
 * @param isChosen whether the record belongs to the {@link Choice}
 * @param fault what is wrong, as the rest of a sentence about the record
 */
@SuppressWarnings("ArrayRecordComponent") // Findings are never compared.
record Finding(
    @Nullable Place place,
    byte @Nullable [] form,
    boolean isNormal,
    boolean isChosen,
    String fault) {
  /** Takes a record of a file, which the reader has checked. */
  static Finding of(Verdict verdict, Choice choice) {
    SmoothFano polytope = verdict.polytope();
    if (polytope == null) {
      return new Finding(
          verdict.place(),
          null,
          false,
          true,
          (verdict.isReadable() ? "is not smooth Fano: " : "cannot be read: ") + verdict.problem());
    }
    Polytope normalForm = polytope.normalForm();
    // A dual does not say in which order the vertices of the polytope stand.
    boolean isNormal =
        polytope
            .points()
            .toPolytope()
            .filter(
                given -> verdict.fromDual() ? sameSet(given, normalForm) : given.equals(normalForm))
            .isPresent();
    byte[] form = Packed.pack(normalForm);
    return new Finding(verdict.place(), form, isNormal, choice.takes(form), "");
  }

  /** Takes what claims to be a normal form, and checks that if it is chosen. */
  static Finding of(Polytope claimed, Choice choice) {
    byte[] form = Packed.pack(claimed);
    if (!choice.takes(form)) {
      return new Finding(null, form, true, false, "");
    }
    String fault = QuickForms.faultOf(claimed);
    return new Finding(null, fault.isEmpty() ? form : null, true, true, fault);
  }

  private static boolean sameSet(Polytope a, Polytope b) {
    int[][] first = a.vertices();
    int[][] second = b.vertices();
    Arrays.sort(first, Order.POINTS);
    Arrays.sort(second, Order.POINTS);
    return Arrays.deepEquals(first, second);
  }

  /** Returns a message with the record's place in front, if it has one. */
  String at(String message) {
    return place == null ? message : place + ": " + message;
  }

  SfpException error(String cause) {
    return new SfpException(at(cause));
  }
}
