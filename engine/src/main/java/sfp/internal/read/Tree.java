package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Term;

/**
 * Finds the polytopes in a structured document, which its parser describes node by node.
 *
 * <p>A node of numbers is a row, and a node of rows a matrix. A node with a matrix under a key such
 * as {@code vertices} is one record, and all else in it only describes that polytope. Any other
 * node is a container. What it holds waits until that is known, but a long list streams.
 */
final class Tree {
  /** A node with more records than this is a list. */
  private static final int MAX_WAITING = 1000;

  private static final Pattern INDEX = Pattern.compile("[0-9]{1,3}");
  private static final Pattern LIST =
      Pattern.compile("[\\[{(]\\s*+[\\[{(]\\s*+[-0-9]|\\)\\s*+,\\s*+\\(-?[0-9]");

  /** The keys of the input and output of a notebook's cells. */
  private static final List<String> NOTEBOOK = List.of("source", "text", "text/plain");

  private final InputFormat format;
  private final Notes notes;
  private final Collector out;
  private final Deque<Node> open = new ArrayDeque<>();

  /** A record or a matrix, and whether it is all that its object says. */
  private record Found(Entry entry, boolean whole) {}

  private static final class Node {
    private final String key;
    private final Place place;
    private final boolean array;
    private final Term term;
    private final Row.Builder numbers = new Row.Builder();
    private final List<Integer> indices = new ArrayList<>(0);
    private final StringBuilder text = new StringBuilder(0);

    /** The matrices under keys that say what they are. */
    private final List<Entry> members = new ArrayList<>(0);

    private final List<Found> inner = new ArrayList<>(0);

    /** The objects in this array that held nothing, which is a fault if others are records. */
    private final List<Place> barren = new ArrayList<>(0);

    private @Nullable Matrix rows;
    private boolean hasNumber;
    private boolean hasRecords;
    private boolean holdsList;
    private boolean repeats;
    private int columns;
    private long size;

    Node(String key, Place place, boolean array) {
      this.key = key;
      this.place = place;
      this.array = array;
      term = key.isEmpty() ? Term.NONE : Vocabulary.of(key, false);
    }

    boolean isRecord() {
      return members.stream().anyMatch(member -> member.role().givesPolytope());
    }
  }

  Tree(InputFormat format, Notes notes, Collector out) {
    this.format = format;
    this.notes = notes;
    this.out = out;
  }

  /** Returns whether nothing under a key can be a record: it is metadata, or a known property. */
  static boolean isIgnored(String key) {
    return key.startsWith("_") || Vocabulary.of(key, false).role() == Role.OTHER;
  }

  /** Returns whether a text looks like a list of points in brackets. */
  static boolean holdsList(String text) {
    return LIST.matcher(text).find();
  }

  int depth() {
    return open.size();
  }

  /** Starts a node. The key is empty for an item of an array. */
  void open(String key, Place place, boolean array) {
    open.push(new Node(key, place, array));
  }

  /** Takes a number or a text in the current node. */
  void add(String key, String value, Place place) {
    Node node = open.element();
    String word = value.strip();
    boolean number = Numbers.isNumber(word);
    if (node.array && key.isEmpty()) {
      node.numbers.add(word);
      node.hasNumber |= number;
      if (!number && node.text.length() < Limits.LINE) {
        node.text.append(value).append(value.endsWith("\n") ? "" : "\n");
      }
    } else if (number && (key.equals("cols") || key.equals("_dim") || key.equals("dim"))) {
      node.columns = INDEX.matcher(word).matches() ? Integer.parseInt(word) : 0;
    } else if (number && Vocabulary.namesCoordinate(key)) {
      node.indices.add(INDEX.matcher(key).matches() ? Integer.parseInt(key) : node.indices.size());
      node.numbers.add(word);
      node.hasNumber = true;
    } else if (!number && !isIgnored(key)) {
      Term term = Vocabulary.of(key, false);
      if (holdsList(value)
          || (term.role() != Role.NONE && value.matches("(?s).*[0-9][^.]?[\\s,;\\])}+-].*"))) {
        addText(node, term, value, place);
      }
    }
  }

