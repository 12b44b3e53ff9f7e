package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the real PALP. Debian's build takes at most 64 facets, so whole lists stop at d=4. */
class PalpTest {
  private Program palp;
  private String fourfolds;

  @BeforeEach
  void find(@TempDir Path directory) {
    palp = Program.find("poly.x", "palp", directory);
    fourfolds = Cli.run("get", "4:1..124", "--format", "palp").ok();
  }

  @Test
  void findsOneNormalFormForEachFourfold() throws Exception {
    String normalForms = palp.run(fourfolds, "-fN");
    String[] matrices = normalForms.split("(?m)^.*Normal form.*\n");
    assertEquals(124, Arrays.stream(matrices).filter(m -> !m.isEmpty()).distinct().count());
    Program.assertIdentified(24, 147, normalForms);
  }

  @Test
  void itsOtherOutputIsIdentified() throws Exception {
    Program.assertIdentified(24, 147, palp.run(fourfolds, "-fgv"));
    Program.assertIdentified(24, 147, palp.run(fourfolds, "-fe"), "--dual");
  }

  @Test
  void dualisesOurDualsBack() throws Exception {
    String duals = Cli.run("get", "1..147", "--format", "palp", "--dual").ok();
    Program.assertIdentified(1, 147, palp.run(duals, "-fe"));
  }
}
