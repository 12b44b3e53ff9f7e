package sfp.internal.format;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.internal.format.Tokens.Kind;

/**
 * Reads nested lists in any brackets. A list of numbers is a row, and a list of rows a polytope.
 * Lists of polytopes stream, however long they are. Rows outside any list gather into a matrix.
 */
final class ListReader {
  private final Tokens tokens;
  private final Shape shape;
  private final Consumer<Entry> out;

  /** The groups around the current one, outermost first. */
  private final Deque<Group> open = new ArrayDeque<>();

  /** What a pair of brackets held: a row, a matrix, or neither if its polytopes are passed on. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Value(Place place, BigInteger @Nullable [] row, @Nullable Matrix matrix) {}

  ListReader(Tokens tokens, Shape shape, Consumer<Entry> out) {
    this.tokens = tokens;
    this.shape = shape;
    this.out = out;
  }

  void read() {
    tokens.advance();
    while (tokens.kind() != Kind.END) {
      switch (tokens.kind()) {
        case OPEN -> topLevel(group(1));
        case NUMBER -> databaseLine();
        case CLOSE -> throw tokens.error("'" + tokens.bracket() + "' closes no bracket");
        default -> tokens.advance();
      }
    }
  }

  private void topLevel(Value value) {
    if (value.row() != null) {
      looseRows(value.place(), value.row());
      return;
    }
    if (value.matrix() != null) {
      out.accept(new Entry(value.matrix(), shape));
    }
    tokens.advance();
  }

  /**
   * Gathers rows up to a blank line. A line of several rows that ends without a comma is a whole
   * polytope.
   */
  private void looseRows(Place start, BigInteger[] first) {
    Matrix matrix = new Matrix(start);
    matrix.add(first, start);
    boolean several = false;
    while (true) {
      long line = tokens.place().line();
      boolean comma = tokens.advance() == Kind.COMMA;
      if (comma) {
        tokens.advance();
      }
      boolean sameLine = tokens.place().line() == line;
      if (tokens.kind() != Kind.OPEN || (several && !comma && !sameLine)) {
        break;
      }
      several = sameLine;
      Value value = group(1);
      if (value.row() == null) {
        throw start.error("this row stands outside any polytope; is a bracket missing?");
      }
      matrix.add(value.row(), value.place());
    }
    if (tokens.kind() == Kind.CLOSE || tokens.kind() == Kind.NUMBER) {
      throw tokens.error("expected a row in brackets; is a bracket missing?");
    }
    out.accept(MatrixReader.entry(matrix, shape));
  }

  /** Reads {@code dimension,index,rays,cones}, and the degrees of the rays if they follow. */
  private void databaseLine() {
    Place start = tokens.place();
    BigInteger dimension = tokens.number();
    List<Matrix> fields = new ArrayList<>();
    boolean indexed = tokens.advance() == Kind.COMMA && tokens.advance() == Kind.NUMBER;
    while (indexed && tokens.advance() == Kind.COMMA && fields.size() < 3) {
      Matrix field = tokens.advance() == Kind.OPEN ? group(1).matrix() : null;
      indexed = field != null;
      if (field != null) {
        fields.add(field);
      }
    }
    if (!indexed || fields.size() < 2) {
      throw start.error("expected a list in brackets, or a line 'dimension,index,{rays},{cones}'");
    }
    Matrix rays = fields.get(0);
    if (!dimension.equals(BigInteger.valueOf(rays.width()))) {
      throw start.error(
          "the rays have dimension " + rays.width() + ", not what the line starts with");
    }
    if (fields.size() == 3 && fields.get(2).height() != rays.height()) {
      throw start.error("the field after the cones does not have one row for each ray");
    }
    out.accept(new Entry(rays, Shape.ROWS, fields.get(1)));
  }

