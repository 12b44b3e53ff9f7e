package sfp.internal.job;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.Interrupts;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunLock;
import sfp.internal.sink.Totals;

/**
 * The results of a job so far, from its ledger, its directory and its work. Each is compared with
 * what else is known of its shard, and written to the ledger. One thread uses an instance.
 *
 * <p>Processes that share a ledger take its lock for each update, read it, and add what they have.
 */
final class Books implements Closeable {
  /** Updates are spaced so that they take at most this part of one thread's time. */
  private static final int PAUSE_PER_UPDATE = 50;

  private static final long LONGEST_PAUSE = TimeUnit.SECONDS.toNanos(20);
  private static final long LOCK_PATIENCE = TimeUnit.MINUTES.toNanos(2);
  private static final long LOCK_PAUSE = TimeUnit.MILLISECONDS.toNanos(20);

  private final Plan plan;
  private final Set<Integer> chosen;
  private final @Nullable AnswerFile answers;
  private final SortedMap<Integer, Row> done = new TreeMap<>();
  private final Map<Integer, Row> begun = new HashMap<>();
  private final Map<Integer, Row> unwritten = new HashMap<>();
  private final SortedMap<Integer, String> differences = new TreeMap<>();
  private final List<RunLock> held = new ArrayList<>();
  private long polytopes;
  private long due = System.nanoTime();

  /** Takes what the files hold, and writes nothing. */
  Books(Plan plan) {
    this.plan = plan;
    chosen = new HashSet<>(plan.chosen);
    Path file = plan.job.answers;
    answers =
        file == null || plan.original == null
            ? null
            : new AnswerFile(file, plan.job.asked, plan.original);
    absorbLedger();
    for (int shard : plan.chosen) {
      plan.stored(shard).ifPresent(this::takeStored);
    }
  }

  private void takeStored(Row row) {
    Checkpoint state = row.state();
    if (!state.isFinished()) {
      begun.merge(row.index(), row, Books::later);
    } else if (plan.accepts(state) && row.asksTheSame(plan.job.asked)) {
      add(row);
    } else {
      requireAsRecorded(row);
    }
  }

  private static Row later(Row one, Row other) {
    return !one.state().isFinished()
            && (other.state().isFinished()
                || other.state().reached().compareTo(one.state().reached()) > 0)
        ? other
        : one;
  }

  private void absorbLedger() {
    if (plan.ledger == null) {
      return;
    }
    for (Row row : plan.ledger.rows().values()) {
      int shard = row.index();
      if (!row.state().isFinished()) {
        begun.merge(shard, row, Books::later);
      } else if (!done.containsKey(shard)) {
        compareWithOriginal(row);
        if (chosen.contains(shard)
            && !lacksList(shard)
            && (answers == null || answers.has(shard))) {
          markDone(row);
        }
      }
    }
  }

  /** A recorded shard is skipped, unless its list is torn, or is gone and about to be read. */
  private boolean lacksList(int shard) {
    return plan.job.keepsLists
        && plan.stored(shard).map(row -> !row.state().isFinished()).orElse(plan.job.needsAllLists);
  }

  private void markDone(Row row) {
    if (done.putIfAbsent(row.index(), row) == null) {
      polytopes += row.state().totals().count();
    }
  }

  /** Takes a shard's result, or its latest checkpoint. */
  void add(Row row) {
    Checkpoint state = row.state();
    int shard = row.index();
    if (!state.isFinished()) {
      begun.put(shard, row);
      // A ledger cannot bring back half a list, nor answers that it does not hold.
      if (!plan.job.keepsLists && answers == null && isMidway(state)) {
        unwritten.put(shard, row);
      }
      return;
    }
    requireAsRecorded(row);
    if (compareWithOriginal(row) && answers != null) {
      answers.add(row);
    }
    markDone(row);
    if (!isRecorded(shard)) {
      unwritten.put(shard, answers == null ? row : row.withoutAnswers());
    }
  }

  private static boolean isMidway(Checkpoint state) {
    return state.scope().from().compareTo(state.reached()) < 0
        && state.reached().compareTo(state.scope().to()) < 0;
  }

  private void requireAsRecorded(Row row) {
    Row recorded = plan.ledger == null ? null : plan.ledger.finished(row.index());
    if (plan.ledger != null && recorded != null && !recorded.differences(row).isEmpty()) {
      throw new SfpException(difference(recorded, row, plan.ledger));
    }
  }

  private boolean compareWithOriginal(Row row) {
    if (plan.original == null) {
      return true;
    }
    Row first = plan.original.finished(row.index());
    if (first == null) {
      throw new SfpException(
          "%s has shard %s, which %s has not finished"
              .formatted(plan.job.ledger, row.index(), plan.original.path()));
    } else if (first.differences(row).isEmpty()) {
      return true;
    }
    differences.put(row.index(), difference(first, row, plan.original));
    return false;
  }

