package sfp.internal.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs small commands, so that the launcher can archive the classes that sfp usually loads. */
public final class ClassPreloader {
  private static final List<String> COMMANDS =
      List.of(
          "classify 4",
          "classify 3 --shard 1/2 --columns rank,degree --where n_vertices>4",
          "count 4",
          "get 30",
          "identify",
          "describe 7",
          "--help");

  private ClassPreloader() {}

  /** Prints nothing and writes no file. */
  public static void main(String[] args) {
    byte[] triangle = "[[1,0],[0,1],[-1,-1]]\n".getBytes(StandardCharsets.UTF_8);
    for (String command : COMMANDS) {
      Streams streams =
          new Streams(
              new ByteArrayInputStream(triangle),
              OutputStream.nullOutputStream(),
              new PrintWriter(Writer.nullWriter()),
              Streams.Terminal.NONE);
      Main.execute(streams, command.split(" "));
    }
  }
}
