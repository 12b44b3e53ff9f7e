package sfp.internal.cli;

import java.nio.file.Path;
import java.time.Duration;

/** Counts, times and shares as a person reads them. */
final class Words {
  private Words() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a file's name as one word for a shell, which no command takes for an option. */
  static String quoted(Path file) {
    String name = file.toString().replaceFirst("^-", "./-");
    return name.matches("[\\w./:@%+,-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  static String time(Duration time) {
    return time(time.toMillis() / 1e3);
  }

  static String time(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 9.95) {
      // String.format would load the locale data, which slows every short command.
      long tenths = Math.round(seconds * 10);
      return tenths / 10 + "." + tenths % 10 + " s";
    } else if (whole < 60) {
      return whole + " s";
    } else if (whole < 3_600) {
      return whole / 60 + " min " + whole % 60 + " s";
    } else if (whole < 86_400) {
      return whole / 3_600 + " h " + whole / 60 % 60 + " min";
    }
    return whole / 86_400 + " d " + whole / 3_600 % 24 + " h";
  }

  /** Rounds down, and never shows unfinished work as 100%. */
  static String percent(double fraction, boolean finished) {
    int tenths = finished ? 1_000 : Math.min(999, (int) (fraction * 1_000));
    return tenths / 10 + "." + tenths % 10 + "%";
  }
}
