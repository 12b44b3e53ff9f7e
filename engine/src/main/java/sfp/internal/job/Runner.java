package sfp.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.Progress;
import sfp.internal.Interrupts;
import sfp.internal.OrderedPool;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunLock;
import sfp.internal.sink.Totals;

/**
 * Works through the shards of a job, once.
 *
 * <p>While there are more shards than threads, each thread has a {@link Lane} of its own. Then no
 * core waits for the start or the end of a shard, or for another's output. Towards the end, the
 * threads of a lane that ends go to those that remain, so a heavy shard gets all of them.
 *
 * <p>A shard belongs to whoever holds the lock of its directory. One that another process holds is
 * tried again later, and is then found finished or taken over.
 *
 * <p>Lanes hand all they have to say to the calling thread, which alone touches the {@link Books}
 * and the listeners.
 */
public final class Runner {
  private static final long TICK = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long RETRY = TimeUnit.MILLISECONDS.toNanos(500);

  private final Thread caller = Thread.currentThread();
  private final Queue<Runnable> events = new ConcurrentLinkedQueue<>();
  private final JobSpec job;
  private final Plan plan;
  private final Books books;
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private final List<Integer> elsewhere = new ArrayList<>();
  private final Map<Lane, Thread> lanes = new LinkedHashMap<>();
  private final Set<String> noted = new HashSet<>();
  private int idleThreads;
  private int started;
  private int searched;
  private @Nullable Throwable failure;
  private volatile boolean stopped;
  private volatile boolean late;

  /**
   * A shard that is not done.
   *
   * @param running whether a process is at work on it
   */
  public record Pending(int shard, boolean running, long steps) {}

  /** Reads the job's files, and refuses them unless they are sound and this job's. */
  public Runner(JobSpec job) {
    this.job = job;
    plan = new Plan(job);
    books = new Books(plan);
    idleThreads = threads();
  }

  /** Returns how many threads search. */
  public int threads() {
    return OrderedPool.useful(job.control.threads());
  }

  public int shardCount() {
    return plan.count;
  }

  public int chosenCount() {
    return plan.chosen.size();
  }

  public int doneCount() {
    return books.doneCount();
  }

  /**
   * Returns how many of the shards that are done were searched by this runner, at least in part.
   */
  public int searchedCount() {
    return searched;
  }

  /** Returns, in words, the shards that differ from the ledger that is repeated. */
  public List<String> differences() {
    return books.differences();
  }

  /** Returns whether the ledger that is repeated has this job's questions, and so its answers. */
  public boolean comparesAnswers() {
    return plan.original != null
        && job.asked.asks()
        && plan.original.finished().get(0).asksTheSame(job.asked);
  }

  /** Returns the totals of the shards that are done. */
  public Totals totals() {
    return books.totals();
  }

  /** Returns the directories of the chosen shards. */
  public List<Path> directories() {
    JobDirectory directory = plan.directory;
    return directory == null ? List.of() : plan.chosen.stream().map(directory::of).toList();
  }

  /** Returns the chosen shards that are not done, in the order of work. */
  public List<Pending> pending() {
    List<Pending> pending = new ArrayList<>();
    for (int shard : plan.chosen) {
      if (!books.isDone(shard)) {
        Row begun = books.begun(shard);
        pending.add(
            new Pending(shard, isHeld(shard), begun == null ? 0 : begun.state().effort().steps()));
      }
    }
    return pending;
  }

  /** Returns the estimated part of the chosen shards' work that is done. */
  public double share() {
    double done = 0;
    for (int shard : plan.chosen) {
      Row begun = books.begun(shard);
      done += books.isDone(shard) ? 1 : begun == null ? 0 : begun.state().share();
    }
    return done / chosenCount();
  }

  private boolean isHeld(int shard) {
    return plan.directory != null && RunLock.isHeld(plan.directory.of(shard));
  }

  /** Works until all chosen shards are done, or a limit is reached, or {@code stop} says so. */
  public void run(Duration interval, Duration limit, BooleanSupplier stop) throws IOException {
    plan.chosen.stream().filter(shard -> !books.isDone(shard)).forEach(waiting::add);
    try (books;
        Scratch scratch = new Scratch()) {
      books.open();
      try {
        dispatch(interval, limit, stop, scratch);
      } finally {
        stopped = true;
        awaitLanes();
      }
      Interrupts.check();
      books.write();
    }
    if (failure instanceof IOException cause) {
      throw cause;
    } else if (failure instanceof RuntimeException cause) {
      throw cause;
    } else if (failure instanceof Error cause) {
      throw cause;
    }
    report();
  }

