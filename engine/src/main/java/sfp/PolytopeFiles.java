package sfp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import sfp.internal.format.ListWriter;
import sfp.internal.pipeline.Batch;

/** Reads and writes lists of smooth Fano polytopes. {@link PolytopeInput} has more options. */
public final class PolytopeFiles {
  private PolytopeFiles() {}

  /**
   * Passes on each polytope of a file in any format, in its own basis and order.
   *
   * @throws SfpException if the file is unreadable or broken, or a record is not smooth Fano
   */
  public static void forEach(Path file, Consumer<Polytope> action) {
    PolytopeInput.of(file).forEach(action);
  }

  /**
   * Writes smooth Fano polytopes, or their duals, and leaves the stream open.
   *
   * @throws SfpException if duals or cones are needed of a polytope that is not smooth Fano
   */
  public static void write(
      Iterable<Polytope> polytopes, Format format, boolean dual, OutputStream out)
      throws IOException {
    ListWriter writer = new ListWriter(format, dual, out);
    for (Polytope polytope : polytopes) {
      ListWriter.Text batch = writer.newBatch();
      batch.add(polytope, Batch.NO_RANK);
      writer.accept(batch, 0);
    }
    writer.finish();
  }
}
