package sfp;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.internal.closure.FormSet;
import sfp.internal.query.Sums;
import sfp.internal.read.Input;
import sfp.internal.run.RunSource;
import sfp.internal.run.RunSpec;
import sfp.internal.source.FileSource;
import sfp.internal.verify.Choice;
import sfp.internal.verify.Closure;
import sfp.internal.verify.Verifier;

/**
 * What {@code sfp verify} does: it checks that each polytope of a list is smooth Fano and that no
 * two are isomorphic, and on request that none is missing. Instances are immutable.
 *
 * <pre>{@code
 * ListCheck.of(Query.of(StoredRun.read(directories))).closed().withSample(0.1, 1)
 *     .run(System.err::println, System.out::println).passed();
 * }</pre>
 *
 * <p>A stored run is checked in constant memory, unless closure is asked for. Any other list takes
 * at most 11 bytes of heap a polytope, and from about a million polytopes on a temporary file, in
 * {@code TMPDIR} or else in Java's temporary directory.
 */
public final class ListCheck {
  private final Query list;
  private final Choice choice;
  private final boolean complete;

  /** The listener of the moves; null if closure is not checked. */
  private final @Nullable Consumer<? super Progress> moves;

  private final Consumer<String> emptyFiles;

  /** Who gets the double count; null if it is not made. */
  private final @Nullable Consumer<? super Balance> balance;

  /**
   * What a check found.
   *
   * @param chosen how many records lie in the sample and the shard
   * @param unlisted how many missing polytopes the moves found
   */
  public record Result(Verification verification, long chosen, long unlisted) {
    /** Returns whether there is no fault, and the sample and the shard were not empty. */
    public boolean passed() {
      return verification.passed() && unlisted == 0 && (chosen > 0 || verification.records() == 0);
    }
  }

  private ListCheck(
      Query list,
      Choice choice,
      boolean complete,
      @Nullable Consumer<? super Progress> moves,
      Consumer<String> emptyFiles,
      @Nullable Consumer<? super Balance> balance) {
    this.balance = balance;
    this.emptyFiles = emptyFiles;
    this.list = list;
    this.choice = choice;
    this.complete = complete;
    this.moves = moves;
  }

  /**
   * Returns the check of a list, with its threads and its listener. Files with large coordinates
   * need {@link PolytopeInput#inNormalForm}.
   */
  public static ListCheck of(Query list) {
    return new ListCheck(list, Choice.ALL, false, null, file -> {}, null);
  }

  /** Returns this check with a listener for the name of each file that holds no record. */
  public ListCheck withEmptyFiles(Consumer<String> listener) {
    return new ListCheck(list, choice, complete, moves, Objects.requireNonNull(listener), balance);
  }

  /** Returns this check with a comparison against the search, in each dimension that occurs. */
  public ListCheck complete() {
    return new ListCheck(list, choice, true, moves, emptyFiles, balance);
  }

  /**
   * Returns this check with a test of closure, which needs no search: whatever smooth Fano polytope
   * arises by deleting a vertex v, or replacing it by v ± w for another vertex w, must be listed.
   */
  public ListCheck closed() {
    return closed(progress -> {});
  }

  /** The same, with a listener for the progress of the moves, which begin once the list is read. */
  public ListCheck closed(Consumer<? super Progress> listener) {
    return new ListCheck(
        list, choice, complete, Objects.requireNonNull(listener), emptyFiles, balance);
  }

  /**
   * Returns this check with the terms of the double count, which the listener gets once the list is
   * read. They are those of all valid records, whatever the sample, and do not affect {@link
   * Result#passed}. Each dimension that occurs counts as complete, as far as a run's range of
   * vertices goes.
   *
   * @throws SfpException if the list is that of a run with a filter
   */
  public ListCheck withBalance(Consumer<? super Balance> listener) {
    if (list.pipeline().source() instanceof RunSource run) {
      Balance.requireUnfiltered(run.spec());
    }
    return new ListCheck(
        list, choice, complete, moves, emptyFiles, Objects.requireNonNull(listener));
  }

  /**
   * Returns this check on a seeded share of the list. Only those polytopes are moved and, unless
   * they come from files, walked; the whole list is still read and searched for repeats.
   *
   * @throws IllegalArgumentException unless the share is above 0 and at most 1
   */
  public ListCheck withSample(double share, int seed) {
    return new ListCheck(
        list, new Choice(share, seed, choice.shard()), complete, moves, emptyFiles, balance);
  }

  /** Returns this check on one of some even parts of the sample, which together are all of it. */
  public ListCheck withShard(Shard shard) {
    return new ListCheck(
        list,
        new Choice(choice.share(), choice.seed(), shard),
        complete,
        moves,
        emptyFiles,
        balance);
  }

  /**
   * Reads the list and checks it.
   *
   * @param faults told of each invalid or repeated record, in words
   * @param unlisted told once of the normal form of each polytope that closure finds missing
   * @throws SfpException if {@link #complete} meets a dimension past the index
   */
  public Result run(Consumer<String> faults, Consumer<? super Polytope> unlisted) {
    // The reading of a run may have to start again, and must not tell a fault twice.
    long[] told = {0};
    if (moves == null && list.pipeline().source() instanceof RunSource) {
      try {
        Verifier verifier = read(null, faults.andThen(fault -> told[0]++));
        return new Result(verifier.result(), verifier.chosen(), 0);
      } catch (Verifier.NeedsSet ignored) {
        // The set will say which records are repeats.
      }
    }
    return runWithSet(
        fault -> {
          if (told[0]-- <= 0) {
            faults.accept(fault);
          }
        },
        unlisted);
  }

  private Verifier read(@Nullable FormSet forms, Consumer<String> faults) {
    Sums terms = new Sums();
    Verifier verifier =
        new Verifier(forms, choice, complete, balance == null ? null : terms, faults);
    list.pipeline().into(verifier.sink());
    if (balance != null) {
      RunSpec run = list.pipeline().source() instanceof RunSource source ? source.spec() : null;
      balance.accept(Balance.of(terms, verifier.result().dimensions(), run));
    }
    return verifier;
  }

  private Result runWithSet(Consumer<String> faults, Consumer<? super Polytope> unlisted) {
    try (FormSet forms = new FormSet()) {
      Verifier verifier = read(forms, faults);
      if (list.pipeline().source() instanceof FileSource source) {
        source.inputs().stream()
            .map(Input::name)
            .filter(name -> !verifier.met(name))
            .forEach(emptyFiles);
      }
      long missing =
          moves != null
              ? new Closure(forms, choice)
                  .check(verifier.chosen(), list.pipeline().control().withListener(moves), unlisted)
              : 0;
      return new Result(verifier.result(), verifier.chosen(), missing);
    }
  }
}
