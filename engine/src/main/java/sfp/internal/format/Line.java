package sfp.internal.format;

import sfp.SfpException;

/**
 * One line of input, with plain minus signs and spaces.
 *
 * @param raw the whole line
 * @param text the line without its comment and outer spaces
 */
record Line(Place place, String raw, String text) {
  boolean isBlank() {
    return text.isEmpty();
  }

  SfpException error(String cause) {
    return place.error(cause);
  }
}
