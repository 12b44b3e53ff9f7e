package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the real Normaliz, which takes one polytope a file. */
class NormalizTest {
  @TempDir Path directory;

  private String reports(Object... arguments) throws Exception {
    Program normaliz = Program.find("normaliz", "normaliz", directory);
    StringBuilder reports = new StringBuilder();
    for (String input : Cli.run(arguments).ok().split("(?=amb_space)")) {
      Files.writeString(directory.resolve("p.in"), input);
      normaliz.run("", "-x=1", "p.in");
      reports.append(Files.readString(directory.resolve("p.out")));
    }
    return reports.toString();
  }

  @Test
  void itsReportsOnOurFilesAreIdentified() throws Exception {
    Program.assertIdentified(1, 147, reports("get", "1..147", "--format", "normaliz"));
  }

  @Test
  void theVolumeOfADualIsTheDegree() throws Exception {
    String report = reports("get", "P3", "--format", "normaliz", "--dual");
    assertTrue(report.contains("multiplicity = 64\n"), report);
    Program.assertIdentified(23, 23, report, "--dual");
  }
}
