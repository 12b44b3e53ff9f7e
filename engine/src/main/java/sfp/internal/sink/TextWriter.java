package sfp.internal.sink;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import sfp.internal.output.AsciiBuffer;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;

/** Writes a list as text, and leaves the stream open. The workers format the records. */
public final class TextWriter implements Sink {
  private final Template template;
  private final OutputStream out;
  private boolean started;

  /** Creates a writer that writes nothing yet. */
  public TextWriter(Template template, OutputStream out) {
    this.template = template;
    this.out = out;
  }

  @Override
  public Needs needs() {
    return template.needs();
  }

  @Override
  public Batch newBatch() {
    AsciiBuffer records = new AsciiBuffer();
    return new Batch() {
      @Override
      public void add(Item item) {
        template.record().accept(item, records.append(template.separator()));
      }

      @Override
      public long bytes() {
        return records.capacity() + (long) Item.BYTES * records.gapCount();
      }

      @Override
      public void deliver() {
        write(records, started ? 0 : template.separator().length());
      }
    };
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void finish() {
    write(new AsciiBuffer().append(template.footer()), 0);
  }

  private void write(AsciiBuffer text, int skipped) {
    try {
      if (!started) {
        started = true;
        new AsciiBuffer().append(template.header()).writeTo(out, 0);
      }
      text.writeTo(out, skipped);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
