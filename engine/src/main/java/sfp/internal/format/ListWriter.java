package sfp.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import sfp.Format;
import sfp.Polytope;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Writes a list of smooth Fano polytopes, or their duals. The batches do all the formatting. */
public final class ListWriter implements Sink<ListWriter.Text> {
  private final Layout layout;
  private final boolean dual;
  private final OutputStream out;
  private boolean started;

  /** Creates a writer that writes nothing yet, and never flushes or closes the stream. */
  public ListWriter(Format format, boolean dual, OutputStream out) {
    this.layout = Layout.of(format, dual);
    this.dual = dual;
    this.out = out;
  }

  @Override
  public Text newBatch() {
    return new Text();
  }

  @Override
  public void accept(Text batch, long base) throws IOException {
    if (!batch.buffer.isEmpty()) {
      int skipped = started ? 0 : layout.separator().length();
      start();
      batch.buffer.writeTo(out, skipped);
    }
  }

  @Override
  public void finish() throws IOException {
    start();
    out.write(layout.footer().getBytes(StandardCharsets.US_ASCII));
  }

  private void start() throws IOException {
    if (!started) {
      started = true;
      out.write(layout.header().getBytes(StandardCharsets.US_ASCII));
    }
  }

  /** Formatted records, each after a separator. */
  public final class Text implements Batch {
    private final AsciiBuffer buffer = new AsciiBuffer();

    private Text() {}

    @Override
    public void add(Polytope polytope, long offset) {
      buffer.append(layout.separator());
      layout.record().accept(dual ? SmoothFano.of(polytope).dual() : polytope, buffer);
    }

    @Override
    public long bytes() {
      return buffer.capacity();
    }
  }
}
