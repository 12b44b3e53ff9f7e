package sfp.internal.audit;

/** Says that a linear form is at least a bound. */
final class Inequality {
  final long[] form;
  final long bound;

  /** The least and the greatest coefficient from each axis on. */
  final long[] least;

  final long[] greatest;

  Inequality(long[] form, long bound) {
    this.form = form;
    this.bound = bound;
    least = form.clone();
    greatest = form.clone();
    for (int axis = form.length - 2; axis >= 0; axis--) {
      least[axis] = Math.min(least[axis], least[axis + 1]);
      greatest[axis] = Math.max(greatest[axis], greatest[axis + 1]);
    }
  }

  /** Returns by how much the form exceeds the bound at a point. */
  long slack(int[] point) {
    long slack = -bound;
    for (int axis = 0; axis < form.length; axis++) {
      slack += form[axis] * point[axis];
    }
    return slack;
  }
}
