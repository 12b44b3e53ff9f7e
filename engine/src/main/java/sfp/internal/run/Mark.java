package sfp.internal.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import sfp.internal.search.Position;

/** A place that a search passed, with the polytopes found and the steps taken until then. */
public record Mark(String position, long before, long steps) {
  /**
   * Reads what {@link #toString} gave.
   *
   * @throws IllegalArgumentException if the text is no mark
   */
  public static Mark parse(String text) {
    String[] fields = text.split(" ", -1);
    if (fields.length != 3) {
      throw new IllegalArgumentException("a mark has steps, polytopes and a position");
    }
    return new Mark(
        Position.parse(fields[2]).toString(), Long.parseLong(fields[1]), Long.parseLong(fields[0]));
  }

  /** Returns marks as one cell of a ledger, which is empty for none. */
  public static String pack(List<Mark> marks) {
    String lines = marks.stream().map(mark -> mark + "\n").collect(Collectors.joining());
    return marks.isEmpty() ? "" : Frame.pack(lines.getBytes(US_ASCII));
  }

  /**
   * Reads what {@link #pack} gave.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  public static List<Mark> unpack(String cell) {
    try {
      return cell.isEmpty()
          ? List.of()
          : new String(Frame.unpack(cell), US_ASCII).lines().map(Mark::parse).toList();
    } catch (IOException e) {
      throw new IllegalArgumentException("its marks cannot be read", e);
    }
  }

  @Override
  public String toString() {
    return steps + " " + before + " " + position;
  }
}
