package sfp.internal.format;

/** How the numbers of a matrix make points. */
enum Shape {
  ROWS,
  COLUMNS,
  /** Rows after a leading 1. */
  HOMOGENEOUS,
  /** Homogeneous rows that are inequalities, of a smooth Fano polytope or of its dual. */
  FACETS,
  /**
   * Rows, unless there are fewer rows than columns or each starts with 1. The origin is then not
   * interior to the rows, so trying the columns or homogeneous rows misreads no valid polytope.
   */
  ANY
}
