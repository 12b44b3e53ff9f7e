package sfp.internal.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sfp.internal.read.Token.Kind;

/**
 * Reads one JSON document or many. After a fault it starts again at the next line that opens an
 * object, so a list with one record a line loses only the broken one.
 */
final class JsonReader {
  private static final Pattern START = Pattern.compile("[\\[\\s]*+\\{\\s*+\"[^\"]*+\"\\s*+:");
  private static final Pattern STRING = Pattern.compile("\"[^\"]*+\"|(#|//).*+");

  /** What a dictionary of Python has, and JSON has not. */
  private static final Pattern PYTHON = Pattern.compile("[('] *+[-\\[\\w]|\\b(True|False|None)\\b");

  private static final Pattern LAST_KEY = Pattern.compile("\"(\\w++)\"\\s*+:\\s*+\\[\\s*+$");
  private static final int LINES_SEEN = 20;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxNumberLength(Limits.DIGITS)
                  .build())
          .build();

  private final Lookahead lines;
  private final Brackets tree;
  private final Notes notes;
  private final Collector out;

  JsonReader(Lookahead lines, Brackets tree, Notes notes, Collector out) {
    this.lines = lines;
    this.tree = tree;
    this.notes = notes;
    this.out = out;
  }

  /** Returns whether JSON starts at a coming line. */
  static boolean starts(Lookahead lines, int index) {
    List<Line> first = lines.peekFilled(index, 1);
    if (first.isEmpty() || !first.get(0).matches("\\s*+[\\[{][\\[{\\s]*+(\".*)?")) {
      return false;
    }
    String head =
        lines.peekFilled(index, LINES_SEEN).stream()
            .map(line -> line.text().substring(0, Math.min(line.text().length(), Limits.SENTENCE)))
            .collect(Collectors.joining("\n"));
    String bare = STRING.matcher(head.replace("\\\"", "")).replaceAll("");
    return START.matcher(head).lookingAt()
        && (bare.contains("\"") || bare.contains("/*") || !PYTHON.matcher(bare).find());
  }

  void read() throws IOException {
    boolean broken = false;
    for (Line first = lines.peek(0); first != null; first = lines.peek(0)) {
      LineFeed feed = new LineFeed(lines, first.place());
      JsonParser parser = FACTORY.createParser(feed);
      try (parser) {
        parse(parser, feed);
      } catch (JsonProcessingException e) {
        Line line = feed.line();
        String text = line.text().strip();
        boolean between = tree.depth() == 0;
        // A record that is cut short shows only at the start of the next.
        boolean next =
            !feed.hasEnded()
                && !line.equals(first)
                && line.text().startsWith("{")
                && (e.getLocation() == null || e.getLocation().getColumnNr() <= 2);
        tree.abandon();
        if (between && !Regex.matches(text, ".*[\\[\\]{}].*")) {
          notes.skipText(line);
        } else if (!(broken && between && Regex.matches(text, ".*[\\]}],?"))) {
          Place place = new Place(line.place().file(), line.place().line() - (next ? 1 : 0));
          out.addProblem(place, explain(e));
          broken = true;
        }
        if (next) {
          lines.unread(line);
        }
        skipToObject();
      }
    }
  }

  private void skipToObject() {
    for (Line line = lines.peek(0);
        line != null && !line.text().strip().startsWith("{");
        line = lines.peek(0)) {
      if (Sheet.holdsList(line.text())) {
        notes.skipNumbers(line.place(), line.text().strip());
      }
      lines.next();
    }
  }

  private static String explain(JsonProcessingException failure) {
    if (failure instanceof StreamConstraintsException) {
      return Limits.TOO_DEEP + " or " + Limits.DIGITS + " digits";
    }
    String cause = failure.getOriginalMessage().split(" \\(|: |\n", 2)[0];
    return "broken JSON: " + cause.replaceAll("\\p{C}", "?");
  }

  private void parse(JsonParser parser, LineFeed feed) throws IOException {
    String key = "";
    Line record = Line.NONE;
    int depth = Integer.MAX_VALUE;
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      Line line = feed.line();
      if (token == JsonToken.START_OBJECT
          && line.place().line() > record.place().line()
          && line.text().startsWith("{\"")) {
        if (tree.depth() > depth && isCutShort(record.text(), line.text())) {
          throw new JsonParseException(null, "the record is cut short");
        }
        record = line;
        depth = tree.depth();
      }
      if (token == JsonToken.FIELD_NAME) {
        key = parser.currentName();
        continue;
      } else if (token.isStructEnd()) {
        tree.close();
        depth = tree.depth() <= depth ? Integer.MAX_VALUE : depth;
      } else if (token == JsonToken.VALUE_NUMBER_INT
          && key.isEmpty()
          && parser.getTextLength() < 3
          && tree.depth() > 0) {
        tree.addItem(key, Lexer.small(parser.getIntValue(), true), line.place());
      } else if (!key.isEmpty()
          && ((key.startsWith("_") && !key.equals("_dim")) || Role.of(key) == Role.OTHER)) {
        parser.skipChildren();
      } else if (token.isStructStart() || tree.depth() > 0) {
        tree.addItem(
            key,
            token.isStructStart()
                ? Token.of(Kind.OPEN, token.asString(), true)
                : Token.cell(parser.getText()),
            line.place());
      }
      key = "";
      if (tree.depth() == 0) {
        tree.end();
      }
    }
  }

  /** Returns whether a line starts a record like the one above, which is still open. */
  private static boolean isCutShort(String above, String line) {
    int key = line.indexOf(':');
    Matcher list = LAST_KEY.matcher(above.substring(Math.max(0, above.length() - Limits.NESTING)));
    return above.regionMatches(0, line, 0, Math.max(key, 0))
        && key > 0
        && (!list.find() || Role.of(list.group(1)) != Role.NONE);
  }
}
