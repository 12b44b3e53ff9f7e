package sfp.internal.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads polymake's text: blocks of rows, each under the name of a property. A polytope ends where a
 * property comes again, or at the lines that start an object.
 */
final class PolymakeReader {
  /** The properties that give a polytope, the preferred one first. */
  static final List<String> SOURCES = List.of("VERTICES", "POINTS", "FACETS");

  private static final Pattern PROPERTY = Pattern.compile("[A-Z][A-Z_0-9.]*+");
  private static final Pattern PREAMBLE =
      Pattern.compile("(name:|type:|description:|_application|_version|_type)(\\s.*)?");
  private static final Pattern TYPE = Pattern.compile("type: Polytope.*|_application polytope");
  private static final int LOOK_AHEAD = 200;

  private final Lines lines;
  private final Consumer<Entry> out;
  private final Map<String, Block> blocks = new HashMap<>();
  private @Nullable Line otherProperty;

  private record Block(Line start, List<Line> rows) {
    Matrix matrix() {
      Matrix matrix = new Matrix(start.place());
      rows.forEach(row -> matrix.add(Rows.parse(row), row.place()));
      return matrix;
    }
  }

  PolymakeReader(Lines lines, Consumer<Entry> out) {
    this.lines = lines;
    this.out = out;
  }

  static Shape shapeOf(String property) {
    return property.equals("FACETS") ? Shape.FACETS : Shape.HOMOGENEOUS;
  }

  static boolean detect(Lines lines, Line first) {
    if (name(first) == null) {
      return TYPE.matcher(first.text()).matches();
    }
    for (int i = 0; i < LOOK_AHEAD; i++) {
      Line line = lines.peek(i);
      if (line == null || line.text().length() > Limits.DIGITS) {
        break;
      } else if (SOURCES.contains(String.valueOf(name(line)))) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable String name(Line line) {
    List<String> words = line.isBlank() ? List.of() : Rows.words(line.text(), 2);
    return words.size() == 1 && PROPERTY.matcher(words.get(0)).matches() ? words.get(0) : null;
  }

  void read() {
    String source = SOURCES.get(0);
    for (Line line = lines.skipBlanks(); line != null; line = lines.skipBlanks()) {
      String name = name(line);
      if (PREAMBLE.matcher(line.text()).matches()) {
        endPolytope();
        lines.next();
      } else if (name == null) {
        // More rows after a blank line are another polytope of the last kind.
        endPolytope();
        out.accept(MatrixReader.entry(block(line).matrix(), shapeOf(source)));
      } else if (SOURCES.contains(name)) {
        if (blocks.containsKey(name)) {
          endPolytope();
        }
        source = name;
        lines.next();
        lines.skipBlanks();
        blocks.put(name, block(line));
      } else {
        lines.next();
        requireOtherProperty(name, block(line));
        otherProperty = line;
      }
    }
    endPolytope();
  }

  private Block block(Line start) {
    List<Line> rows = new ArrayList<>();
    long characters = 0;
    for (Line line = lines.peek(0);
        line != null && !line.isBlank() && name(line) == null;
        line = lines.peek(0)) {
      rows.add(line);
      lines.next();
      characters += line.raw().length();
      if (rows.size() > Limits.POINTS || characters > Limits.LINE) {
        throw start.error(
            "this block is past the limit of "
                + Limits.POINTS
                + " rows or "
                + Limits.LINE
                + " characters");
      }
    }
    return new Block(start, rows);
  }

  /** A misspelt FACETS must not be skipped as some property that is of no interest. */
  private static void requireOtherProperty(String name, Block block) {
    boolean homogeneous =
        block.rows().size() > 1
            && block.rows().stream().allMatch(row -> row.text().matches("(1|\\([0-9]+\\))\\s.*"));
    if (homogeneous && !name.matches(".*_(POINTS|NORMALS|BASIS)|INEQUALITIES")) {
      throw block.start().error("rows under " + Place.quote(name) + "; expected one of " + SOURCES);
    }
  }

  /** Emits the polytope whose properties have been read. */
  private void endPolytope() {
    String name = SOURCES.stream().filter(blocks::containsKey).findFirst().orElse("");
    Block chosen = blocks.remove(name);
    if (chosen != null) {
      Matrix matrix = chosen.matrix();
      Entry entry = new Entry(matrix, shapeOf(name));
      blocks.forEach((other, block) -> requireSamePolytope(matrix, other, block));
      blocks.clear();
      out.accept(entry);
    } else if (otherProperty != null) {
      throw otherProperty.error("this polytope has none of " + SOURCES);
    }
    otherProperty = null;
  }

  /** Blocks of different kinds could also be different polytopes, of which one would be lost. */
  private static void requireSamePolytope(Matrix vertices, String name, Block block) {
    if (block.rows().stream().anyMatch(row -> row.text().contains("/"))) {
      return; // no lattice polytope of its own
    }
    Matrix other = block.matrix();
    boolean same = other.width() == vertices.width();
    if (same && name.equals("FACETS")) {
      same = other.rows().stream().allMatch(facet -> isFacet(facet, vertices));
    } else if (same) {
      Set<List<BigInteger>> points =
          other.rows().stream().map(List::of).collect(Collectors.toSet());
      same = vertices.rows().stream().map(List::of).allMatch(points::contains);
    }
    if (!same) {
      throw block
          .start()
          .error(
              "these "
                  + name
                  + " do not belong to the polytope on line "
                  + vertices.place().line()
                  + "; give all polytopes of a file by the same properties");
    }
  }

  private static boolean isFacet(BigInteger[] inequality, Matrix vertices) {
    int tight = 0;
    for (BigInteger[] vertex : vertices.rows()) {
      BigInteger value = BigInteger.ZERO;
      for (int i = 0; i < vertex.length; i++) {
        value = value.add(inequality[i].multiply(vertex[i]));
      }
      if (value.signum() < 0) {
        return false;
      }
      tight += 1 - value.signum();
    }
    return tight >= inequality.length - 1;
  }
}
