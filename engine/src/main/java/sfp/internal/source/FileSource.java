package sfp.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.OrderedPool;
import sfp.internal.format.Entry;
import sfp.internal.format.Verdict;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Ranks;
import sfp.internal.pipeline.Source;

/**
 * The polytopes of files. The calling thread parses, and the workers check the records in chunks.
 * Before a broken line is reported, all records above it are delivered.
 *
 * @param normalForms whether to pass on each polytope's normal form in its place
 */
public record FileSource(List<sfp.internal.format.Source> inputs, boolean normalForms)
    implements Source {
  private static final long MAX_CHUNK = 1 << 16;

  @Override
  public void feed(Flow flow) {
    inputs.forEach(new Chunker(flow)::read);
  }

  /** Returns those inputs that are files. */
  public List<Path> files() {
    return inputs.stream().flatMap(input -> Stream.ofNullable(input.file())).toList();
  }

  private void add(Verdict record, Ranks ranks, Batch batch) {
    SmoothFano checked = record.polytope();
    if (checked == null) {
      batch.addInvalid(record);
      return;
    }
    Optional<Polytope> polytope =
        normalForms ? Optional.of(checked.normalForm()) : checked.points().toPolytope();
    if (polytope.isEmpty()) {
      throw record
          .place()
          .error("a coordinate needs more than 32 bits; convert --normal-form gives small ones");
    }
    batch.add(Item.of(polytope.get(), ranks.lookUp(checked.normalForm())).readFrom(record));
  }

  private final class Chunker {
    private final Flow flow;
    private List<Entry> chunk = new ArrayList<>();
    private long chunkSize;
    private long total;

    /** Whether a failure now would come from a worker or the sink, and not from the parser. */
    private boolean submitting;

    Chunker(Flow flow) {
      this.flow = flow;
    }

    void read(sfp.internal.format.Source input) {
      try {
        input.read(entry -> collect(input, entry));
      } catch (SfpException failure) {
        if (!submitting) {
          submit(input);
          flow.drain();
        }
        throw failure;
      }
      submit(input);
    }

    private void collect(sfp.internal.format.Source input, Entry entry) {
      chunk.add(entry);
      chunkSize += entry.size();
      total += entry.size();
      // Chunks start small, so that even a few records are spread over the threads.
      long share =
          Math.min(total, OrderedPool.CAPACITY) / (4L * OrderedPool.useful(flow.threads()));
      if (chunkSize >= Math.min(MAX_CHUNK, share)) {
        submit(input);
      }
    }

    private void submit(sfp.internal.format.Source input) {
      List<Entry> entries = chunk;
      if (!entries.isEmpty()) {
        chunk = new ArrayList<>();
        submitting = true;
        flow.submit(
            batch -> entries.forEach(entry -> add(input.check(entry), flow.ranks(), batch)),
            chunkSize);
        submitting = false;
        chunkSize = 0;
      }
    }
  }
}
