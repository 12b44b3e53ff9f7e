package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sfp.internal.OrderedPool;
import sfp.internal.lattice.Packed;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.sink.Callback;

/**
 * Appends checkpoints to a locked run directory. Its sink stores polytopes, which become part of
 * the run with the next {@link #checkpoint}. Blocks are compressed on other threads.
 */
final class Journal implements Closeable {
  private static final int BLOCK_POLYTOPES = 1 << 13;

  /** The newest file may be torn, so the one before it is kept to fall back on. */
  private static final int ALWAYS_KEPT = 2;

  private final RunDirectory directory;
  private final OrderedPool<Frame, RuntimeException> compressor;

  /** The checkpoints that have not yet been considered for removal, oldest first. */
  private final List<RunDirectory.StoredFile> recent;

  private long number;
  private Block block = new Block();
  private CheckpointFile.@Nullable Writer writer;

  Journal(RunDirectory directory, int threads) {
    this.directory = directory;
    this.recent = new ArrayList<>(directory.files());
    this.number = directory.nextNumber();
    this.compressor = new OrderedPool<>(threads, this::write);
  }

  Sink sink() {
    return new Callback<>(
        Needs.PLACES,
        Item.BYTES,
        item -> Map.entry(item, Packed.pack(item.polytope())),
        null,
        packed -> append(packed.getValue(), packed.getKey().place()));
  }

  private void append(byte[] packed, long place) {
    block.append(packed, place);
    if (block.size() >= BLOCK_POLYTOPES) {
      endBlock();
    }
  }

  /** Puts the state and all polytopes accepted so far on the disk. */
  void checkpoint(Checkpoint state) {
    endBlock();
    compressor.drain();
    try (CheckpointFile.Writer file = writer()) {
      writer = null;
      file.commit(state);
      recent.add(new RunDirectory.StoredFile(directory.file(number++), file.polytopes()));
      while (recent.size() > ALWAYS_KEPT) {
        RunDirectory.StoredFile old = recent.remove(0);
        if (old.polytopes() == 0) {
          Files.deleteIfExists(old.file());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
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

  private void endBlock() {
    if (block.size() > 0) {
      compressor.submit(block::encode, block.bytes() / 16);
      block = new Block();
    }
  }

  private void write(Frame frame) {
    try {
      writer().write(frame);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CheckpointFile.Writer writer() throws IOException {
    if (writer == null) {
      writer = new CheckpointFile.Writer(directory.file(number));
    }
    return writer;
  }
}
