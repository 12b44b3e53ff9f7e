package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs sfp in this JVM. Arguments may be any objects, such as numbers and paths. */
public final class Cli {
  private Cli() {}

  /** What an invocation printed and returned. */
  public record Result(int code, String out, String err) {
    /** Asserts success and returns stdout. */
    public String ok() {
      assertEquals(0, code, err);
      return out;
    }

    /** Asserts an exit code, and a message for the user that holds each fragment. */
    public Result fails(int expected, String... fragments) {
      assertEquals(expected, code, err);
      assertFalse(err.contains("internal error") || err.contains("Exception"), err);
      for (String fragment : fragments) {
        assertTrue(err.contains(fragment), () -> "no '" + fragment + "' in: " + err);
      }
      return this;
    }
  }

  public static Result run(Object... args) {
    return pipe(new byte[0], args);
  }

  public static Result pipe(String stdin, Object... args) {
    return pipe(stdin.getBytes(UTF_8), args);
  }

  public static Result pipe(byte[] stdin, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(
            new ByteArrayInputStream(stdin), out, new PrintWriter(err), Streams.Terminal.NONE);
    int code = Main.execute(streams, words(args));
    return new Result(code, out.toString(UTF_8), err.toString());
  }

  static String[] words(Object... args) {
    return Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
  }
}
