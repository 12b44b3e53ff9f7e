package sfp.internal.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import sfp.Progress;
import sfp.internal.Interrupts;

/**
 * A list that is ready to flow: the one place where a source, a selection and a sink are joined.
 *
 * <p>The source's workers run the selection and fill the sink's batches. The calling thread
 * delivers those in order, and tells the listener. No thread outlives a call, and an interrupt ends
 * it with a {@link CancellationException}.
 */
public record Pipeline(Source source, Selection selection, Control control) {
  /** Creates the pipeline of a whole source. */
  public Pipeline(Source source, Control control) {
    this(source, Selection.ALL, control);
  }

  /** Returns this pipeline with another listener. */
  public Pipeline withListener(Consumer<? super Progress> listener) {
    return new Pipeline(source, selection, control.withListener(listener));
  }

  /** Feeds the list to a sink and finishes it. Returns how many polytopes the sink got. */
  public long into(Sink sink) {
    return resume(sink, 0, 0).selected();
  }

  /** The same for the rest of a list, with the counts of the {@link Progress} made before. */
  public Progress resume(Sink sink, long examined, long selected) {
    try (Flow flow = new Flow(new Selector(selection, sink, examined, selected), control)) {
      source.feed(flow);
      return flow.finish();
    } catch (UncheckedIOException e) {
      // An interrupt closes the file that is being written, which is no fault of the file.
      Interrupts.check();
      throw e;
    }
  }

  /** Feeds the whole list, for a caller that declares the failure to write. */
  public Progress write(Sink sink) throws IOException {
    try {
      return resume(sink, 0, 0);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