  private void dispatch(Duration interval, Duration limit, BooleanSupplier stop, Scratch scratch)
      throws IOException {
    long begun = System.nanoTime();
    long reported = begun - TICK;
    long retried = begun;
    while (true) {
      Interrupts.check();
      long now = System.nanoTime();
      stopped = failure != null || stopped || stop.getAsBoolean();
      if (now - retried >= RETRY) {
        retried = now;
        waiting.addAll(elsewhere);
        elsewhere.clear();
      }
      startLanes(interval, scratch);
      late = Duration.ofNanos(now - begun).compareTo(limit) >= 0;
      // A process that was given its shards by number leaves those of others to them.
      boolean awaitsOthers = !elsewhere.isEmpty() && job.only.isEmpty();
      if (lanes.isEmpty() && !(mayStart() && (awaitsOthers || !waiting.isEmpty()))) {
        return;
      }
      if (lanes.isEmpty() && waiting.isEmpty() && noted.add("waiting")) {
        job.notes.accept("waiting for other processes, which hold the last shards");
      }
      if (now - reported >= TICK) {
        reported = now;
        report();
      }
      if (events.isEmpty()) {
        if (stopped) {
          // A worker may take a while to leave its node, and the checkpoints must not wait for it.
          books.write();
        } else {
          books.writeIfDue();
        }
        LockSupport.parkNanos(this, TICK);
      }
      for (Runnable event = events.poll(); event != null; event = events.poll()) {
        event.run();
      }
    }
  }

  private boolean mayStart() {
    return !stopped && !late && started < job.limit;
  }

  private void startLanes(Duration interval, Scratch scratch) {
    while (idleThreads > 0 && mayStart() && !waiting.isEmpty()) {
      int rest = Math.min(waiting.size(), job.limit - started);
      int shard = waiting.remove();
      if (books.isDone(shard)) {
        continue;
      } else if (isHeld(shard)) {
        elsewhere.add(shard);
        continue;
      }
      Lane lane = new Lane(this, plan, books, shard, Math.max(1, idleThreads / rest), interval);
      Thread thread = new Thread(() -> work(lane, scratch), "sfp-lane");
      thread.start();
      lanes.put(lane, thread);
      idleThreads -= lane.threads.get();
      started++;
    }
    // Each gift costs a restart, so a lane takes only one that doubles it, unless it is the last.
    for (Lane lane : lanes.keySet()) {
      int gift = lanes.size() == 1 ? idleThreads : lane.threads.get();
      if (gift <= idleThreads) {
        idleThreads -= gift;
        lane.threads.addAndGet(gift);
      }
    }
  }

  private void work(Lane lane, Scratch scratch) {
    Runnable outcome;
    try {
      Row row = lane.compute(scratch);
      outcome =
          () -> {
            if (row != null) {
              books.add(row);
              searched += lane.searched ? 1 : 0;
            }
          };
    } catch (RunLock.InUse taken) {
      outcome =
          () -> {
            elsewhere.add(lane.shard);
            started--;
          };
    } catch (IOException | RuntimeException | Error cause) {
      outcome = () -> failure = failure == null ? cause : failure;
    }
    post(outcome);
    post(
        () -> {
          join(lanes.remove(lane));
          idleThreads += lane.threads.get();
        });
  }

  /** Leaves no thread behind. An interrupt of the caller is passed on to the lanes. */
  private void awaitLanes() {
    if (caller.isInterrupted()) {
      lanes.values().forEach(Thread::interrupt);
    }
    lanes.values().forEach(Runner::join);
  }

  private static void join(@Nullable Thread thread) {
    boolean interrupted = Thread.interrupted();
    while (thread != null && thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void report() {
    Consumer<? super Progress> listener = job.control.listener();
    if (listener != null) {
      long found = books.polytopes();
      double done = books.doneCount();
      for (Lane lane : lanes.keySet()) {
        if (!books.isDone(lane.shard)) {
          found += lane.progress.selected();
          done += lane.progress.share().orElse(0);
        }
      }
      listener.accept(new Progress(found, found, OptionalDouble.of(done / chosenCount())));
    }
  }

  private void post(Runnable event) {
    events.add(event);
    LockSupport.unpark(caller);
  }

  boolean isStopped() {
    return stopped;
  }

  boolean isLate() {
    return late;
  }

  /** Takes a checkpoint that a lane has written. */
  void saved(Checkpoint state) {
    if (!state.isFinished()) {
      Row row = Row.of(state);
      post(() -> books.add(row));
    }
  }

  /** Passes on a note, unless there has been one of its kind. */
  void noteOnce(String kind, String note) {
    post(
        () -> {
          if (noted.add(kind)) {
            job.notes.accept(note);
          }
        });
  }

  @Nullable Consumer<String> statistics() {
    Consumer<String> listener = job.statistics;
    return listener == null ? null : text -> post(() -> listener.accept(text));
  }
}
