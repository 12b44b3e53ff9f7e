package sfp.internal.cli;

import java.math.BigInteger;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import sfp.Classification;
import sfp.Shard;

/** Reads the values of the search options. */
final class Converters {
  private Converters() {}

  /** The numbers from {@code first} to {@code last}, both included. */
  record Range(int first, int last) {
    static Range of(int first, int last, String text) {
      if (first > last) {
        throw new TypeConversionException("the range " + text + " is empty");
      }
      return new Range(first, last);
    }
  }

  /** Reads digits; a number too large for an int is as good as the largest. */
  private static int number(String digits, int ifEmpty) {
    return digits.isEmpty()
        ? ifEmpty
        : new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  static final class ToDimension implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int dimension = text.matches("[0-9]+") ? number(text, 0) : 0;
      if (dimension < 1 || dimension > Classification.MAX_DIMENSION) {
        throw new TypeConversionException(
            "the dimension must be a number from 1 to "
                + Classification.MAX_DIMENSION
                + ", not '"
                + text
                + "'");
      }
      return dimension;
    }
  }

  static final class ToDimensions implements ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      String[] ends = text.split("\\.\\.", 2);
      ToDimension dimension = new ToDimension();
      return Range.of(dimension.convert(ends[0]), dimension.convert(ends[ends.length - 1]), text);
    }
  }

  static final class ToVertexRange implements ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      if (!text.matches("[0-9]+(\\.\\.[0-9]*)?|\\.\\.[0-9]+")) {
        throw new TypeConversionException(
            "'" + text + "' is not a number or a range such as 9..12");
      }
      String[] ends = text.split("\\.\\.", 2);
      return Range.of(number(ends[0], 0), number(ends[ends.length - 1], Integer.MAX_VALUE), text);
    }
  }

  static final class ToShard implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      if (!text.matches("[0-9]+/[0-9]+")) {
        throw new TypeConversionException("'" + text + "' is not I/N, such as 0/64");
      }
      String[] parts = text.split("/", -1);
      try {
        return new Shard(number(parts[0], 0), number(parts[1], 0));
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  static final class ToDuration implements ITypeConverter<Duration> {
    private static final String NUMBER = "([0-9]+\\.?[0-9]*|\\.[0-9]+)";
    private static final Pattern UNITS =
        Pattern.compile("(?:Nd)?(?:Nh)?(?:Nm(?:in)?)?(?:Ns)?(?:Nms)?".replace("N", NUMBER));
    private static final Pattern CLOCK =
        Pattern.compile("(?:([0-9]+)-)?([0-9]+):([0-5][0-9]):([0-5][0-9])");
    private static final double[] SECONDS = {86_400, 3_600, 60, 1, 1e-3};
    private static final int MAX_LENGTH = 40;

    @Override
    public Duration convert(String text) {
      String spelled = text.matches("[0-9.]+") ? text + "s" : text;
      Matcher parts = (text.contains(":") ? CLOCK : UNITS).matcher(spelled);
      double seconds = 0;
      if (text.length() <= MAX_LENGTH && parts.matches()) {
        for (int unit = 0; unit < parts.groupCount(); unit++) {
          String amount = parts.group(unit + 1);
          seconds += amount == null ? 0 : Double.parseDouble(amount) * SECONDS[unit];
        }
      }
      if (seconds <= 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a positive time such as 90, 90s, 45m, 1h30m, 2d or 12:00:00");
      }
      return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }
  }
}
