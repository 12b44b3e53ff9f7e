package sfp.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import sfp.Format;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.search.Piece;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;
import sfp.internal.sink.Template;
import sfp.internal.sink.TextWriter;

/**
 * What one task of a real {@code classify} cost, with the tasks that it split into. Tasks split by
 * counted work, so this tree is the same at any thread count.
 *
 * @param nanos processor time for searching and formatting
 * @param pieceBytes the heap held by the pieces that it handed back
 * @param batchBytes the heap held by its output
 * @param textBytes the length of its output
 */
record Trace(long nanos, long pieceBytes, long batchBytes, long textBytes, List<Trace> rest) {
  private static final String HEADER = "sfp-trace 1";

  /** Runs the whole search on all cores. */
  static Trace record(int dimension) {
    ThreadLocal<Search> searches =
        ThreadLocal.withInitial(() -> new Search(Scope.of(dimension), null));
    ForkJoinPool pool = new ForkJoinPool();
    try {
      Recording root = new Recording(null, Piece.ROOT, ParallelSearch.quantum(dimension), searches);
      pool.invoke(root);
      return root.trace();
    } finally {
      pool.shutdown();
    }
  }

  long totalNanos() {
    return nanos + rest.stream().mapToLong(Trace::totalNanos).sum();
  }

  /** Stores one task a line, each before those that it split into. */
  void write(Path file) throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    list(lines);
    Files.write(file, lines);
  }

  private void list(List<String> lines) {
    lines.add(nanos + " " + pieceBytes + " " + batchBytes + " " + textBytes + " " + rest.size());
    rest.forEach(task -> task.list(lines));
  }

  static Trace read(Path file) throws IOException {
    Iterator<String> lines = Files.readAllLines(file).iterator();
    if (!lines.hasNext() || !lines.next().equals(HEADER)) {
      throw new IOException(file + " is no trace");
    }
    return parse(lines);
  }

  private static Trace parse(Iterator<String> lines) {
    long[] fields = Arrays.stream(lines.next().split(" ", -1)).mapToLong(Long::parseLong).toArray();
    List<Trace> rest = new ArrayList<>();
    while (rest.size() < fields[4]) {
      rest.add(parse(lines));
    }
    return new Trace(fields[0], fields[1], fields[2], fields[3], rest);
  }

  @SuppressWarnings("serial")
  private static final class Recording extends CountedCompleter<Void> {
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    private final long quantum;
    private final ThreadLocal<Search> searches;
    private Piece piece;
    private long nanos;
    private long pieceBytes;
    private long batchBytes;
    private long textBytes;
    private List<Recording> parts = List.of();

    Recording(@Nullable Recording parent, Piece piece, long quantum, ThreadLocal<Search> searches) {
      super(parent);
      this.piece = piece;
      this.quantum = quantum;
      this.searches = searches;
    }

    @Override
    public void compute() {
      Batch text = new TextWriter(Template.list(Format.LINES, false), new Counter()).newBatch();
      long started = CLOCK.getCurrentThreadCpuTime();
      List<Piece> pieces =
          searches
              .get()
              .run(piece, quantum, (count, polytope) -> text.add(Item.of(polytope.get(), 0)));
      nanos = CLOCK.getCurrentThreadCpuTime() - started;
      piece = Piece.ROOT;
      text.deliver();
      pieceBytes = pieces.stream().mapToLong(Piece::bytes).sum();
      batchBytes = text.bytes();
      parts = pieces.stream().map(part -> new Recording(this, part, quantum, searches)).toList();
      setPendingCount(parts.size());
      parts.forEach(Recording::fork);
      tryComplete();
    }

    Trace trace() {
      List<Trace> rest = parts.stream().map(Recording::trace).toList();
      return new Trace(nanos, pieceBytes, batchBytes, textBytes, rest);
    }

    private final class Counter extends OutputStream {
      @Override
      public void write(int value) {
        textBytes++;
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        textBytes += length;
      }
    }
  }
}
