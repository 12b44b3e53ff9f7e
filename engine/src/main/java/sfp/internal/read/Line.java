package sfp.internal.read;

/** One line of input, with plain minus signs and spaces. */
record Line(Place place, String text) {
  boolean isBlank() {
    return text.isBlank();
  }
}