  private void addText(Node node, Term term, String text, Place place) {
    List<Entry> entries =
        TextReader.extract(place, text, format, term.role() == Role.NONE ? new Notes() : notes);
    for (Entry entry : entries) {
      give(node, entries.size() == 1 ? term : Term.NONE, new Found(entry, false));
    }
  }

  /** Ends the current node, and gives what it turned out to be to its parent. */
  void close() {
    Node node = open.pop();
    Node parent = open.peek();
    if (node.array
        && !node.hasNumber
        && !node.text.isEmpty()
        && (node.term.role() != Role.NONE
            || NOTEBOOK.contains(node.key)
            || holdsList(node.text.toString()))) {
      addText(node, Term.NONE, node.text.toString(), node.place);
    }
    Matrix rows = node.rows;
    boolean alone = node.inner.isEmpty() && node.members.isEmpty() && !node.hasRecords;
    if (node.isRecord()) {
      give(parent, Term.NONE, record(node));
    } else if (rows != null
        && alone
        && (node.array || (rows.height() > 1 && rows.flaw(true).isEmpty()))) {
      rows.widen(node.columns);
      if (node.hasNumber && node.array) {
        rows.reject(node.place, "this list mixes numbers and rows");
      }
      give(parent, node.term, new Found(new Entry(rows, Term.NONE), false));
    } else if (!alone) {
      node.members.forEach(member -> node.inner.add(new Found(member, false)));
      boolean wrapper = node.inner.size() == 1 && !node.hasRecords;
      node.inner.forEach(found -> give(parent, wrapper ? node.term : Term.NONE, found));
    } else if (parent != null) {
      closeLeaf(node, parent);
    } else if (!node.holdsList && !node.array) {
      out.addWhole(barren(node.place));
    }
    if (parent != null && node.hasRecords) {
      parent.hasRecords = true;
    }
  }

  /** Ends a node that holds no matrix. */
  private void closeLeaf(Node node, Node parent) {
    boolean empty = node.numbers.length() == 0 && node.rows == null;
    boolean sparse =
        !node.array && parent.array && empty && node.columns == 0 && parent.rows != null;
    if (node.term.role() == Role.WEIGHTS && node.hasNumber) {
      Matrix weights = Matrix.of(node.place, Setting.LIST, List.of(row(node)));
      give(parent, node.term, new Found(new Entry(weights, Term.NONE), false));
    } else if (node.hasNumber
        || sparse
        || (node.array && parent.array && empty && node.key.isEmpty())) {
      parent.rows = parent.rows == null ? new Matrix(parent.place, Setting.LIST) : parent.rows;
      parent.rows.add(row(node));
    } else if (node.array) {
      parent.holdsList |= empty && (node.key.equals("data") || node.key.equals("polytopes"));
    } else if (parent.array
        && parent.barren.size() < MAX_WAITING
        && (node.columns == 0 || parent.hasRecords)) {
      parent.barren.add(node.place);
      addBarren(parent);
    }
    parent.columns =
        !node.hasNumber && parent.array ? Math.max(parent.columns, node.columns) : parent.columns;
  }

  private static Row row(Node node) {
    Row row = node.numbers.take(node.place);
    if (node.array) {
      return row;
    }
    int length = Math.max(node.columns, node.indices.stream().mapToInt(i -> i + 1).max().orElse(0));
    BigInteger[] dense = new BigInteger[length];
    Arrays.fill(dense, BigInteger.ZERO);
    for (int i = 0; i < row.length(); i++) {
      dense[node.indices.get(i)] = row.numbers()[i];
    }
    return row.with(dense).as(Row.Form.OPEN);
  }

