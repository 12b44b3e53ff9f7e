package sfp.internal.estimate;

/** Estimates of the polytopes, their bytes in the {@code lines} format, and the work. */
record Sums(double polytopes, double bytes, double work) {
  static final Sums ZERO = new Sums(0, 0, 0);

  Sums plus(Sums other, double share) {
    return new Sums(
        polytopes + share * other.polytopes,
        bytes + share * other.bytes,
        work + share * other.work);
  }
}
