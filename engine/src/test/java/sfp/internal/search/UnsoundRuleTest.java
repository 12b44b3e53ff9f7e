package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import sfp.Polytope;
import sfp.Pruning;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;

/** A search with a plausible but wrong rule gives a list that only closure finds fault with. */
class UnsoundRuleTest {
  private static final int DIMENSION = 6;

  private final Prefix prefix = new Prefix(DIMENSION);
  private final Expander expander = new Expander(prefix, new Meter(null), Rule.of(Pruning.FULL));
  private final List<Polytope> found = new ArrayList<>();

  /** The wrong rule: no vertex is below −1 on a ridge. */
  private static boolean wronglyCut(long hi, long lo) {
    return Lanes.below(hi, lo, -1) != 0;
  }

  private void search(Candidates points, boolean isLevel) {
    for (int at = 0; at < points.size; at++) {
      long hi = points.hi[at];
      long lo = points.lo[at];
      if (prefix.isSortedOnTies(hi, lo) && !wronglyCut(hi, lo)) {
        prefix.push(hi, lo);
        if (expander.enter()) {
          Candidates later = new Candidates();
          expander.inherit(points, at + 1, later);
          if (prefix.isComplete() && expander.accepts()) {
            found.add(prefix.toPolytope());
          }
          search(later, isLevel);
        }
        prefix.pop();
      }
    }
    if (isLevel) {
      Candidates deep = new Candidates();
      expander.listDeep(Long.MIN_VALUE, deep);
      search(deep, false);
    }
  }

  @Test
  void closureCatchesIt() {
    Candidates level = new Candidates();
    expander.listLevel(level);
    search(level, true);
    Set<Polytope> lost = new HashSet<>(Samples.list(DIMENSION));
    found.forEach(lost::remove);
    assertEquals(
        Samples.list(DIMENSION).stream()
            .filter(
                p -> Arrays.stream(p.vertices()).flatMapToInt(Arrays::stream).anyMatch(x -> x < -1))
            .collect(Collectors.toSet()),
        lost);

    Cli.pipe(Samples.lines(found), "verify", "-").ok();
    String out = Cli.pipe(Samples.lines(found), "verify", "--closed", "-").fails(1).out();
    List<Polytope> reported =
        out.lines().filter(line -> line.startsWith("[")).map(Samples::parse).toList();
    assertFalse(reported.size() < lost.size() / 2, reported.size() + " of " + lost.size());
    assertEquals(List.of(), reported.stream().filter(p -> !lost.contains(p)).toList());
  }
}
