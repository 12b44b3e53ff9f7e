package sfp.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.OrderedPool;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Ranks;
import sfp.internal.pipeline.Source;
import sfp.internal.read.Entry;
import sfp.internal.read.Input;
import sfp.internal.read.Notes;
import sfp.internal.read.Verdict;

/**
 * The polytopes of files. The calling thread parses, and the workers check the records in chunks.
 * Before a failure to read is reported, all records above it are delivered.
 *
 * @param normalForms whether to pass on each polytope's normal form in its place
 * @param skipped if not null, invalid records are passed over, and it is told their number
 */
public record FileSource(List<Input> inputs, boolean normalForms, @Nullable LongConsumer skipped)
    implements Source {
  private static final long MAX_CHUNK = 1 << 16;

  @Override
  public void feed(Flow flow) {
    ReadMeter meter = new ReadMeter(inputs);
    if (meter.knowsShare()) {
      flow.measure(meter::share);
    }
    Chunker chunker = new Chunker(flow, meter);
    inputs.forEach(chunker::read);
    if (skipped != null) {
      skipped.accept(chunker.invalid.sum());
    }
  }

  @Override
  public boolean isInput() {
    return true;
  }

  @Override
  public List<Path> files() {
    return inputs.stream().flatMap(input -> Stream.ofNullable(input.file())).toList();
  }

  /** Adds a record to a batch, with its rank if that is needed. */
  static void add(Verdict record, boolean normalForms, Ranks ranks, Batch batch) {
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
    private final ReadMeter meter;
    private final Notes notes = new Notes();
    private final LongAdder invalid = new LongAdder();
    private List<Entry> chunk = new ArrayList<>();
    private long chunkSize;
    private long total;

    /** Whether a failure now would come from a worker or the sink, and not from the parser. */
    private boolean submitting;

    Chunker(Flow flow, ReadMeter meter) {
      this.flow = flow;
      this.meter = meter;
    }

    void read(Input input) {
      try {
        parse(input);
        submit(input);
        flow.drain();
      } finally {
        notes.tell(input.listener());
        input.skippedLines().accept(notes.takeSkippedLines());
      }
    }

    private void parse(Input input) {
      try {
        input.read(notes, meter::counting, entry -> collect(input, entry));
      } catch (SfpException failure) {
        if (!submitting) {
          submit(input);
          flow.drain();
        }
        throw failure;
      }
    }

    private void collect(Input input, Entry entry) {
      meter.countParsed();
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

    private void take(Verdict record, Batch batch) {
      if (skipped != null && record.polytope() == null) {
        invalid.increment();
        notes.add("invalid", record.place(), "skipped a record: " + record.problem());
      } else {
        add(record, normalForms, flow.ranks(), batch);
      }
      meter.countChecked();
    }

    private void submit(Input input) {
      List<Entry> entries = chunk;
      if (!entries.isEmpty()) {
        chunk = new ArrayList<>();
        submitting = true;
        flow.submit(
            batch -> entries.forEach(entry -> take(entry.check(input.options(), notes), batch)),
            chunkSize);
        submitting = false;
        chunkSize = 0;
      }
    }
  }
}
