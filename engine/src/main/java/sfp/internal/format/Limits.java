package sfp.internal.format;

import sfp.internal.lattice.SmoothFano;

/** What the readers refuse, so that no input takes unbounded time or memory. */
final class Limits {
  static final int DIMENSION = SmoothFano.MAX_DIMENSION;

  /** Points of one polytope. The dual of a product of six hexagons has 46,656. */
  static final int POINTS = 100_000;

  /** Numbers in one matrix, which may have a homogenising column. */
  static final int NUMBERS = POINTS * (DIMENSION + 1);

  /** Digits of one number. */
  static final int DIGITS = 10_000;

  /** Digits of all the numbers in one matrix that do not fit 32 bits. */
  static final int LONG_DIGITS = 1_000_000;

  static final int NESTING = 16;

  /** Characters of one line. */
  static final int LINE = 16_000_000;

  /** Lines of text before the first polytope. */
  static final int TITLES = 100;

  private Limits() {}
}
