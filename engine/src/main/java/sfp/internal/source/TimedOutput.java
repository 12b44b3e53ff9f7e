package sfp.internal.source;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import sfp.Polytope;
import sfp.internal.parallel.TaskOutput;

/**
 * Measures the processor time of one task and of its delivery. The task's worker makes the output
 * just before the search, and asks for its {@link #bytes} just after.
 */
final class TimedOutput implements TaskOutput {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final TaskOutput output;
  private final LongConsumer clock;
  private final long started = now();
  private long spent;

  TimedOutput(TaskOutput output, LongConsumer clock) {
    this.output = output;
    this.clock = clock;
  }

  private static long now() {
    long nanos = THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
    return nanos < 0 ? System.nanoTime() : nanos;
  }

  @Override
  public void found(int vertexCount, Supplier<Polytope> polytope) {
    output.found(vertexCount, polytope);
  }

  @Override
  public long bytes() {
    spent = now() - started;
    return output.bytes();
  }

  @Override
  public void deliver(long before) {
    long start = now();
    output.deliver(before);
    clock.accept(spent + now() - start);
  }
}