  private static String difference(Row first, Row second, LedgerFile file) {
    return "shard %s differs from %s in %s"
        .formatted(first.index(), file.path(), String.join(", ", first.differences(second)));
  }

  boolean isDone(int shard) {
    return done.containsKey(shard);
  }

  /** Returns whether the ledger has the shard's result. */
  boolean isRecorded(int shard) {
    return plan.ledger != null && plan.ledger.finished(shard) != null;
  }

  /** Returns the ledger's checkpoint of an unfinished shard. */
  @Nullable Row recordedPart(int shard) {
    return plan.ledger == null || isRecorded(shard) ? null : plan.ledger.rows().get(shard);
  }

  /** Returns the latest checkpoint of a shard that is not done. */
  @Nullable Row begun(int shard) {
    return begun.get(shard);
  }

  int doneCount() {
    return done.size();
  }

  /** Returns how many polytopes the shards hold that are done. */
  long polytopes() {
    return polytopes;
  }

  List<String> differences() {
    return List.copyOf(differences.values());
  }

  /** Returns the totals of the shards that are done. */
  Totals totals() {
    if (answers == null) {
      return done.values().stream().map(Row::totals).reduce(Totals.EMPTY, Totals::plus);
    }
    Totals counts =
        done.values().stream().map(row -> row.state().totals()).reduce(Totals.EMPTY, Totals::plus);
    return new Totals(
        counts.byVertices(), counts.fingerprint(), Map.of(), answers.answersFor(done.keySet()));
  }

  /** Takes the locks that last, and fails now if there is work whose result could not be kept. */
  void open() throws IOException {
    boolean works = done.size() < chosen.size();
    if (works && plan.job.directory != null) {
      try {
        Files.createDirectories(plan.job.directory);
      } catch (IOException e) {
        throw cannotWrite(plan.job.directory, e);
      }
    }
    if (answers != null && (works || answers.isChanged())) {
      held.add(lock(answers.path(), ".lock"));
      answers.requireUnchanged();
      requireWritable(answers.path());
    }
    if (plan.ledger != null && works) {
      requireWritable(plan.ledger.path());
      if (plan.directory == null) {
        // Without a directory to share, two processes would both do all the shards.
        held.add(lock(plan.ledger.path(), ".job.lock"));
      }
    }
  }

  private static void requireWritable(Path file) throws IOException {
    try {
      new AtomicFile(file).close();
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** The lock lies beside the file itself, so that no link escapes it. */
  private static RunLock lock(Path file, String suffix) throws IOException {
    try {
      Path target = AtomicFile.followLinks(file.toAbsolutePath());
      return new RunLock(file, target.resolveSibling("." + target.getFileName() + suffix));
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static IOException cannotWrite(Path file, IOException failure) {
    return new IOException("cannot write " + file + ": " + Reasons.of(failure), failure);
  }

  /** Writes what is new, unless the last update was a moment ago or another process is at it. */
  void writeIfDue() throws IOException {
    long started = System.nanoTime();
    if (started - due >= 0) {
      try {
        update();
      } catch (RunLock.InUse ignored) {
        // The next call tries again.
      }
      long now = System.nanoTime();
      due = now + Math.min(LONGEST_PAUSE, PAUSE_PER_UPDATE * (now - started));
    }
  }

  /** Writes what is new. */
  void write() throws IOException {
    for (long started = System.nanoTime(); ; LockSupport.parkNanos(LOCK_PAUSE)) {
      try {
        update();
        return;
      } catch (RunLock.InUse e) {
        Interrupts.check();
        if (System.nanoTime() - started > LOCK_PATIENCE) {
          throw e;
        }
      }
    }
  }

  private void update() throws IOException {
    LedgerFile ledger = plan.ledger;
    if (ledger != null && !unwritten.isEmpty()) {
      RunLock lock = lock(ledger.path(), ".lock");
      try (lock) {
        ledger.refresh();
        plan.checkLedger();
        SortedMap<Integer, Row> rows = new TreeMap<>(ledger.rows());
        rows.replaceAll((shard, row) -> plan.asRecorded(row));
        for (Row row : unwritten.values()) {
          if (row.state().isFinished()) {
            requireAsRecorded(row);
          }
          rows.merge(row.index(), row, Books::later);
        }
        ledger.write(rows);
      }
      absorbLedger();
    }
    unwritten.clear();
    if (answers != null && answers.isChanged()) {
      answers.write();
    }
  }

  @Override
  public void close() throws IOException {
    for (RunLock lock : held) {
      lock.close();
    }
  }
}
