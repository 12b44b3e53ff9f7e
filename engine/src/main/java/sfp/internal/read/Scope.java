package sfp.internal.read;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Other;
import sfp.internal.read.Value.Rows;

/** What the names of a text stand for, and what its brackets come to. */
final class Scope {
  final InputFormat format;
  final Notes notes;

  /** How deep this text lies in the strings of others. */
  final int nesting;

  /** Where the current statement starts. */
  Place place = Line.NONE.place();

  /** The latest names, without their underscores. */
  private final Map<String, Value> names = new LinkedHashMap<>();

  /** The hash codes of the older names of matrices, so that no change to one goes unseen. */
  private final IntSet forgotten = new IntOpenHashSet();

  private long size;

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

  /** Gives a name a point or matrices. Any other value makes it unknown. */
  void define(String name, Value value) {
    String key = name.replace("_", "");
    count(names.remove(key), -1);
    if (!key.isEmpty()
        && (value instanceof Found || (value instanceof Rows r && r.all().size() == 1))) {
      names.put(key, value);
      count(value, 1);
    }
    while (names.size() > Limits.VARIABLES || size > 2L * Limits.NUMBERS) {
      String oldest = names.keySet().iterator().next();
      if (names.get(oldest) instanceof Found) {
        forgotten.add(oldest.hashCode());
      }
      count(names.remove(oldest), -1);
    }
  }

  private void count(@Nullable Value value, int sign) {
    size += value instanceof Rows rows ? (long) sign * rows.first().length() : 0;
    for (Entry entry : value instanceof Found found ? found.all() : List.<Entry>of()) {
      size += (long) sign * entry.size();
      Objects.requireNonNull(entry.source()).holders += sign;
    }
  }

  boolean isEmpty() {
    return names.isEmpty() && forgotten.isEmpty();
  }

  Value get(String name) {
    String key = name.replace("_", "");
    if (!names.containsKey(key) && forgotten.contains(key.hashCode())) {
      String cause = Place.quote(name) + " was defined too far above; write out its points";
      return new Found(Entry.broken(place, cause).from(new Collector.Draft()));
    }
    return names.getOrDefault(key, Other.UNKNOWN);
  }

  /** Returns the matrix that a name stands for, or the point that a sum does, or else the value. */
  Value resolve(Value value) {
    return value instanceof Formula formula
            && get(formula.name()) instanceof Found found
            && found.all().size() == 1
        ? found
        : point(value);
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
      Row term = index >= 0 && index < 100 ? Row.unit(place, Math.max(1, index)) : null;
      term = get(name) instanceof Rows rows ? rows.first() : term;
      if (term == null) {
        flaw = Place.quote(name) + " stands for no point; write out its coordinates";
      } else {
        term = term.times(formula.coefficient(name));
        sum = sum == null ? term : sum.plus(term);
        flaw = index == 0 && term.isOpen() ? "number the basis from e1, not from e0" : flaw;
      }
    }
    boolean large = sum != null && sum.stream().anyMatch(n -> n.bitLength() > Limits.DIGITS);
    sum = large ? Row.unit(place, 1).flawed("this sum is too large") : sum;
    return sum == null
        ? value
        : new Rows(new Row(place, sum.numbers(), sum.form(), sum.flaw()).flawed(flaw));
  }

  /** Returns the records in a string of a structured file. */
  Value read(String text, Place at, boolean expected) {
    List<Entry> entries = new ArrayList<>();
    Notes told = expected ? notes : new Notes();
    Collector out = new Collector(told, entry -> entries.add(entry.from(null)));
    new TextReader(new Lines(at, text), new Scope(format, told, nesting + 1), out).read();
    out.flush();
    return entries.isEmpty() ? Other.UNKNOWN : new Found(entries);
  }
}
