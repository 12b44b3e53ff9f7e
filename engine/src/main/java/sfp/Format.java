package sfp;

import java.util.Locale;

/** The formats in which lists of polytopes are written. Each can also be read back. */
public enum Format {
  /** One polytope a line, as a JSON array of its vertices. */
  LINES,
  /** For PALP: a line {@code vertices dimension}, then one vertex a line. */
  PALP,
  /** For polymake's {@code load_data}: a JSON array of polytopes in homogeneous coordinates. */
  POLYMAKE,
  /**
   * For Macaulay2's {@code load}: toric varieties by rays and maximal cones, as {@code sfpList}.
   */
  MACAULAY2,
  /** For Sage's {@code load}: lattice polytopes, as {@code sfpList}. */
  SAGE,
  /** For Magma's {@code load}: polytopes, as {@code sfpList}. */
  MAGMA,
  /** For OSCAR's {@code include}: toric varieties by maximal cones and rays, as {@code sfpList}. */
  OSCAR,
  /** For Normaliz: one input file for each polytope, each starting at {@code amb_space}. */
  NORMALIZ;

  /** Returns the name as it is typed after {@code --format}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
