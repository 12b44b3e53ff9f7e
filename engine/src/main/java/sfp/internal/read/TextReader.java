package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Vocabulary.Term;

/**
 * Finds the matrices in free text: lists, code, transcripts, LaTeX and printed tables. Each line is
 * blank, a row of numbers, some relations, part of a list in brackets, or else text, which may say
 * what the next matrix is.
 */
final class TextReader {
  /** A bracket that starts a point or a list, or one that ends a point. */
  private static final Pattern LIST =
      Pattern.compile(
          "[\\[{(]\\s*+([\\[{(]|$|[\"']?[-+±]?[0-9][0-9.]*+[\"']?[,;\\s]++[\"']?[-+±]?[0-9])|[0-9][\\]}]|^\\s*+[-±]?\\w*+[\\[{(]\\s*+-?[0-9]++\\s*+[\\]})][\\s,]*+([\\[{(]|$)");

  /** A line that gives one tuple a name, such as {@code f_vector (5, 9, 6)}. */
  private static final Pattern PROPERTY_LINE =
      Pattern.compile("\\s*+([\\w.]++)(?:\\s*+:?=?)\\s*+[(\\[][-+0-9.,/ ]*+[)\\]];?\\s*+");

  private static final Pattern POLYMAKE_PROPERTY = Pattern.compile("[A-Z][A-Z_0-9.]*+");
  private static final Pattern LAST_WORDS = Pattern.compile("(?:([-\\w]++)\\W++)?([-\\w]++)\\W*+$");

  /** A normal fan that is taken of a variable, and a variable that is made of another. */
  private static final Pattern FAN_OF_VARIABLE =
      Pattern.compile(
          "\\b(?:normalToricVariety|normal_toric_variety|[nN]ormal_?[fF]an)[\\s(]++"
              + "(?:(?:matrix|transpose|convexHull|convex_hull)[\\s(]++){0,3}+(\\w++)\\s*+(?:\\)|;|$)"
              + "|\\b(\\w++)\\.normal_fan\\(");

  private static final Pattern ALIAS =
      Pattern.compile(
          "(\\w++)\\s*+:?=\\s*+(?:(?:matrix|transpose|convexHull|convex_hull|Polyhedron|LatticePolytope|vertices)[\\s(=]++){1,4}+(\\w++)[\\s);]*+$");

  private final Script lines;
  private final Notes notes;
  private final InputFormat format;
  private final Collector out;
  private final Table table;
  private final Brackets brackets;
  private final Relations relations;
  private final Palp palp;

  /** What the last line of text says of the matrix below it. */
  private Term heading = Term.NONE;

  private boolean polymake;
  private @Nullable Line lastText;

  TextReader(Lookahead raw, InputFormat format, Notes notes, Collector out) {
    this.notes = notes;
    this.format = format;
    this.out = out;
    lines = new Script(raw, notes);
    table = new Table(notes, format, out);
    brackets = new Brackets(table, out, notes);
    relations = new Relations(out);
    palp = new Palp(lines, format, out);
  }

  /** Returns the records in a piece of a structured file, such as a cell. */
  static List<Entry> extract(Place place, String text, InputFormat format, Notes notes) {
    List<Entry> entries = new ArrayList<>();
    Collector out = new Collector(notes, entries::add);
    new TextReader(new Lines(place, text), format, notes, out).read();
    out.flush();
    return entries;
  }

