package sfp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import sfp.internal.lattice.Defect;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Source;

/**
 * Reads and writes lists of smooth Fano polytopes.
 *
 * @deprecated read with {@link PolytopeInput}, and write with {@link Query#write}
 */
@Deprecated
public final class PolytopeFiles {
  private PolytopeFiles() {}

  /**
   * Passes on each polytope of a file in any format, in its own basis and order.
   *
   * @throws SfpException if the file is unreadable or broken, or a record is not smooth Fano
   * @deprecated use {@link PolytopeInput#forEach}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public static void forEach(Path file, Consumer<Polytope> action) {
    PolytopeInput.of(file).forEach(action);
  }

  /**
   * Writes smooth Fano polytopes, or their duals, and leaves the stream open.
   *
   * @throws SfpException if duals or cones are needed of a polytope that is not smooth Fano
   * @deprecated use {@link Query#write} on {@link Query#of(Iterable...)}
   */
  @Deprecated
  public static void write(
      Iterable<Polytope> polytopes, Format format, boolean dual, OutputStream out)
      throws IOException {
    Source source = flow -> polytopes.forEach(polytope -> flow.pass(Item.of(polytope, 0)));
    try {
      new Pipeline(source, Control.standard()).write(Layout.of(format, dual).writer(out));
    } catch (Defect defect) {
      throw new SfpException(String.valueOf(defect.getMessage()));
    }
  }
}
