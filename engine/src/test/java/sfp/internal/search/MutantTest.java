package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * The two questions that {@code scripts/mutate} asks of each mutant of the search: whether it gives
 * a wrong list, and if so whether checked mode stops it. A mutant that crashes gives no list.
 */
class MutantTest {
  /** Hashes of the lists of d = 2 to 6, which {@code PublishedListsTest} ties to the database. */
  private static final long[] HASHES = {
    -751398445487841L,
    -8427357008064167919L,
    -6462675144668351685L,
    8657333181843018636L,
    -469243610196707932L
  };

  private static final int RANK_THREE = 8;

  /** Returns a hash of those polytopes with this many vertices, or of all for 0. */
  private static long hash(Scope scope, boolean checked, int vertices) {
    long[] hash = {0};
    new Search(scope, null, checked)
        .run(
            Piece.ROOT,
            Long.MAX_VALUE,
            (count, polytope) -> {
              if (vertices == 0 || count == vertices) {
                hash[0] = 31 * hash[0] + polytope.get().hashCode();
              }
            });
    return hash[0];
  }

  private static Optional<Scope> firstWrongList() {
    try {
      for (int d = 2; d <= 6; d++) {
        if (hash(Scope.of(d), false, 0) != HASHES[d - 2]) {
          return Optional.of(Scope.of(d));
        }
      }
      Scope plain = Scope.of(5).withRules(Set.of());
      if (hash(plain, false, 0) != HASHES[3]) {
        return Optional.of(plain);
      }
      return Optional.of(Scope.of(5).withVertices(RANK_THREE, RANK_THREE))
          .filter(few -> hash(few, false, 0) != hash(Scope.of(5), false, RANK_THREE));
    } catch (RuntimeException | VirtualMachineError crash) {
      return Optional.empty();
    }
  }

  @Test
  void givesNoWrongList() {
    assertEquals(Optional.empty(), firstWrongList());
  }

  @Test
  void checkedModeStopsAWrongList() {
    firstWrongList()
        .ifPresent(
            scope -> {
              Exception stop = assertThrows(RuntimeException.class, () -> hash(scope, true, 0));
              assertTrue(stop.getMessage().startsWith("checked mode"), stop::getMessage);
            });
  }
}