  /** Reads all lines, and returns the last that was only text. */
  @Nullable Line read() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      take(line);
    }
    relations.end();
    table.end();
    brackets.end();
    return lastText;
  }

  private void take(Line line) {
    if (line.isBlank()) {
      table.gap();
      relations.gap();
      return;
    } else if (line.text().indexOf(0) >= 0) {
      table.end();
      out.addWhole(Entry.broken(line.place(), "a zero byte; the file is damaged"));
      take(new Line(line.place(), line.text().replace((char) 0, ' ')));
      return;
    }
    if (line.text().indexOf('=') >= 0) {
      Line rest = relations.take(line, table::end);
      if (!rest.equals(line)) {
        brackets.read(rest, Term.NONE);
        return;
      }
    }
    relations.end();
    if (brackets.isOpen() || line.text().startsWith("[[")) {
      readList(line);
    } else if (!readRow(line) && !skipProperty(line)) {
      readList(line);
    }
  }

  private void readList(Line line) {
    long before = out.count();
    boolean found = !isNamedTuple(line) && brackets.read(line, heading);
    if (!found) {
      takeText(line);
    } else if (out.count() > before) {
      useHeading();
    }
    if (!found || line.text().contains(";")) {
      followVariables(line.text());
    }
  }

  private boolean isNamedTuple(Line line) {
    if (brackets.isOpen()
        || format == InputFormat.WEIGHTS
        || !Character.isLetter(line.text().charAt(0))) {
      return false;
    }
    Matcher tuple = PROPERTY_LINE.matcher(line.text());
    return tuple.matches()
        && Vocabulary.isWordy(tuple.group(1))
        && !Vocabulary.namesPoint(tuple.group(1));
  }

  /** Takes a line of numbers without brackets, if it is one. */
  private boolean readRow(Line line) {
    String text = line.text();
    if (hasBracket(text) && LIST.matcher(text).find()) {
      return false;
    }
    Cells cells = table.cells(line);
    if (cells == null
        || (cells.first().length() < 2 && (hasBracket(text) || Formulas.hasSums(text)))
        || text.startsWith(Script.TYPED)) {
      return false;
    } else if (Formulas.hasSums(text) && !cells.first().flaw().isEmpty()) {
      return false;
    }
    if (!table.isAtStart() || !palp.take(line, cells, heading, table::end)) {
      table.add(line, cells, heading);
    }
    useHeading();
    return true;
  }

  private static boolean hasBracket(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '9' ? c == '[' || c == ']' || c == '{' || c == '}' : c == '(') {
        return true;
      }
    }
    return false;
  }

  /** Under FACETS, further blocks are facets too. */
  private void useHeading() {
    heading =
        heading.role() == Role.FACETS || heading.role() == Role.HOMOGENEOUS ? heading : Term.NONE;
  }

  private void takeText(Line line) {
    String text = line.text().strip();
    table.heading(line);
    Matcher words =
        LAST_WORDS.matcher(text.substring(Math.max(0, text.length() - Limits.LOOK_AHEAD)));
    Term said = Term.NONE;
    if (words.find()) {
      said = Vocabulary.of(words.group(2), false);
      said =
          said.role() == Role.NONE && words.group(1) != null
              ? Vocabulary.of(words.group(1), false)
              : said;
    }
    boolean heads =
        said.role() != Role.NORMAL_FAN
            && said.role() != Role.VARIETY
            && said.role() != Role.RELATIONS;
    heading = text.equals("begin") ? heading : heads ? said : Term.NONE;
    lastText = line;
    if (!text.replace("_", "").equalsIgnoreCase(said.word())) {
      notes.skipText(
          new Line(
              line.place(),
              text.startsWith(Script.TYPED) ? text.substring(Script.TYPED.length()) : text));
    }
  }

  private void followVariables(String text) {
    if (text.length() > Limits.SENTENCE) {
      return;
    }
    for (String statement : text.split(";", -1)) {
      Matcher alias = ALIAS.matcher(statement);
      if (statement.contains("=") && alias.find()) {
        out.alias(alias.group(2), alias.group(1));
      }
      Matcher fan = FAN_OF_VARIABLE.matcher(statement);
      if (statement.contains("ormal") && fan.find()) {
        out.apply(
            new Term(Role.NORMAL_FAN, ""), fan.group(1) != null ? fan.group(1) : fan.group(2));
      }
    }
  }

  /** Passes over a property of polymake's that gives no polytope, with the lines of its value. */
  private boolean skipProperty(Line line) {
    String name = propertyName(line);
    Role role = Vocabulary.of(name, false).role();
    if (name.isEmpty() || role.givesPolytope() || (role == Role.CONES && !name.equals("CONES"))) {
      polymake |= !name.isEmpty();
      return false;
    }
    polymake =
        polymake
            || lines.peekFilled(0, Limits.LOOK_AHEAD).stream()
                .anyMatch(next -> Vocabulary.of(propertyName(next), false).role().givesPolytope());
    if (!polymake) {
      return false;
    }
    table.end();
    heading = Term.NONE;
    int homogeneous = 0;
    for (Line next = lines.peek(0);
        next != null && !next.isBlank() && propertyName(next).isEmpty();
        next = lines.peek(0)) {
      homogeneous += next.text().startsWith("1 ") ? 1 : 0;
      lines.next();
    }
    // A misspelt FACETS must not be skipped as a property that is of no interest.
    if (homogeneous > 1 && !name.contains("_")) {
      out.addWhole(
          Entry.broken(
              line.place(),
              "rows under " + Place.quote(name) + "; expected VERTICES, POINTS, FACETS or RAYS"));
    }
    return true;
  }

  private static String propertyName(Line line) {
    String name =
        line.text().length() > Limits.LOOK_AHEAD
            ? ""
            : line.text().replaceAll("[\\s,;\"]++$|^[\\s\"]++", "");
    return POLYMAKE_PROPERTY.matcher(name).matches() ? name : "";
  }
}
