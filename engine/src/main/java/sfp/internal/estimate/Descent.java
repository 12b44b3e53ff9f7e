package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import sfp.internal.Interrupts;
import sfp.internal.search.Piece;
import sfp.internal.search.PieceFeatures;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * One random descent of a stratum of the tree on a narrow front, which gives unbiased totals.
 *
 * <p>It enters each node of the front and goes on with only some of the loops handed back, and with
 * only some of their children, chosen with chances in proportion to their guessed sizes. Whatever
 * it finds counts divided by the chance of getting there (Horvitz and Thompson's estimator).
 * Choosing at equal steps along the canonical order spreads the front over the whole tree.
 */
final class Descent {
  /** A subtree with less work than this is searched whole. */
  private static final long QUANTUM = 3_000;

  /** The size of a piece is its work, plus this for each polytope, as both are to be estimated. */
  private static final double POLYTOPE_SIZE = 30_000;

  /** Added to each guess, since a child that mostly dies at once is large when it does not. */
  private static final double DOUBT = 5_000;

  /** For the same reason, and because they are cheap, more children are chosen than loops. */
  private static final int CHILDREN_PER_LOOP = 4;

  /** How many children of a chosen loop get a guess, at least. */
  private static final int LOOKS_PER_LOOP = 128;

  private final Scope scope;
  private final SizeModel model;
  private final int width;
  private final SplittableRandom random;
  private final List<Visit> visited = new ArrayList<>();
  private double polytopes;
  private double bytes;
  private double work;

  /** The size of the stratum, as last guessed. */
  private double total;

  /** Prepares a descent that follows at most {@code width} loops at once. */
  Descent(Scope scope, SizeModel model, int width, SplittableRandom random) {
    this.scope = scope;
    this.model = model;
    this.width = width;
    this.random = random;
  }

  Scope stratum() {
    return scope;
  }

  Sums run() {
    return run((piece, ownWork) -> {});
  }

  /** Descends; {@code watcher} gets each piece searched, and the work that it stands for. */
  Sums run(ObjDoubleConsumer<Piece> watcher) {
    Search search = new Search(scope, null);
    PieceFeatures features = new PieceFeatures(scope.dimension());
    List<Visit> front = List.of(new Visit(null, 1, Piece.ROOT, new int[0], 0));
    while (!front.isEmpty()) {
      List<Visit> loops = new ArrayList<>();
      for (Visit visit : front) {
        Interrupts.check();
        Piece piece = visit.takePiece();
        for (Piece loop : search.run(piece, QUANTUM, visit)) {
          loops.add(below(visit, 1, loop, features.of(loop)));
        }
        add(visit, search.work());
        watcher.accept(piece, visit.weight * search.work());
      }
      List<Visit> children = new ArrayList<>();
      for (Visit loop : choose(loops, width)) {
        split(loop, features, children, watcher);
      }
      front = choose(children, width * CHILDREN_PER_LOOP);
    }
    return new Sums(polytopes, bytes, work);
  }

  /** Of a loop that is long for its share of the total, it takes only every so many children. */
  private void split(
      Visit loop, PieceFeatures features, List<Visit> children, ObjDoubleConsumer<Piece> watcher) {
    Interrupts.check();
    Piece piece = loop.takePiece();
    double wanted = LOOKS_PER_LOOP * Math.max(1, priority(loop) * width / total);
    int stride = (int) Math.max(1, features.children(piece) / wanted);
    PieceFeatures.Parts parts =
        (part, looks, copies) -> children.add(below(loop, copies, part, looks));
    long wasted = features.split(piece, random.nextInt(stride), stride, parts);
    features.splitOffLaterStages(piece, parts);
    add(loop, wasted);
    watcher.accept(piece, loop.weight * wasted);
  }

  private Visit below(Visit parent, int copies, Piece piece, int[] features) {
    Visit visit = new Visit(parent, copies, piece, features, model.guess(features));
    parent.size += copies * visit.guess;
    return visit;
  }

  private static double priority(Visit visit) {
    return visit.weight * (visit.guess + DOUBT);
  }

  private void add(Visit visit, long ownWork) {
    visit.size += ownWork + POLYTOPE_SIZE * visit.polytopes;
    work += visit.weight * ownWork;
    polytopes += visit.weight * visit.polytopes;
    bytes += visit.weight * visit.bytes;
  }

  /**
   * Half the places go by the guessed sizes and half by their square roots. Without the latter, a
   * part of the tree whose guess is far too low would never be seen, and its guess never mended.
   */
  private List<Visit> choose(List<Visit> visits, int most) {
    double ahead = 0;
    double roots = 0;
    for (Visit visit : visits) {
      ahead += priority(visit);
      roots += Math.sqrt(priority(visit));
    }
    total = work + POLYTOPE_SIZE * polytopes + ahead;
    List<Visit> chosen = new ArrayList<>();
    double credit = random.nextDouble();
    for (Visit visit : visits) {
      int places = PieceFeatures.generates(visit.features) ? 2 * width : most;
      double share = priority(visit) / total + Math.sqrt(priority(visit) * ahead / total) / roots;
      double chance = Math.min(1, places * share / 2);
      credit += chance;
      if (credit >= 1) {
        credit--;
        visit.weight /= chance;
        chosen.add(visit);
      }
    }
    visited.addAll(chosen);
    return chosen;
  }

  /** Teaches the model the sizes that the descent found, deepest pieces first. */
  void teach() {
    for (int i = visited.size() - 1; i >= 0; i--) {
      Visit visit = visited.get(i);
      visit.correctParent();
      model.teach(visit.features, visit.size);
    }
  }
}
