package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.internal.output.OrderedPool;
import sfp.internal.pipeline.Sink;

/**
 * Appends checkpoints to a locked run directory. As a sink it stores polytopes, which become part
 * of the run with the next {@link #checkpoint}. Blocks are joined and compressed off the feeding
 * thread.
 */
final class Journal implements Sink<Block>, Closeable {
  private static final int BLOCK_POLYTOPES = 1 << 13;

  /** The newest file may be torn, so the one before it is kept to fall back on. */
  private static final int ALWAYS_KEPT = 2;

  private final RunDirectory directory;
  private final long origin;
  private final OrderedPool<Frame, IOException> compressor;

  /** The checkpoints that have not yet been considered for removal, oldest first. */
  private final List<RunDirectory.Entry> recent;

  private long number;
  private List<Accepted> accepted = new ArrayList<>();
  private int polytopes;
  private long bytes;
  private CheckpointFile.@Nullable Writer writer;

  /** A batch, and what to add to its places. */
  private record Accepted(Block batch, long shift) {}

  /** Creates a journal that stores ranks less {@code origin}, the rank before the shard's first. */
  Journal(RunDirectory directory, long origin, int threads) {
    this.directory = directory;
    this.origin = origin;
    this.recent = new ArrayList<>(directory.files());
    this.number = directory.nextNumber();
    this.compressor = new OrderedPool<>(threads, frame -> writer().write(frame));
  }

  @Override
  public Block newBatch() {
    return new Block();
  }

  @Override
  public void accept(Block batch, long base) throws IOException {
    if (batch.size() > 0) {
      accepted.add(new Accepted(batch, base - origin));
      polytopes += batch.size();
      bytes += batch.bytes();
    }
    if (polytopes >= BLOCK_POLYTOPES) {
      endBlock();
    }
  }

  /** Puts the state and all polytopes accepted so far on the disk. */
  void checkpoint(Checkpoint state) throws IOException {
    endBlock();
    compressor.drain();
    try (CheckpointFile.Writer file = writer()) {
      writer = null;
      file.commit(state);
      recent.add(new RunDirectory.Entry(directory.file(number++), file.polytopes()));
    }
    while (recent.size() > ALWAYS_KEPT) {
      RunDirectory.Entry old = recent.remove(0);
      if (old.polytopes() == 0) {
        Files.deleteIfExists(old.file());
      }
    }
  }

  /** Drops what came after the last checkpoint. */
  @Override
  public void close() throws IOException {
    compressor.close();
    if (writer != null) {
      writer.close();
    }
  }

  private void endBlock() throws IOException {
    if (polytopes > 0) {
      List<Accepted> batches = accepted;
      compressor.submit(() -> encode(batches), bytes / 16);
      accepted = new ArrayList<>();
      polytopes = 0;
      bytes = 0;
    }
  }

  private static Frame encode(List<Accepted> batches) throws IOException {
    Block block = new Block();
    batches.forEach(part -> block.addAll(part.batch, part.shift));
    return block.encode();
  }

  private CheckpointFile.Writer writer() throws IOException {
    if (writer == null) {
      writer = new CheckpointFile.Writer(directory.file(number));
    }
    return writer;
  }
}
