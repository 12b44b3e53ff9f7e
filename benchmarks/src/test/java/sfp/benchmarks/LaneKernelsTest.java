package sfp.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sfp.internal.search.LaneInputs;

class LaneKernelsTest {
  @Test
  void theVectorKernelsAgreeWithTheirPlainTwins() throws ReflectiveOperationException {
    LaneInputs inputs = new LaneInputs(8);
    Set<Object> answers = new HashSet<>();
    for (byte[] points :
        Stream.concat(inputs.lists().stream().limit(100), inputs.tableaux().stream()).toList()) {
      LaneKernels swar = LaneKernels.named("swar").of(points);
      LaneKernels vector = LaneKernels.named("vector").of(points);
      assertEquals(swar.scan(2), vector.scan(2));
      assertEquals(swar.climb(), vector.climb());
      answers.add(swar.climb());
      for (int lane = 1; lane <= 8; lane++) {
        assertEquals(swar.pivot(lane), vector.pivot(lane));
        answers.add(swar.pivot(lane));
      }
    }
    assertTrue(answers.containsAll(Set.of(true, false, 1, 2, 3)), answers.toString());
  }
}
