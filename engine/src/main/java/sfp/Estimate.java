package sfp;

/**
 * What the whole search of a dimension would give and take, predicted from a sample of its tree.
 * From dimension 11 on, a short sample usually falls far short of the truth.
 *
 * @param coreHours on this machine
 * @param bytes the length of the list in the {@code lines} format
 * @param probes the size of the sample
 */
public record Estimate(Interval polytopes, Interval coreHours, Interval bytes, int probes) {
  /** Fewer probes say too little about their own spread. */
  public static final int LEAST_PROBES = 8;

  /** An estimate, and the ends of its 95% confidence interval. */
  public record Interval(double value, double low, double high) {}
}
