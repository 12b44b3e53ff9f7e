package sfp.internal.read;

import sfp.InputFormat;

/**
 * What the user says of an input.
 *
 * @param dual whether the records list the vertices of the duals
 * @param dualOption how the user says so, for hints
 * @param maxDimension past which a record is refused before its geometry is looked at
 * @param strict whether to refuse what would be skipped or reinterpreted
 */
public record Options(
    InputFormat format, boolean dual, String dualOption, int maxDimension, boolean strict) {
  public static final Options STANDARD =
      new Options(InputFormat.AUTO, false, "asDuals()", Limits.DIMENSION, false);

  public Options as(InputFormat forced) {
    return new Options(forced, dual, dualOption, maxDimension, strict);
  }

  public Options withDual(boolean duals, String option) {
    return new Options(format, duals, option, maxDimension, strict);
  }

  public Options upTo(int dimension) {
    return new Options(format, dual, dualOption, Math.min(dimension, Limits.DIMENSION), strict);
  }

  public Options strictly() {
    return new Options(format, dual, dualOption, maxDimension, true);
  }
}
