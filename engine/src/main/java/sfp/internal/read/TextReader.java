package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Token.Kind;

/**
 * Reads free text: lists, code, transcripts, LaTeX and printed tables. Each line is blank, a row of
 * a table, part of a statement, or else text, which may say what the next matrix is.
 */
final class TextReader {
  private static final Pattern PROPERTY = Pattern.compile("[A-Z][A-Z_0-9.]*+");

  private final Lexer lines;
  private final Scope scope;
  private final Collector out;
  private final Table table;
  private final Equations equations;
  private final Statements statements;
  private final Brackets brackets;
  private final Palp palp;

  /** What the last line of text says of the matrix below it. */
  private Term heading = Term.NONE;

  private Line line = Line.NONE;
  private @Nullable Line lastText;
  private boolean polymake;
  private boolean normaliz;
  private boolean described;

  /**
   * Whether the input for Normaliz has had a matrix. It cuts that down or adds to it by another.
   */
  private boolean given;

  /** The names of the columns of the weights, and whether the ideal in them comes next. */
  private List<String> variables = List.of();

  private boolean ideal;

  TextReader(Lookahead raw, Scope scope, Collector out) {
    this.scope = scope;
    this.out = out;
    lines = new Lexer(raw, scope.notes, new Sheet(scope.notes, scope.nesting == 0));
    table = new Table(lines, scope, out);
    equations = new Equations(out, scope.notes);
    statements = new Statements(scope, table, equations, out);
    brackets = new Brackets(false, this::takeStatement);
    palp = new Palp(lines, scope.format, out);
  }

  /** Reads all lines, and returns the last that was only text. */
  @Nullable Line read() {
    for (Line next = lines.next(); next != null; next = lines.next()) {
      line = next;
      described = (described || line.text().startsWith("bott  ")) && isDescription(line.text());
      if (described) {
        end();
        scope.notes.skipText(line);
      } else {
        take();
      }
    }
    brackets.end();
    end();
    return lastText;
  }

  /** From bott on, {@code sfp describe} prints matrices and equations that are no new polytope. */
  private static boolean isDescription(String text) {
    return text.matches("(?!dimension |vertices )(?=.{20} \\S)[a-z_]* +\\S.*");
  }

  private void end() {
    equations.end();
    table.end();
  }

  private void separate() {
    end();
    out.separate();
  }

  private void take() {
    Group row = line.token(0).group();
    if (row == null && line.token(1).group() == null) {
      Claims.of(line).forEach(out::announce);
    }
    if (line.tokens().isEmpty()) {
      if (brackets.isIdle()) {
        table.gap();
        equations.gap();
      }
    } else if (row != null && row.structured) {
      separate();
      Statements.document(line.tokens(), scope, out);
    } else if (line.text().indexOf(0) >= 0) {
      end();
      out.addProblem(line.place(), "a zero byte; the file is damaged");
    } else if (brackets.isIdle()
        && line.tokens().size() == 1
        && Role.of(line.text()).givesPolytope()) {
      polymake |= !propertyName(line).isEmpty();
      takeText(line.tokens());
    } else if (!brackets.isIdle() || !(takeKeyword() || takeRow())) {
      brackets.add(line, lines);
    }
  }

  private boolean takeRow() {
    Cells cells = table.cells(line);
    if (cells != null) {
      equations.end();
      if (!table.isAtStart() || normaliz || !palp.take(cells, heading, table::end)) {
        table.add(cells, heading);
      }
      useHeading();
    }
    return cells != null;
  }

  private void takeStatement(Group statement) {
    long before = out.count();
    if (!statements.take(statement, line, heading)) {
      takeText(statement.content);
    } else if (out.count() > before) {
      useHeading();
    }
  }

  /** Under FACETS, further blocks are facets too. */
  private void useHeading() {
    heading =
        heading.role() == Role.FACETS || heading.role() == Role.HOMOGENEOUS ? heading : Term.NONE;
  }

  private void takeText(List<Token> tokens) {
    equations.text(line);
    table.heading(line);
    List<String> words = new ArrayList<>(List.of("", ""));
    addWords(tokens, words);
    List<String> last = words.subList(words.size() - 2, words.size());
    Term said =
        Stream.of(String.join("", last), last.get(1), last.get(0))
            .map(Role::term)
            .reduce(Term.NONE, Term::or);
    boolean alone = words.size() == 3 && said.role() != Role.NONE;
    boolean heads = said.role() != Role.RELATIONS && (alone || !said.role().isCondition());
    heading = line.text().strip().equals("begin") ? heading : heads ? said : Term.NONE;
    lastText = line;
    if (!alone || ((tokens.size() > 2 || line.token(1).isNumber()) && !normaliz)) {
      scope.notes.skipText(line);
    }
  }

