package sfp.internal.closure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.SfpException;

class FormSetTest {
  private static final int SMALL_CHUNK = 1 << 14;

  @TempDir Path directory;

  private static byte[] form(Random random) {
    byte[] form = new byte[random.nextInt(200) == 0 ? 513 : 1 + random.nextInt(16)];
    for (int i = 0; i < form.length; i++) {
      form[i] = (byte) (random.nextInt(3) - 1);
    }
    return form;
  }

  @Test
  void behavesAsAMapThroughGrowthAndTheTemporaryFile() {
    Random random = new Random(1);
    Map<String, Long> numbers = new HashMap<>();
    List<byte[]> forms = new ArrayList<>();
    try (FormSet set = new FormSet(directory, SMALL_CHUNK)) {
      for (int i = 0; i < 100_000; i++) {
        byte[] form = form(random);
        Long before = numbers.putIfAbsent(Arrays.toString(form), (long) forms.size());
        assertEquals(before == null ? FormSet.ABSENT : before, set.add(form));
        if (before == null) {
          forms.add(form);
        }
      }
      assertEquals(forms.size(), set.size());
      List<byte[]> kept = new ArrayList<>();
      set.forEach(kept::add);
      assertArrayEquals(forms.toArray(), kept.toArray());
      for (int number = 0; number < forms.size(); number++) {
        assertEquals(number, set.find(forms.get(number)));
        byte[] other = form(random);
        assertEquals(numbers.getOrDefault(Arrays.toString(other), FormSet.ABSENT), set.find(other));
      }
    }
    assertEquals(List.of(), List.of(directory.toFile().list()));
  }

  @Test
  void onlyALargeSetNeedsItsDirectory() {
    Random random = new Random(1);
    try (FormSet set = new FormSet(directory.resolve("absent"), SMALL_CHUNK)) {
      while (set.size() < 1000) {
        set.add(form(random));
      }
      assertThrows(
          SfpException.class,
          () -> {
            while (set.size() < 100_000) {
              set.add(form(random));
            }
          });
    }
  }
}
