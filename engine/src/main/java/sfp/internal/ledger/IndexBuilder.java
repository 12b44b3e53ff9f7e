package sfp.internal.ledger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import sfp.internal.estimate.Sampler;
import sfp.internal.estimate.Spot;
import sfp.internal.index.IndexFile;
import sfp.internal.index.Landmark;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.parallel.SearchProgress;
import sfp.internal.run.Mark;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/** Computes the shipped landmarks; {@code scripts/bench index} runs it. */
public final class IndexBuilder {
  private static final long SEED = 1;

  /** Past this dimension a full search takes too long: it is read from a ledger, or sampled. */
  private static final int MOST_SEARCHED = 9;

  private IndexBuilder() {}

  /** Takes the directory to write to, the directory of the ledgers, and then dimensions. */
  public static void main(String[] args) throws IOException {
    for (int i = 2; i < args.length; i++) {
      int dimension = Integer.parseInt(args[i]);
      Path ledger = Path.of(args[1], "d" + dimension + ".csv");
      Path marks = Path.of(args[1], "d" + dimension + ".marks");
      List<Landmark> landmarks =
          dimension > MOST_SEARCHED && Files.exists(ledger)
              ? spread(LedgerMarks.read(dimension, ledger, marks), stretchesOfALedger(dimension))
              : build(dimension, Runtime.getRuntime().availableProcessors());
      IndexFile.write(Path.of(args[0]), dimension, landmarks);
      System.err.println("d=" + dimension + ": " + landmarks.size() + " landmarks");
    }
  }

  /** Returns a dimension's landmarks, which do not depend on the number of threads. */
  static List<Landmark> build(int dimension, int threads) {
    List<Mark> marks =
        dimension <= MOST_SEARCHED ? searchAll(dimension, threads) : sample(dimension, threads);
    return spread(marks, stretches(dimension));
  }

  /**
   * About one for each mark. A landmark takes some 15 bytes, and a look-up searches one stretch.
   */
  private static int stretchesOfALedger(int dimension) {
    return dimension <= 10 ? 49_152 : 131_072;
  }

  private static int stretches(int dimension) {
    return dimension <= 6
        ? 1 << (dimension + 2)
        : dimension == 7 ? 2048 : dimension == 9 ? 16384 : 8192;
  }

  /** Tasks must be shorter than the stretches, or the landmarks could not be even. */
  private static long quantum(int dimension) {
    return dimension <= 5 ? 1 : dimension <= 7 ? 20_000 : ParallelSearch.quantum(dimension) / 2;
  }

  private static List<Mark> searchAll(int dimension, int threads) {
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark(Position.START.toString(), 0, 0));
    long budget = ParallelSearch.budget(threads, Runtime.getRuntime().maxMemory());
    SearchProgress end =
        new ParallelSearch(Scope.of(dimension), threads)
            .withLimits(quantum(dimension), budget)
            .count(
                progress -> {
                  if (!progress.complete()
                      && progress.work() > marks.get(marks.size() - 1).steps()) {
                    marks.add(mark(progress));
                  }
                  return true;
                });
    marks.add(mark(end));
    return marks;
  }

  private static List<Mark> sample(int dimension, int threads) {
    Sampler.Sample sample = new Sampler(dimension, SEED, threads).sample(probes(dimension));
    System.err.println("polytopes: " + sample.polytopes() + "\nsteps: " + sample.steps());
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark(Position.START.toString(), 0, 0));
    double work = 0;
    for (Spot spot : sample.spots()) {
      marks.add(new Mark(spot.position().toString(), 0, Math.round(work)));
      work += spot.work();
    }
    marks.add(new Mark(Position.END.toString(), 0, Math.round(work)));
    return marks;
  }

  /** A probe takes longer the higher the dimension. */
  private static int probes(int dimension) {
    return dimension <= 11 ? 16 : 8;
  }

  private static Mark mark(SearchProgress progress) {
    return new Mark(progress.reached().toString(), progress.found(), progress.work());
  }

  /** Picks the marks nearest to equal steps of work; the first and the last are always kept. */
  private static List<Landmark> spread(List<Mark> marks, int stretches) {
    int last = marks.size() - 1;
    List<Landmark> landmarks = new ArrayList<>();
    int at = 0;
    for (int step = 0; step <= stretches; step++) {
      double wanted = (double) marks.get(last).steps() * step / stretches;
      while (at + 1 < last
          && (double) (marks.get(at).steps() + marks.get(at + 1).steps()) < 2 * wanted) {
        at++;
      }
      Mark mark = marks.get(step == stretches ? last : at);
      landmarks.add(new Landmark(Position.parse(mark.position()), mark.before()));
    }
    return landmarks;
  }
}
