package sfp.internal.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code --threads} option. */
final class ThreadsOption {
  private static final int MAX_THREADS = 4096;

  @Option(
      names = {"-t", "--threads"},
      paramLabel = "N",
      converter = Converter.class,
      description = "Worker threads (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  int count() {
    return threads;
  }

  static final class Converter implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > MAX_THREADS) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 1 to " + MAX_THREADS);
      }
      return count;
    }
  }
}
