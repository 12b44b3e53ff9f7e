package sfp.internal.read;

import sfp.SfpException;

/** A line of a file, counted from 1. */
public record Place(String file, long line) {
  private static final int MAX_QUOTED = 40;

  /** Returns a failure that names this place. */
  public SfpException error(String cause) {
    return new SfpException(this + ": " + cause);
  }

  /** Returns the start of some input, in quotes and safe to print on a terminal. */
  static String quote(String text) {
    String start = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + Regex.on(start.replace('\t', ' '), "\\p{C}").replaceAll("?") + "'";
  }

  @Override
  public String toString() {
    return file + ", line " + line;
  }
}
