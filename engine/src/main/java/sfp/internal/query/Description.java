package sfp.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import sfp.Polytope;
import sfp.internal.invariant.Ehrhart;
import sfp.internal.invariant.PrimitiveCollections;
import sfp.internal.lookup.CatalogueEntry;

/** All the columns of one polytope, laid out for a person. */
public final class Description {
  private static final int INDENT = 21;

  private Description() {}

  /** Returns a block of lines, each column under its name. */
  public static String of(CatalogueEntry entry) {
    StringBuilder text = new StringBuilder();
    for (Column column : Column.values()) {
      String margin = column.label();
      for (String line : lines(column, entry)) {
        text.append(margin).append(" ".repeat(INDENT - margin.length())).append(line).append('\n');
        margin = "";
      }
    }
    return text.toString();
  }

  private static List<String> lines(Column column, CatalogueEntry entry) {
    return switch (column) {
      case VERTICES -> vertices(entry.polytope());
      case EHRHART -> List.of(polynomial(entry.variety().get(Ehrhart.POLYNOMIAL)));
      case FACTORS ->
          List.of(
              entry.factors().stream()
                  .map(CatalogueEntry::label)
                  .collect(Collectors.joining(" x ")));
      case PRIMITIVE_RELATIONS ->
          entry.variety().get(PrimitiveCollections.RELATIONS).stream()
              .map(r -> r.toString().replace("+", " + ").replace("=", " = ").replace('*', ' '))
              .toList();
      default -> {
        String cell = column.text(entry).replace(",", ", ").replace('[', '(').replace(']', ')');
        yield List.of(cell.isEmpty() ? "none" : cell);
      }
    };
  }

  private static List<String> vertices(Polytope polytope) {
    int width =
        Arrays.stream(polytope.vertices())
            .flatMapToInt(Arrays::stream)
            .map(coordinate -> Integer.toString(coordinate).length())
            .max()
            .orElse(1);
    String name = polytope.vertexCount() < 10 ? "v%d = " : "v%-2d = ";
    List<String> lines = new ArrayList<>();
    for (int[] vertex : polytope.vertices()) {
      lines.add(
          String.format(Locale.ROOT, name, lines.size() + 1)
              + Arrays.stream(vertex)
                  .mapToObj(Integer::toString)
                  .map(digits -> " ".repeat(width - digits.length()) + digits)
                  .collect(Collectors.joining(", ", "(", ")")));
    }
    return lines;
  }

  private static String polynomial(List<BigFraction> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      BigFraction coefficient = coefficients.get(power);
      if (coefficient.signum() != 0) {
        text.append(text.isEmpty() ? "" : coefficient.signum() < 0 ? " - " : " + ");
        text.append(Cells.text(coefficient.abs()));
        text.append(power == 0 ? "" : power == 1 ? " k" : " k^" + power);
      }
    }
    return text.toString();
  }
}
