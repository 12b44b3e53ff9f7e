package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;

/** What the names of a text stand for, and what its brackets come to. */
final class Scope {
  /** How many of the latest names are kept. */
  private static final int MAX_NAMES = 300;

  final InputFormat format;
  final Notes notes;

  /** How deep this text lies in the strings of others. */
  final int nesting;

  private final Map<String, Value> names = new LinkedHashMap<>();
  private long size;

  /** Where the current statement starts. */
  Place place = new Place("", 0);

  Scope(InputFormat format, Notes notes, int nesting) {
    this.format = format;
    this.notes = notes;
    this.nesting = nesting;
  }

  Value value(Group group) {
    if (group.value == null) {
      group.value = Lists.value(group, this);
    }
    return group.value;
  }

  /** Gives a name a point or a matrix. Any other value makes it unknown. */
  void define(String name, Value value) {
    String key = name.replace("_", "");
    size -= sizeOf(names.remove(key));
    if (value instanceof Found found && found.entries().size() == 1) {
      names.put(key, found.map(Entry::inVariable));
    } else if (value instanceof Rows rows && rows.rows().size() == 1) {
      names.put(key, rows);
    }
    size += sizeOf(names.get(key));
    while (names.size() > MAX_NAMES || size > 2L * Limits.NUMBERS) {
      size -= sizeOf(names.remove(names.keySet().iterator().next()));
    }
  }

  private static long sizeOf(@Nullable Value value) {
    return value instanceof Found found
        ? found.entries().get(0).size()
        : value instanceof Rows rows ? rows.rows().get(0).length() : 0;
  }

  Value get(String name) {
    return names.isEmpty()
        ? Other.UNKNOWN
        : names.getOrDefault(name.replace("_", ""), Other.UNKNOWN);
  }

  /** Returns the matrix that a name stands for, or the point that a sum does, or else the value. */
  Value resolve(Value value) {
    if (value instanceof Formula formula && formula.terms().size() == 1 && formula.isLinear()) {
      String name = formula.names().iterator().next();
      if (get(name) instanceof Found found && formula.coefficient(name).equals(BigInteger.ONE)) {
        return found;
      }
    }
    return point(value);
  }

  /** Returns a sum of basis vectors and named points as a point, and any other value as it is. */
  Value point(Value value) {
    if (!(value instanceof Formula formula)) {
      return value;
    }
    Row sum = null;
    String flaw =
        formula.isLinear() ? "" : "a point must be a sum of vectors with numbers as factors";
    for (String name : formula.names()) {
      int index = Vocabulary.index(name, "e");
      Row term =
          get(name) instanceof Rows rows
              ? rows.rows().get(0)
              : index > 0 && index < 100 ? Row.unit(place, index) : null;
      if (term == null) {
        flaw =
            index == 0
                ? "number the basis from e1, not from e0"
                : Place.quote(name) + " stands for no point; write out its coordinates";
      } else {
        sum = term.addTo(sum, formula.coefficient(name));
      }
    }
    if (sum == null && formula.terms().size() == 1 && formula.names().contains("e0")) {
      sum = Row.unit(place, 1);
    }
    return sum == null ? value : new Rows(List.of(flaw.isEmpty() ? sum : sum.flawed(flaw)));
  }

  /** Returns the linear form that Sage prints as a point times x. */
  static Value form(Rows point) {
    Row row = point.rows().get(0);
    Map<Map<String, Integer>, BigInteger> terms = new LinkedHashMap<>();
    for (int i = 0; i < row.length(); i++) {
      terms.put(Map.of("x" + (i + 1), 1), row.numbers()[i]);
    }
    return row.flaw().isEmpty() && point.rows().size() == 1 ? new Formula(terms) : Other.UNKNOWN;
  }

  /** Returns the records in a string of a structured file. */
  Value read(String text, Place at, boolean expected) {
    List<Entry> entries = new ArrayList<>();
    Notes told = expected ? notes : new Notes();
    Collector out = new Collector(told, entries::add);
    new TextReader(new Lines(at, text), new Scope(format, told, nesting + 1), out).read();
    out.flush();
    return entries.isEmpty() ? Other.UNKNOWN : new Found(entries);
  }
}
