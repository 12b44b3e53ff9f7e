package sfp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
  @TempDir Path directory;

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  private static void write(Path path, String text) throws IOException {
    try (Output out = Output.to(path, 1)) {
      out.write(text.getBytes(UTF_8));
      out.commit();
    }
  }

  @Test
  void anEarlierFileStaysUntilTheCommit() throws IOException {
    Path file = Files.writeString(directory.resolve("list"), "old");
    try (Output out = Output.to(file, 1)) {
      out.write("new".getBytes(UTF_8));
      out.flush();
      assertEquals("old", Files.readString(file));
    }
    assertEquals("old", Files.readString(file));
    assertEquals(List.of(file), files());
    write(file, "new");
    assertEquals("new", Files.readString(file));
    assertEquals(List.of(file), files());
  }

  @Test
  void linksAndPermissionsSurvive() throws IOException {
    Path file = Files.writeString(directory.resolve("list"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("list"));
    write(link, "new");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void theLongestNameWorksAndALongerOneFailsAtOnce() throws IOException {
    write(directory.resolve("a".repeat(255)), "text");
    assertThrows(IOException.class, () -> Output.to(directory.resolve("a".repeat(256)), 1));
    assertEquals(1, files().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 1 << 19, 3_000_000})
  void gzipIsTheSameAtAnyThreadCount(int length) throws IOException {
    byte[] data = new byte[length];
    Random random = new Random(length);
    for (int i = 0; i < length; i++) {
      data[i] = (byte) random.nextInt(3);
    }
    for (int threads : new int[] {1, 5}) {
      try (Output out = Output.to(directory.resolve(threads + ".gz"), threads)) {
        for (int done = 0; done < length; ) {
          int part = Math.min(length - done, random.nextInt(200_000));
          out.write(data, done, part);
          out.flush();
          done += part;
        }
        out.commit();
      }
    }
    assertEquals(-1, Files.mismatch(directory.resolve("1.gz"), directory.resolve("5.gz")));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(directory.resolve("5.gz")))) {
      assertArrayEquals(data, in.readAllBytes());
    }
  }

  @Test
  void aFileThatIsSyncedWhileItGrowsIsWhole() throws IOException {
    byte[] data = new byte[20 << 20];
    new Random(1).nextBytes(data);
    try (Output out = Output.to(directory.resolve("list"), 1)) {
      for (int done = 0; done < data.length; done += 1 << 20) {
        out.write(data, done, 1 << 20);
      }
      out.commit();
    }
    assertArrayEquals(data, Files.readAllBytes(directory.resolve("list")));
  }

  @Test
  void aFullDeviceIsNamedAndNotReplaced() {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "no /dev/full");
    IOException failure = assertThrows(IOException.class, () -> write(full, "text"));
    assertTrue(failure.getMessage().startsWith("cannot write /dev/full: "), failure.getMessage());
    assertFalse(Files.isRegularFile(full));
  }
}
