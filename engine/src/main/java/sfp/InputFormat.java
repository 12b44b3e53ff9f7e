package sfp;

import java.util.Locale;

/** How to read a list of polytopes, for the rare file on which detection fails. */
public enum InputFormat {
  /** Detects the format. */
  AUTO,
  /** Lists in brackets; each inner list is a point, exactly as written. */
  LINES,
  /** A line {@code rows columns}, then the matrix, either way round. */
  PALP,
  /** Homogeneous rows: polymake's JSON, its printed properties, or bare matrices. */
  POLYMAKE,
  /** Macaulay2's lists, toric varieties and database files. */
  MACAULAY2,
  /** Sage's lists, matrices and polytopes. */
  SAGE,
  /** Magma's sequences and polytopes. */
  MAGMA,
  /** Matrices separated by blank lines; each row is a point, exactly as written. */
  MATRIX,
  /** Matrices, plain or in brackets, whose columns are the points. */
  COLUMNS,
  /** A table with a column {@code vertices} or {@code normal_form}. */
  CSV,
  /** JSON objects with a member {@code vertices}, or polymake's. */
  JSON,
  /** Weight matrices: each row is a linear relation among the vertices, one for each column. */
  WEIGHTS,
  /** OSCAR's matrices, polytopes and toric varieties. */
  OSCAR,
  /** The input files and reports of Normaliz. */
  NORMALIZ;

  /** Returns the name as it is typed after {@code --from}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