  /** Reads from an opening bracket, the current token, up to its partner. */
  private Value group(int depth) {
    if (depth > Limits.NESTING) {
      throw tokens.error("brackets are nested past the limit of " + Limits.NESTING);
    }
    Group group = new Group(tokens.place(), tokens.word());
    char opener = tokens.bracket();
    while (tokens.advance() != Kind.CLOSE) {
      switch (tokens.kind()) {
        case NUMBER -> group.addNumber(tokens.number());
        case COMMA -> group.addComma();
        case SEMICOLON -> group.endRow();
        case OPEN -> group.add(nested(group, depth + 1));
        case END -> throw group.start.error("this '" + opener + "' is never closed");
        default -> {}
      }
    }
    if ("[{(".indexOf(opener) != "]})".indexOf(tokens.bracket())) {
      throw tokens.error(
          "'"
              + tokens.bracket()
              + "' does not close the '"
              + opener
              + "' on line "
              + group.start.line());
    }
    return group.close(depth);
  }

  /** Reads an item. If that passes polytopes on, the one held back here must go first. */
  private Value nested(Group parent, int depth) {
    open.addLast(parent);
    Value item = group(depth);
    open.removeLast();
    return item;
  }

  private void emit(Entry entry) {
    for (Group ancestor : open) {
      Matrix earlier = ancestor.held;
      ancestor.held = null;
      if (earlier != null) {
        out.accept(new Entry(earlier, shape));
      }
    }
    out.accept(entry);
  }

  /** The items within one pair of brackets, which must all be of one kind. */
  private final class Group {
    private final Place start;
    private final String word;
    private final List<BigInteger> numbers = new ArrayList<>();
    private @Nullable Matrix rows;

    /** The last matrix, held back in case its cones follow. */
    private @Nullable Matrix held;

    /** 1 for numbers, 2 for rows, 3 for polytopes; 0 while empty. */
    private int level;

    private boolean afterItem;
    private boolean commas;

    Group(Place start, String word) {
      this.start = start;
      this.word = word;
    }

    private void enter(int itemLevel) {
      if (level != 0 && level != itemLevel) {
        throw start.error(
            "this list mixes numbers, rows or polytopes"
                + (tokens.place().equals(start) ? "" : " by line " + tokens.place().line())
                + "; is a bracket missing?");
      }
      level = itemLevel;
      afterItem = true;
    }

    void addComma() {
      if (!afterItem) {
        throw tokens.error("nothing stands before a comma");
      }
      afterItem = false;
    }

    void addNumber(BigInteger number) {
      if (numbers.size() > 1 && commas == afterItem) {
        throw tokens.error("a row mixes commas and spaces; is a comma missing?");
      }
      commas = !afterItem;
      enter(1);
      numbers.add(number);
      Matrix.requireRowLength(numbers.size(), start);
    }

    /** A semicolon ends a row, as in {@code [1,0;0,1]}, or stands for a comma between lists. */
    void endRow() {
      addComma();
      if (level == 1) {
        addRow(numbers.toArray(BigInteger[]::new), tokens.place());
        numbers.clear();
      }
    }

    private void addRow(BigInteger[] row, Place place) {
      if (rows == null) {
        rows = new Matrix(start);
      }
      rows.add(row, place);
    }

    void add(Value item) {
      enter(item.row() != null ? 2 : 3);
      Matrix matrix = item.matrix();
      if (item.row() != null) {
        addRow(item.row(), item.place());
      } else if (held != null
          && matrix != null
          && (word.equals(Tokens.TORIC_VARIETY) || Cones.fit(matrix, held))) {
        emit(new Entry(held, Shape.ROWS, matrix));
        held = null;
      } else {
        release();
        held = matrix;
      }
    }

    void release() {
      if (held != null) {
        emit(new Entry(held, shape));
        held = null;
      }
    }

    Value close(int depth) {
      release();
      if (level == 0 && !(depth == 1 && word.equals(Tokens.ASSIGNED))) {
        throw start.error("an empty list stands where points should be");
      }
      if (level == 1 && !numbers.isEmpty()) {
        BigInteger[] row = numbers.toArray(BigInteger[]::new);
        if (rows == null) {
          return new Value(start, row, null);
        }
        addRow(row, tokens.place());
      }
      // Semicolons alone, as in [[1;0];[0;1]], separate the numbers of one row.
      if (rows != null && level == 1 && rows.numbers() == rows.height() && depth > 1) {
        return new Value(
            start, rows.rows().stream().map(r -> r[0]).toArray(BigInteger[]::new), null);
      }
      if (rows != null && rows.height() == 1 && word.equals("vector")) {
        return new Value(start, rows.rows().get(0), null);
      }
      return new Value(start, null, rows);
    }
  }
}
