package sfp.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * What was passed over or assumed in one source. Each kind of note is told once, at its first place
 * and with a count. Any thread may add to them.
 */
public final class Notes {
  private static final int MAX_TITLES = 3;
  private static final Pattern NUMBER = Pattern.compile("[0-9]++");

  private final Map<String, Note> notes = new LinkedHashMap<>();
  private int titles;
  private boolean strict;
  private long skippedLines;
  private long lastSkipped;

  private record Note(Place place, String text, long count) {
    Note and(Note other) {
      Note first = place.line() <= other.place.line() ? this : other;
      return new Note(first.place, first.text, count + other.count);
    }
  }

  /** Makes each further note of the parser a failure, or not. */
  void setStrict(boolean on) {
    strict = on;
  }

  /** Notes what the parser assumed, which strict reading refuses. */
  void assume(Place place, String text) {
    refuse(place, "read " + text);
    add(text, place, "read " + text);
  }

  /** Notes what the parser passed over, which strict reading refuses. */
  void skip(String kind, Place place, String text) {
    refuse(place, "skip " + text);
    add(kind, place, "skipped " + text);
    if (!kind.equals("label") && !kind.equals("note") && place.line() != lastSkipped) {
      lastSkipped = place.line();
      skippedLines++;
    }
  }

  boolean isStrict() {
    return strict;
  }

  /** Fails if reading is strict. */
  void refuse(Place place, String deed) {
    if (strict) {
      throw place.error(strictly(deed));
    }
  }

  static String strictly(String deed) {
    return "strict reading does not " + deed;
  }

  /** Returns how many lines the parser has passed over, and counts from 0 again. */
  public long takeSkippedLines() {
    long count = skippedLines;
    skippedLines = 0;
    return count;
  }

  /** Adds a note, of which only the first of its kind is told. */
  public synchronized void add(String kind, Place place, String text) {
    notes.merge(kind, new Note(place, text, 1), Note::and);
  }

  /** Notes a line of text. Titles that differ only in their numbers are of one kind. */
  synchronized void skipText(Line line) {
    String quoted = line.quoted();
    String kind = NUMBER.matcher(quoted).replaceAll("0");
    if (notes.containsKey(kind) || titles++ < MAX_TITLES) {
      skip(kind, line.place(), "the text " + quoted);
    } else {
      skip("text", line.place(), "more text, such as " + quoted);
    }
  }

  /** Notes something that could have been a polytope, or a row of one. */
  void skipNumbers(Place place, String text) {
    skip("numbers", place, Place.quote(text) + " as no part of a polytope");
  }

  void skipFurther(Place place) {
    skip("further", place, "a further matrix in the record of a polytope");
  }

  /** Tells the notes in the order of the file, and forgets them. */
  public synchronized void tell(Consumer<String> listener) {
    List<Note> all = new ArrayList<>(notes.values());
    notes.clear();
    lastSkipped = 0;
    all.sort(Comparator.comparingLong((Note note) -> note.place.line()).thenComparing(Note::text));
    for (Note note : all) {
      String more = note.count > 1 ? " (and " + (note.count - 1) + " more)" : "";
      listener.accept(note.place + ": " + note.text + more);
    }
  }
}