  private static Entry barren(Place place) {
    return Entry.broken(
        place, "this record has no polytope under a name such as 'vertices' or 'rays'");
  }

  private void addBarren(Node node) {
    if (node.hasRecords) {
      List<Place> places = List.copyOf(node.barren);
      node.barren.clear();
      places.forEach(place -> hold(node, new Found(barren(place), true)));
    }
  }

  /** Gives a node a matrix or a record that was under a key. */
  private void give(@Nullable Node node, Term key, Found found) {
    Entry entry = found.entry;
    boolean named = !found.whole && key.role() != Role.NONE;
    entry =
        named && entry.role() != Role.RELATIONS && entry.role() != Role.NORMAL_FAN
            ? entry.as(key)
            : entry;
    if (node == null) {
      emit(new Found(entry, found.whole));
    } else if (named
        && !node.repeats
        && node.members.stream().noneMatch(member -> member.term().word().equals(key.word()))) {
      node.members.add(entry);
    } else if (named) {
      // A key that comes again, as an element of XML may, makes the node a list.
      node.repeats = true;
      node.members.forEach(member -> node.inner.add(new Found(member, false)));
      node.members.clear();
      hold(node, new Found(entry, false));
    } else {
      node.hasRecords |= found.whole && node.array;
      addBarren(node);
      hold(node, found);
    }
  }

  private void hold(Node node, Found found) {
    node.inner.add(found);
    node.size += found.entry.size();
    if (node.inner.size() > MAX_WAITING || node.size > 4L * Limits.NUMBERS) {
      spill();
    }
  }

  /** Passes on all that waits, unless it is part of a record. */
  private void spill() {
    boolean described = false;
    for (Node node : (Iterable<Node>) open::descendingIterator) {
      described |= node.isRecord();
      node.inner.forEach(described ? this::skip : this::emit);
      node.hasRecords |= !described && !node.inner.isEmpty();
      node.inner.clear();
      node.size = 0;
    }
  }

  /** Gives up the open nodes after a fault in the document, and passes on their whole records. */
  void abandon() {
    spill();
    open.clear();
  }

  private void emit(Found found) {
    if (found.whole) {
      out.addWhole(found.entry);
    } else {
      out.add(found.entry, "");
    }
  }

  /** Makes one record of the members of a node. */
  private Found record(Node node) {
    Entry cones = member(node, Role.CONES);
    Entry rays = member(node, Role.RAYS);
    Entry facets = member(node, Role.FACETS);
    Entry weights = format == InputFormat.WEIGHTS ? member(node, Role.WEIGHTS) : null;
    Entry chosen =
        weights != null
            ? weights
            : cones != null && rays != null
                ? rays
                : node.members.stream()
                    .min(
                        Comparator.comparing(
                                (Entry member) -> !member.term().word().equals("vertices"))
                            .thenComparing(Entry::role))
                    .orElseThrow();
    Entry entry = chosen;
    if (cones != null && !cones.matrix().hasNegative() && weights == null) {
      entry = entry.withCones(cones.matrix());
    } else if (rays != null || (facets != null && facets.matrix().hasNegative())) {
      entry = entry.withFacets();
    }
    // polymake's objects hold many matrices, all of them about the one polytope.
    if (chosen.role() != Role.HOMOGENEOUS && chosen.role() != Role.FACETS) {
      node.inner.forEach(this::skip);
    }
    return new Found(entry, true);
  }

  private static @Nullable Entry member(Node node, Role role) {
    return node.members.stream()
        .filter(member -> member.role() == role)
        .min(Comparator.comparing(member -> !member.term().word().startsWith("max")))
        .orElse(null);
  }

  private void skip(Found found) {
    Matrix matrix = found.entry.matrix();
    if (matrix.looksWhole()) {
      notes.add(matrix.place(), "skipped a further matrix in the record of a polytope");
    }
  }
}
