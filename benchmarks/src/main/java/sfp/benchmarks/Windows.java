package sfp.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sfp.internal.index.Landmarks;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Piece;
import sfp.internal.search.Position;
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * A fixed sample of a long search: windows between two positions, each with the count and a hash of
 * its polytopes. Each window is searched from the root, so its first lists are part of its cost.
 *
 * <p>This class also runs on the jars of ff3e115, so that two releases can race on one sample.
 */
public final class Windows {
  private static final String HEADER = "dimension from to polytopes hash";

  private long polytopes;
  private long hash;
  private long steps;

  private Windows() {}

  /**
   * Takes {@code cut D N STEPS} and prints a sample, or {@code FILE [RULE...]} and searches that
   * sample without these rules.
   */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("cut")) {
      cut(Integer.parseInt(args[1]), Integer.parseInt(args[2]), Long.parseLong(args[3]));
      return;
    }
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    for (int i = 1; i < args.length; i++) {
      rules.remove(Rule.valueOf(args[i].toUpperCase(Locale.ROOT)));
    }
    replay(Files.readAllLines(Path.of(args[0])), rules);
  }

  /** The windows start evenly over the work, and one more holds the end of the order. */
  private static void cut(int dimension, int count, long steps) {
    System.out.println(HEADER);
    for (int i = 0; i <= count; i++) {
      Position from =
          Landmarks.of(dimension).after(Math.min(Math.nextDown(1.0), (i + 0.5) / count));
      Windows window = new Windows();
      Scope rest = Scope.of(dimension).between(from, Position.END);
      Position to = window.search(rest, i < count ? steps : Long.MAX_VALUE);
      System.out.printf("%d %s %s %d %d%n", dimension, from, to, window.polytopes, window.hash);
    }
  }

  private static void replay(List<String> lines, Set<Rule> rules) {
    long polytopes = 0;
    long steps = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(" ", -1);
      Scope scope =
          Scope.of(Integer.parseInt(cells[0]))
              .between(Position.parse(cells[1]), Position.parse(cells[2]));
      Windows window = new Windows();
      window.search(scope.withRules(rules), Long.MAX_VALUE);
      if (window.polytopes != Long.parseLong(cells[3]) || window.hash != Long.parseLong(cells[4])) {
        throw new IllegalStateException("the list differs in the window from " + cells[1]);
      }
      polytopes += window.polytopes;
      steps += window.steps;
    }
    double seconds = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    System.out.println("windows,polytopes,steps,thread_seconds");
    System.out.printf(Locale.ROOT, "%d,%d,%d,%.1f%n", lines.size() - 1, polytopes, steps, seconds);
  }

  /** Searches for this many steps after the scope's start is reached; returns where it stopped. */
  private Position search(Scope scope, long mostSteps) {
    Search search = new Search(scope, null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    long inside = 0;
    while (!pieces.isEmpty()) {
      Position start = pieces.getFirst().start(scope.dimension());
      if (inside >= mostSteps) {
        return start;
      }
      search.runFirst(
          pieces,
          ParallelSearch.quantum(scope.dimension()),
          (vertexCount, polytope) -> {
            polytopes++;
            hash = 31 * hash + polytope.get().hashCode();
          });
      steps += search.work();
      inside += start.compareTo(scope.from()) > 0 ? search.work() : 0;
    }
    return scope.to();
  }
}
