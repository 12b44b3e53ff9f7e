package sfp.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.text.WordUtils;
import sfp.Polytope;
import sfp.internal.invariant.Ehrhart;
import sfp.internal.invariant.FaceNumbers;
import sfp.internal.invariant.PrimitiveCollections;
import sfp.internal.invariant.ToricData;
import sfp.internal.lookup.CatalogueEntry;

/** All the columns of one polytope, laid out for a person. */
public final class Description {
  private static final int INDENT = 21;
  private static final int WIDTH = 100;

  /** A longer list of facets would bury the other columns. */
  private static final int MOST_FACETS = 50;

  private Description() {}

  /** Returns a block of lines, each column under its name, and last the contractions. */
  public static String of(CatalogueEntry entry) {
    StringBuilder text = new StringBuilder();
    for (Column column : Column.values()) {
      append(text, column.label(), lines(column, entry));
    }
    append(text, "contractions", Contractions.of(entry.variety()));
    return text.toString();
  }

  private static void append(StringBuilder text, String name, List<String> lines) {
    String margin = name;
    for (String line : lines) {
      text.append(margin).append(" ".repeat(INDENT - margin.length())).append(line).append('\n');
      margin = "";
    }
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
              .map(RelationText::spaced)
              .toList();
      case FACETS, DUAL_VERTICES -> {
        int count = entry.variety().get(FaceNumbers.FACETS);
        yield count > MOST_FACETS
            ? List.of(count + " of them, which --json lists")
            : wrapped(column.text(entry));
      }
      case WEIGHTS -> matrix(entry.variety().get(ToricData.WEIGHTS));
      case RELATIONS -> matrix(entry.variety().get(ToricData.RELATIONS));
      default -> {
        String cell = column.text(entry).replace(",", ", ").replace('[', '(').replace(']', ')');
        yield List.of(cell.isEmpty() || cell.equals("()") ? "none" : cell);
      }
    };
  }

  private static List<String> vertices(Polytope polytope) {
    String name = polytope.vertexCount() < 10 ? "v%d = " : "v%-2d = ";
    List<String> lines = new ArrayList<>();
    for (String row :
        matrix(
            Arrays.stream(polytope.vertices())
                .map(v -> Arrays.stream(v).boxed().toList())
                .toList())) {
      lines.add(String.format(Locale.ROOT, name, lines.size() + 1) + row);
    }
    return lines;
  }

  private static List<String> matrix(List<List<Integer>> rows) {
    int width =
        rows.stream().flatMap(List::stream).mapToInt(x -> x.toString().length()).max().orElse(1);
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(x -> " ".repeat(width - x.toString().length()) + x)
                    .collect(Collectors.joining(", ", "(", ")")))
        .toList();
  }

  /** Sets the rows of a cell side by side, as many as fit a line. */
  private static List<String> wrapped(String cell) {
    String rows = cell.substring(1, cell.length() - 1).replace("],[", "] [");
    return WordUtils.wrap(rows.replace('[', '(').replace(']', ')'), WIDTH - INDENT)
        .lines()
        .toList();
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
