package sfp.internal.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import sfp.SfpException;

/** Reads JSON objects that describe polytopes, alone or in arrays: polymake's, and our own. */
final class JsonReader {
  /** The members that give a polytope, the preferred one first. */
  private static final List<String> SOURCES =
      List.of("vertices", "normal_form", "VERTICES", "POINTS", "FACETS", "data");

  private static final Pattern START = Pattern.compile("\\[?\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:");
  private static final Pattern SPARSE_KEY = Pattern.compile("[0-9]{1,9}|cols");

  private final JsonParser parser;
  private final Place start;
  private final Consumer<Entry> out;

  /** A row whose numbers are read only if its matrix is used: others may hold fractions. */
  private record Row(Place place, Map<Integer, String> entries, int length) {}

  /** An array: rows and polymake's note of their length, or else polytopes, already passed on. */
  private static final class Array {
    private final Place place;
    private final List<Row> rows = new ArrayList<>();
    private int columns = -1;
    private int numbers;

    Array(Place place) {
      this.place = place;
    }
  }

  private JsonReader(JsonParser parser, Place start, Consumer<Entry> out) {
    this.parser = parser;
    this.start = start;
    this.out = out;
  }

  static boolean detect(Lines lines, Line first) {
    StringBuilder head = new StringBuilder(first.text());
    for (int i = 1; i < 3 && head.length() < 4 && head.toString().matches("[\\[{ ]+"); i++) {
      Line line = lines.peek(i);
      head.append(line == null ? "" : line.text());
    }
    return START.matcher(head).lookingAt();
  }

  static void read(Lines lines, Line first, Consumer<Entry> out) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS, JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(Limits.DIGITS)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(new Text(lines, first.place().line()))) {
      new JsonReader(parser, first.place(), out).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void document() throws IOException {
    try {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_OBJECT) {
          Place place = here();
          parser.nextToken();
          object(place);
        } else {
          emitIfMatrix(array());
        }
      }
    } catch (StreamConstraintsException e) {
      throw here()
          .error(
              "past the limit of "
                  + Limits.NESTING
                  + " nested brackets or "
                  + Limits.DIGITS
                  + " digits");
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().split(" \\(|: |\n", 2)[0].replaceAll("\\p{C}", "?");
      throw at(parser.currentLocation().getLineNr()).error("broken JSON: " + cause);
    }
  }

  private Place here() {
    return at(parser.currentTokenLocation().getLineNr());
  }

  private Place at(int line) {
    return new Place(start.file(), start.line() + Math.max(line, 1) - 1);
  }

  /** Reads an object from its first member on. */
  private void object(Place place) throws IOException {
    Map<String, Array> arrays = new HashMap<>();
    for (; parser.currentToken() == JsonToken.FIELD_NAME; parser.nextToken()) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY && SOURCES.contains(name)) {
        arrays.put(name, array());
      } else {
        parser.skipChildren();
      }
    }
    for (String name : SOURCES) {
      Array array = arrays.get(name);
      if (array != null && name.equals("data")) {
        emitIfMatrix(array);
        return;
      } else if (array != null) {
        Shape shape =
            PolymakeReader.SOURCES.contains(name) ? PolymakeReader.shapeOf(name) : Shape.ROWS;
        out.accept(new Entry(matrix(array), shape));
        return;
      }
    }
    throw place.error("this JSON object has no 'vertices', and none of " + PolymakeReader.SOURCES);
  }

  private void emitIfMatrix(Array array) {
    if (!array.rows.isEmpty()) {
      out.accept(new Entry(matrix(array), Shape.ANY));
    }
  }

  private Array array() throws IOException {
    Array array = new Array(here());
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw unexpected("an object or an array");
    }
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      Place place = here();
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        denseRow(array, place);
      } else if (parser.currentToken() != JsonToken.START_OBJECT) {
        throw unexpected("a row or a polytope");
      } else if (parser.nextToken() == JsonToken.END_OBJECT
          || SPARSE_KEY.matcher(parser.currentName()).matches()) {
        sparseRow(array, place);
      } else {
        object(place);
      }
    }
    return array;
  }

  private void denseRow(Array array, Place place) throws IOException {
    Map<Integer, String> entries = new HashMap<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      entries.put(entries.size(), scalar(array));
    }
    add(array, new Row(place, entries, entries.size()));
  }

  private void sparseRow(Array array, Place place) throws IOException {
    Map<Integer, String> entries = new HashMap<>();
    boolean note = false;
    for (; parser.currentToken() == JsonToken.FIELD_NAME; parser.nextToken()) {
      String key = parser.currentName();
      if (!SPARSE_KEY.matcher(key).matches()) {
        throw unexpected("the index of a column");
      }
      parser.nextToken();
      String value = scalar(array);
      if (!key.equals("cols")) {
        entries.put(Integer.parseInt(key), value);
      } else if (value.matches("[0-9]{1,2}")) {
        array.columns = Integer.parseInt(value);
        note = true;
      } else {
        throw place.error(
            Place.quote(value) + " columns are past the limit of dimension " + Limits.DIMENSION);
      }
    }
    if (!note || !entries.isEmpty()) {
      add(array, new Row(place, entries, -1));
    }
  }

  private static void add(Array array, Row row) {
    array.rows.add(row);
    if (array.rows.size() > Limits.POINTS) {
      throw array.place.error("this polytope is past the limit of " + Limits.POINTS + " points");
    }
  }

  private String scalar(Array array) throws IOException {
    if (!parser.currentToken().isScalarValue()) {
      throw unexpected("a number");
    }
    if (++array.numbers > Limits.NUMBERS) {
      throw array.place.error("this matrix is past the limit of " + Limits.NUMBERS + " numbers");
    }
    return parser.getText();
  }

  private SfpException unexpected(String wanted) throws IOException {
    return here().error("expected " + wanted + ", not " + Place.quote(parser.getText()));
  }

  private static Matrix matrix(Array array) {
    Matrix matrix = new Matrix(array.place);
    for (Row row : array.rows) {
      int length = row.length() < 0 ? array.columns : row.length();
      if (length < 0 || row.entries().keySet().stream().anyMatch(index -> index >= length)) {
        throw row.place().error("this sparse row does not fit the 'cols' of its matrix");
      }
      BigInteger[] numbers = new BigInteger[length];
      Arrays.setAll(numbers, i -> Numbers.parse(row.entries().getOrDefault(i, "0"), row.place()));
      matrix.add(numbers, row.place());
    }
    return matrix;
  }

  /** The remaining lines as characters, with an empty line for each comment that was left out. */
  private static final class Text extends Reader {
    private final Lines lines;
    private long number;
    private String pending = "";
    private int position;

    Text(Lines lines, long firstLine) {
      this.lines = lines;
      number = firstLine;
    }

    @Override
    public int read(char[] target, int offset, int length) {
      while (position == pending.length()) {
        Line line = lines.peek(0);
        if (line == null) {
          return -1;
        } else if (number < line.place().line()) {
          number++;
          pending = "\n";
        } else {
          lines.next();
          pending = line.isBlank() && !line.raw().strip().equals(",") ? "" : line.raw();
        }
        position = 0;
      }
      int count = Math.min(length, pending.length() - position);
      pending.getChars(position, position + count, target, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
