package sfp.internal.read;

import sfp.internal.lattice.SmoothFano;

/** What the readers refuse, so that no record takes unbounded time or memory. */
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

  /** Tokens of one record, which is enough for that many numbers. */
  static final int TOKENS = 5_000_000;

  /** Words, quotes and numbers of three digits or more in one line. */
  static final int WORDS = 1_000_000;

  static final int NESTING = 64;

  static final String TOO_DEEP = "past the limit of " + NESTING + " nested brackets";

  /** Variables that are kept, and records that wait for a later change to one. */
  static final int VARIABLES = 10_000;

  /** Characters of one line. */
  static final int LINE = 16_000_000;

  /** Lines that are looked at to tell what a file is. */
  static final int LOOK_AHEAD = 200;

  /** Characters of a line that is searched for formulas, or may be a title. */
  static final int SENTENCE = 10_000;

  private Limits() {}
}