  /** Lists the words of a line, but for those of a remark in brackets. */
  private static void addWords(List<Token> tokens, List<String> words) {
    for (Token token : tokens) {
      if (token.kind() == Kind.WORD || token.kind() == Kind.TEXT) {
        words.add(token.text());
      } else if (token.group() != null && !token.spaced()) {
        addWords(token.group().content, words);
      }
    }
  }

  /** Takes a line that another program's rules give a meaning: Normaliz, cdd, Magma or polymake. */
  private boolean takeKeyword() {
    if (!line.token(0).isWord() && !ideal) {
      return false;
    }
    String word = line.token(0).text();
    Term term = word.equals("cone") ? Role.term("rays") : Role.term(word);
    BigInteger count = line.tokens().size() == 2 ? line.token(1).small() : null;
    if (word.equals("amb_space")) {
      separate();
      normaliz = true;
      given = false;
      heading = Term.NONE;
    } else if ((word.equals("linearity") && line.token(1).isNumber())
        || (normaliz
            && Regex.matches(
                word, "lattice|signs|nonnegative|offset|saturation|dehomogenization"))) {
      end();
      out.add(Entry.broken(line.place(), word).as(new Term(Role.EXCLUDED, word)));
    } else if (normaliz && count != null && term.role().givesPolytope()) {
      end();
      Matrix matrix = palp.counted(line.place(), count.longValue());
      out.add(new Entry(matrix, given ? new Term(Role.EXCLUDED, word) : term));
      given = true;
    } else {
      return scope.format == InputFormat.WEIGHTS ? takeIdeal() : skipProperty();
    }
    return true;
  }

  /** Reads the components of the irrelevant ideal, as Magma prints them beside the weights. */
  private boolean takeIdeal() {
    List<String> words = line.tokens().stream().filter(Token::isWord).map(Token::text).toList();
    boolean announces = line.matches("(?i).*(irrelevant|stanley|sr.?ideal).*");
    if (line.token(0).text().equals("Variables")) {
      separate();
      variables = words.subList(1, words.size());
    } else if (announces && line.last().is(":")) {
      ideal = true;
    } else if (announces || ideal) {
      end();
      ideal = false;
      List<Row> rows = new ArrayList<>();
      for (String component : line.text().split("\\)[,\\s]*+", 0)) {
        Stream<String> names = Stream.of(component.replaceFirst(".*\\(", "").split(",", -1));
        rows.add(
            Row.of(
                line.place(),
                names.map(name -> BigInteger.valueOf(variables.indexOf(name.strip())))));
      }
      Entry components = Entry.of(line.place(), rows).as(Role.IDEAL);
      out.add(components.spoiled(components.matrix().hasNegative() ? Agreement.UNREAD_IDEAL : ""));
    } else {
      return false;
    }
    return true;
  }

  /** Passes over a property of polymake's that gives no polytope, with the lines of its value. */
  private boolean skipProperty() {
    String name = propertyName(line);
    Role role = Role.of(name);
    if (name.isEmpty()
        || role.givesPolytope()
        || role == Role.EXCLUDED
        || (role == Role.CONES && !name.equals("CONES"))) {
      polymake |= !name.isEmpty();
      return false;
    }
    polymake =
        polymake
            || lines.peekFilled(0, Limits.LOOK_AHEAD).stream()
                .anyMatch(next -> Role.of(propertyName(next)).givesPolytope());
    if (!polymake) {
      return false;
    }
    end();
    heading = Term.NONE;
    scope.notes.refuse(line.place(), "skip the property " + Place.quote(name));
    int homogeneous = 0;
    for (Line next = lines.peek(0);
        next != null && !next.isBlank() && propertyName(next).isEmpty();
        next = lines.peek(0)) {
      homogeneous += next.text().startsWith("1 ") ? 1 : 0;
      lines.next();
    }
    // A misspelt FACETS must not be skipped as a property that is of no interest.
    if (homogeneous > 1 && !name.contains("_")) {
      String expected = "; expected VERTICES, POINTS, FACETS or RAYS";
      out.addProblem(line.place(), "rows under " + Place.quote(name) + expected);
    }
    return true;
  }

  private static String propertyName(Line line) {
    boolean capital =
        !line.token(0).isNumber()
            && line.text().length() <= Limits.LOOK_AHEAD
            && line.token(1).kind() == Kind.SIGN;
    String name = capital ? Regex.on(line.text(), "[\\s,;\"]++$|^[\\s\"]++").replaceAll("") : "";
    return PROPERTY.matcher(name).matches() ? name : "";
  }
}
