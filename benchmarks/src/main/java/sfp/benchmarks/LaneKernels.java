package sfp.benchmarks;

/**
 * The engine's three innermost loops in isolation, so that SWAR and the Vector API can be compared.
 * A point is 16 signed bytes: its depth, its coordinates, and zeros. Each implementation stores the
 * points in the layout that suits it.
 */
public interface LaneKernels {
  /** The bytes of a point. */
  int LANES = 16;

  /** Stores points, given one after the other, and returns the kernels that work on them. */
  @FunctionalInterface
  interface Factory {
    LaneKernels of(byte[] points);
  }

  /** Returns the kernels of a name: {@code swar}, or {@code vector} if the JVM has the module. */
  static Factory named(String name) throws ReflectiveOperationException {
    return name.equals("swar")
        ? SwarKernels::new
        : Class.forName("sfp.benchmarks.vector.VectorKernels$Maker")
            .asSubclass(Factory.class)
            .getConstructor()
            .newInstance();
  }

  /** Copies the points that lie within ±{@code radius} of the first; returns how many. */
  int scan(int radius);

  /**
   * Adds to each point the first one, times the point's own value in a lane.
   *
   * @return whether every result has no coordinate below −max(1, depth), nor a negative depth
   */
  boolean pivot(int lane);

  /**
   * Adds to the first point each of the others in turn, times the sum's first negative coordinate,
   * as long as it has one and stays small. Each step waits for the one before.
   *
   * @return the number of steps
   */
  int climb();
}
