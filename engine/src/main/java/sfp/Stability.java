package sfp;

import java.util.Locale;

/** The slope stability of a vector bundle. */
public enum Stability {
  /** Every proper subsheaf has a smaller slope. */
  STABLE,
  /** None has a greater slope, and one has the same. */
  SEMISTABLE,
  /** One has a greater slope. */
  UNSTABLE;

  private final String word = name().toLowerCase(Locale.ROOT);

  /** Returns the name in lower case, as in the column {@code tangent_bundle}. */
  @Override
  public String toString() {
    return word;
  }
}
