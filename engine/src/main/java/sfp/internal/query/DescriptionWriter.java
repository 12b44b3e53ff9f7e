package sfp.internal.query;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import sfp.Polytope;
import sfp.internal.invariant.Facts;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Writes the {@link Description} of each polytope, with a blank line between them. */
public final class DescriptionWriter implements Sink<DescriptionWriter.Prepared> {
  private final OutputStream out;
  private String separator = "";

  /** Creates a writer that neither flushes nor closes the stream. */
  public DescriptionWriter(OutputStream out) {
    this.out = out;
  }

  @Override
  public Prepared newBatch() {
    return new Prepared();
  }

  @Override
  public boolean needsRanks() {
    return true;
  }

  @Override
  public void accept(Prepared batch, long base) throws IOException {
    for (Pending polytope : batch.polytopes) {
      String text = separator + Description.of(polytope.ranked(base));
      out.write(text.getBytes(StandardCharsets.US_ASCII));
      separator = "\n";
    }
  }

  /** Polytopes whose invariants are computed. */
  public static final class Prepared implements Batch {
    private final List<Pending> polytopes = new ArrayList<>();

    private Prepared() {}

    @Override
    public void add(Polytope polytope, long offset) {
      Facts facts = new Facts(polytope);
      Column.prepare(List.of(Column.values()), facts);
      polytopes.add(new Pending(facts, offset));
    }

    @Override
    public long bytes() {
      return 8L * Pending.BYTES * polytopes.size();
    }
  }
}
