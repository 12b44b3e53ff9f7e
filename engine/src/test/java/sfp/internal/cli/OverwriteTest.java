package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Format;
import sfp.Output;
import sfp.PolytopeInput;

/** An output never destroys what a command or a program reads. */
class OverwriteTest {
  private static final String PLANE = "[[1,0],[0,1],[-1,-1]]\n";

  @TempDir Path directory;
  private Path input;

  @BeforeEach
  void writeInput() throws IOException {
    input = Files.writeString(directory.resolve("in"), PLANE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"identify", "convert", "describe", "draw"})
  void anInputIsRefusedUnderAnyName(String command) throws IOException {
    Path other = Files.writeString(directory.resolve("other"), PLANE);
    for (Path name :
        List.of(
            input,
            Files.createDirectory(directory.resolve("sub")).resolve("../in"),
            Files.createSymbolicLink(directory.resolve("here"), directory).resolve("in"),
            Files.createSymbolicLink(directory.resolve("soft"), Path.of("in")),
            Files.createLink(directory.resolve("hard"), input))) {
      Cli.run(command, other, input, "-o", name).fails(1, "is also the input");
      Cli.run(command, name, "-o", input).fails(1, "is also the input");
    }
    assertEquals(PLANE, Files.readString(input));
    Cli.run(command, input, "-o", other).ok();
  }

  @Test
  void theFilesOfARunAreRefused() throws IOException {
    Path run = directory.resolve("run");
    String list = Cli.run("classify", 3, "--run-dir", run, "-o", "-").ok();
    Path future = run.resolve("checkpoint-000009");
    for (Path name :
        List.of(
            run.resolve("lock"),
            run.resolve("checkpoint-000001"),
            future,
            Files.createSymbolicLink(directory.resolve("soft"), future))) {
      Cli.run("merge", run, "-o", name).fails(1, "run directory's own file");
      Cli.run("classify", 3, "--run-dir", run, "-o", name).fails(1, "run directory's own file");
      Cli.run("count", 2, "-o", name).fails(1, "run directory's own file");
      assertThrows(IOException.class, () -> Output.to(name, 1));
    }
    assertFalse(Files.exists(future));
    Cli.run("merge", run, "-o", run.resolve("list")).ok();
    assertEquals(list, Files.readString(run.resolve("list")));
    Cli.run("count", 2, "-o", directory.resolve("lock")).ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "# nothing\n"})
  void anEmptyInputReplacesNothing(String text) throws IOException {
    Cli.pipe(text, "convert", "-", "-o", input).fails(1, "no polytope");
    Cli.pipe(text, "convert", "-", "--format", "sage", "-o", input).fails(1, "no polytope");
    Cli.pipe(text, "identify", "-o", input).fails(1, "no polytope");
    Cli.pipe(text, "describe", "-", "-o", input).fails(1, "no polytope");
    assertEquals(PLANE, Files.readString(input));
  }

  @Test
  void anEmptyResultMayStillBeWritten() throws IOException {
    Path fresh = directory.resolve("fresh");
    Cli.pipe("", "convert", "-", "-o", fresh).ok();
    assertEquals("", Files.readString(fresh));
    Cli.pipe(PLANE, "convert", "-", "--where", "degree < 0", "-o", input).ok();
    assertEquals("", Files.readString(input));
  }

  @Test
  void theLibraryRefusesBothToo() throws IOException {
    Path empty = Files.createFile(directory.resolve("empty"));
    try (Output out = Output.to(input, 1)) {
      assertThrows(
          IOException.class, () -> PolytopeInput.of(input).convert(Format.PALP, false, out));
    }
    try (Output out = Output.to(input, 1)) {
      PolytopeInput.of(empty).convert(Format.PALP, false, out);
      assertThrows(IOException.class, out::commit);
    }
    assertEquals(PLANE, Files.readString(input));
  }
}
