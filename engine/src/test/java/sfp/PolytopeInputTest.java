package sfp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.internal.lattice.Samples;

class PolytopeInputTest {
  private static PolytopeInput input(String text) {
    return PolytopeInput.of("list", new ByteArrayInputStream(text.getBytes(UTF_8))).threads(3);
  }

  @Test
  void readsAFileInOrder(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("d5.txt"), Samples.lines(Samples.list(5)));
    List<Polytope> read = new ArrayList<>();
    PolytopeFiles.forEach(file, read::add);
    assertEquals(Samples.list(5), read);
  }

  @Test
  void convertsAndIdentifiesDuals() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertEquals(18, input(Samples.lines(Samples.list(3))).convert(Format.PALP, true, out));
    List<Long> ids = new ArrayList<>();
    input(out.toString(UTF_8))
        .as(InputFormat.PALP)
        .asDuals()
        .identify(found -> ids.add(found.id().orElseThrow().grdbId().orElseThrow()));
    assertEquals(LongStream.rangeClosed(6, 23).boxed().toList(), ids);
  }

  @Test
  void verifies() {
    List<Polytope> list = new ArrayList<>(Samples.list(3).subList(2, 18));
    list.add(list.get(0));
    List<String> faults = new ArrayList<>();
    Verification found = input(Samples.lines(list)).verify(true, faults::add);
    Verification.Gap gap = new Verification.Gap(new PolytopeId(3, 1), new PolytopeId(3, 2));
    assertEquals(
        new Verification(
            17, List.of(3), 0, 1, List.of(gap), OptionalLong.empty(), OptionalLong.of(17)),
        found);
    assertFalse(found.passed());
    assertEquals(
        List.of("list, line 17: record 17 is isomorphic to record 1: GRDB 8 (3:3) appears twice"),
        faults);
  }

  @Test
  void aFailingCallbackLeavesNoThread() {
    PolytopeInput input = input(Samples.lines(Samples.list(5)));
    assertThrows(
        ArithmeticException.class,
        () ->
            input.forEach(
                polytope -> {
                  throw new ArithmeticException();
                }));
    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(t -> t.getName().equals("sfp-pool")));
  }
}
