package sfp.internal.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import sfp.SfpException;
import sfp.internal.format.Entry;
import sfp.internal.format.Source;
import sfp.internal.format.Verdict;
import sfp.internal.output.OrderedPool;

/**
 * Streams the records of files through worker threads, in chunks. The calling thread parses, and
 * gets the results in order. Before a broken line is reported, all records above it are passed on.
 */
public final class Records<R> {
  private static final long MAX_CHUNK = 1 << 16;

  private final OrderedPool<R, RuntimeException> pool;
  private final Function<Stream<Verdict>, R> work;
  private final int threads;
  private List<Entry> chunk = new ArrayList<>();
  private long chunkSize;
  private long total;

  /** Whether a failure now would come from a worker or the consumer, and not from the parser. */
  private boolean submitting;

  private Records(
      OrderedPool<R, RuntimeException> pool, Function<Stream<Verdict>, R> work, int threads) {
    this.pool = pool;
    this.work = work;
    this.threads = threads;
  }

  /** Applies {@code work} to each record, on the workers. */
  public static <T> void map(
      List<Source> sources, int threads, Function<Verdict, T> work, Consumer<T> results) {
    mapChunks(sources, threads, chunk -> chunk.map(work).toList(), list -> list.forEach(results));
  }

  /** Applies {@code work} to each chunk of consecutive records, on the workers. */
  static <R> void mapChunks(
      List<Source> sources, int threads, Function<Stream<Verdict>, R> work, Consumer<R> results) {
    try (OrderedPool<R, RuntimeException> pool = new OrderedPool<>(threads, results::accept)) {
      Records<R> records = new Records<>(pool, work, threads);
      sources.forEach(records::read);
      pool.drain();
    }
  }

  private void read(Source source) {
    try {
      source.read(entry -> add(source, entry));
    } catch (SfpException failure) {
      if (!submitting) {
        submit(source);
        pool.drain();
      }
      throw failure;
    }
    submit(source);
  }

  private void add(Source source, Entry entry) {
    chunk.add(entry);
    chunkSize += entry.size();
    total += entry.size();
    // Chunks start small, so that even a few records are spread over the threads.
    if (chunkSize >= Math.min(MAX_CHUNK, Math.min(total, OrderedPool.CAPACITY) / (4L * threads))) {
      submit(source);
    }
  }

  private void submit(Source source) {
    List<Entry> entries = chunk;
    if (!entries.isEmpty()) {
      chunk = new ArrayList<>();
      submitting = true;
      pool.submit(() -> work.apply(entries.stream().map(entry -> check(source, entry))), chunkSize);
      submitting = false;
      chunkSize = 0;
    }
  }

  private static Verdict check(Source source, Entry entry) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    return source.check(entry);
  }
}
