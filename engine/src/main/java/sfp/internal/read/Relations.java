package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.internal.read.Vocabulary.Term;

/** Gathers primitive relations, such as {@code x1 + x2 + x3 = 2 x4}, into a matrix of weights. */
final class Relations {
  private static final String NAME = "(?:\\p{L}{1,3}+_?[0-9]{1,3}+|\\p{L}'?)(?![\\w(^\\[])";
  private static final String TERM = "(?:([0-9]{1,9}+)\\s*+\\*?\\s*+)?(" + NAME + ")";
  private static final String MORE = "(?:\\s*+[-+]\\s*+" + TERM + ")";
  private static final Pattern SIGNED_TERM = Pattern.compile("(-?)\\s*+" + TERM);
  private static final Pattern RELATION =
      Pattern.compile(
          "(?<![-+*\\w])(?<![-+] )(?<left>"
              + TERM
              + MORE
              + "{1,99}+)\\s*+=\\s*+"
              + "(?<right>0|-?"
              + TERM
              + MORE
              + "{0,99}+)(?!\\w|\\s*+([-+*=]|\\p{L}_?[0-9]))");
  private static final Pattern UNREAD = Pattern.compile("\\+\\s*+[0-9]*+\\p{L}_?\\w*+\\s*+=");
  private static final int MAX_RELATIONS = 1000;

  /** Orders x2 before x10. */
  private static final Comparator<String> BY_INDEX =
      Comparator.comparing((String name) -> name.replaceAll("[0-9]", ""))
          .thenComparing(String::length)
          .thenComparing(Comparator.naturalOrder());

  private record Relation(
      Place place, Set<String> collection, Map<String, Long> weights, String flaw) {}

  private final Collector out;
  private final List<Relation> relations = new ArrayList<>();
  private int paragraph;
  private boolean closed;

  Relations(Collector out) {
    this.out = out;
  }

  /** Takes the relations in a line, and returns what else it holds. */
  Line take(Line line, Runnable before) {
    String text = line.text();
    if (text.indexOf('+') < 0 || text.indexOf('=') < 0 || text.length() > Limits.SENTENCE) {
      return line;
    }
    // In a sentence, n + m = d is about numbers.
    List<MatchResult> all = RELATION.matcher(text).results().toList();
    List<MatchResult> indexed =
        all.stream().filter(match -> match.group().matches(".*\\p{L}_?[0-9].*")).toList();
    boolean announced = indexed.isEmpty() && text.contains("elation");
    List<MatchResult> found = announced || !Vocabulary.isWordy(text) ? all : indexed;
    boolean damaged = UNREAD.matcher(RELATION.matcher(text).replaceAll(" ")).find();
    if (found.isEmpty() && !(damaged && (!relations.isEmpty() || !Vocabulary.isWordy(text)))) {
      return line;
    }
    before.run();
    List<Relation> next = found.stream().map(match -> parse(match.group(), line.place())).toList();
    if (closed
        || relations.size() > MAX_RELATIONS
        || (!next.isEmpty() && startsAgain(next.get(0)))) {
      end();
    }
    relations.addAll(next);
    if (damaged) {
      relations.add(
          new Relation(
              line.place(),
              Set.of(""),
              Map.of(),
              "cannot read the relation in " + Place.quote(text.strip())));
    }
    paragraph += found.size();
    closed = found.size() > 1 && !text.matches(".*([,;]|and)\\s*+");
    return new Line(
        line.place(), text.replaceAll("[^\\[\\]{}()]", "").replaceAll("\\(\\)|\\[\\]|\\{\\}", ""));
  }

  /** No primitive collection lies in another of the same polytope. */
  private boolean startsAgain(Relation next) {
    return relations.stream()
        .anyMatch(
            known ->
                known.collection.containsAll(next.collection)
                    || next.collection.containsAll(known.collection));
  }

  private static Relation parse(String text, Place place) {
    int equals = text.indexOf('=');
    Map<String, Long> weights = new HashMap<>();
    Set<String> collection = new TreeSet<>();
    Matcher term = SIGNED_TERM.matcher(text);
    while (term.find()) {
      String name = term.group(3).replace("_", "");
      long weight = Long.parseLong(term.group(1) + (term.group(2) == null ? "1" : term.group(2)));
      weights.merge(name, term.start() < equals ? weight : -weight, Long::sum);
      if (term.start() < equals) {
        collection.add(name);
      }
    }
    // A flip of a Fano variety has the same rays.
    long degree = weights.values().stream().mapToLong(Long::longValue).sum();
    String flaw =
        degree > 0 || text.contains("-")
            ? ""
            : "the relation "
                + Place.quote(text)
                + " has degree "
                + degree
                + ", so the variety is not Fano";
    return new Relation(place, collection, weights, flaw);
  }

  /** Takes a blank line, which ends the relations unless each stands alone. */
  void gap() {
    closed |= paragraph > 1;
    paragraph = 0;
  }

  /** Passes on the relations so far as one polytope. */
  void end() {
    if (relations.isEmpty()) {
      return;
    }
    Set<String> names = new TreeSet<>(BY_INDEX);
    relations.forEach(relation -> names.addAll(relation.weights.keySet()));
    Matrix matrix = new Matrix(relations.get(0).place, Matrix.Setting.LIST);
    for (Relation relation : relations) {
      BigInteger[] row =
          names.stream()
              .map(name -> BigInteger.valueOf(relation.weights.getOrDefault(name, 0L)))
              .toArray(BigInteger[]::new);
      matrix.add(Row.of(relation.place, row).flawed(relation.flaw));
    }
    relations.clear();
    paragraph = 0;
    closed = false;
    out.add(new Entry(matrix, new Term(Role.RELATIONS, "relations")), "");
  }
}
