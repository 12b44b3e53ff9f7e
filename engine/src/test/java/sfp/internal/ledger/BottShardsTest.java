package sfp.internal.ledger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import sfp.Polytope;
import sfp.internal.job.LedgerFile;
import sfp.internal.job.Row;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Builds all Fano Bott manifolds without the search. Each finished shard of a ledger must have
 * counted exactly those between its boundaries, so this also checks an unfinished ledger.
 *
 * <p>Such a manifold has d pairs of vertices, and the sum of each pair is 0 or a vertex of another.
 * So it is a rooted forest, in which the children of a node fall into two unordered groups.
 */
class BottShardsTest {
  private record Tree(int size, List<Tree> one, List<Tree> other) {}

  /** The totals are those of OEIS A003080. */
  @Test
  void smallLedgersHaveThemAll() {
    check("src/test/resources/ledger-format-2/d6.csv", 111);
    check("src/test/resources/ledger-format-1/d7-unfinished.csv", 345);
  }

  @Test
  @EnabledIfSystemProperty(named = "sfp.bott", matches = "true")
  void thePublishedLedgersHaveThemAll() {
    check("../results/d10.csv", 12_099);
    check("../results/d11.csv", 41_000);
  }

  private static void check(String file, int total) {
    LedgerFile ledger = LedgerFile.read(Path.of(file));
    NavigableSet<Position> built = positions(ledger.spec().search().dimension());
    assertEquals(total, built.size());
    int inside = 0;
    for (Row row : ledger.finished()) {
      Scope scope = row.state().scope();
      int expected = built.subSet(scope.from(), scope.to()).size();
      assertEquals(expected, row.evidence().bottManifolds(), "shard " + row.index());
      inside += expected;
    }
    System.out.printf(
        "%s: %d of %d lie in its %d finished shards%n",
        file, inside, total, ledger.finished().size());
  }

  private static NavigableSet<Position> positions(int dimension) {
    List<Tree> trees = new ArrayList<>();
    for (int size = 1; size <= dimension; size++) {
      trees.addAll(trees(size, trees));
    }
    return new TreeSet<>(
        forests(dimension, trees).parallelStream()
            .map(forest -> Position.of(SmoothFano.of(polytope(dimension, forest)).normalForm()))
            .toList());
  }

  private static List<Tree> trees(int size, List<Tree> smaller) {
    List<Tree> trees = new ArrayList<>();
    for (int few = 0; 2 * few < size; few++) {
      int many = size - 1 - few;
      List<List<Tree>> ones = forests(few, smaller);
      List<List<Tree>> others = forests(many, smaller);
      for (int i = 0; i < ones.size(); i++) {
        for (List<Tree> other : others.subList(few == many ? i : 0, others.size())) {
          trees.add(new Tree(size, ones.get(i), other));
        }
      }
    }
    return trees;
  }

  /** Returns the multisets of these trees, which ascend in size, that have so many nodes. */
  private static List<List<Tree>> forests(int size, List<Tree> trees) {
    List<List<Tree>> forests = new ArrayList<>();
    if (size == 0) {
      forests.add(new ArrayList<>());
    }
    for (int i = 0; i < trees.size() && trees.get(i).size() <= size; i++) {
      for (List<Tree> rest : forests(size - trees.get(i).size(), trees.subList(0, i + 1))) {
        rest.add(trees.get(i));
        forests.add(rest);
      }
    }
    return forests;
  }

  private static Polytope polytope(int dimension, List<Tree> forest) {
    List<int[]> vertices = new ArrayList<>();
    addPairs(forest, new int[dimension], vertices);
    return Polytope.of(vertices.toArray(int[][]::new));
  }

  private static void addPairs(List<Tree> forest, int[] sum, List<int[]> vertices) {
    for (Tree tree : forest) {
      int axis = vertices.size() / 2;
      int[] unit = new int[sum.length];
      int[] partner = sum.clone();
      unit[axis] = 1;
      partner[axis] = -1;
      vertices.addAll(List.of(unit, partner));
      addPairs(tree.one(), unit, vertices);
      addPairs(tree.other(), partner, vertices);
    }
  }
}
