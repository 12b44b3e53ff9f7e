package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import sfp.internal.search.Position;

/** Collects places that descents meet, to make landmarks of. Any thread may add to it. */
final class Spots {
  private static final int PER_DESCENT = 512;

  private final Map<Position, List<Trail>> byStratum = new TreeMap<>();

  private record Trail(List<Spot> spots, double work) {}

  /** Runs a descent. Light pieces are thinned out as it goes, against the work met so far. */
  Sums watch(Descent descent, SplittableRandom thinning) {
    List<Spot> spots = new ArrayList<>();
    int dimension = descent.stratum().dimension();
    double[] met = {0};
    Sums sums =
        descent.run(
            (piece, work) -> {
              met[0] += work;
              double least = Math.max(work, met[0] / PER_DESCENT);
              if (thinning.nextDouble() * least < work) {
                spots.add(new Spot(piece.start(dimension), least));
              }
            });
    add(descent.stratum().from(), new Trail(spots, sums.work()));
    return sums;
  }

  private synchronized void add(Position stratum, Trail trail) {
    byStratum.computeIfAbsent(stratum, key -> new ArrayList<>()).add(trail);
  }

  /**
   * Returns the spots in order. The descents of a stratum count alike, and together as much as
   * their median: one that overshoots by far would otherwise take most of the landmarks.
   */
  synchronized List<Spot> evened() {
    List<Spot> all = new ArrayList<>();
    for (List<Trail> trails : byStratum.values()) {
      trails.sort(Comparator.comparingDouble(Trail::work));
      double each = trails.get(trails.size() / 2).work() / trails.size();
      for (Trail trail : trails) {
        for (Spot spot : trail.spots()) {
          all.add(new Spot(spot.position(), spot.work() * each / trail.work()));
        }
      }
    }
    all.sort(Comparator.comparing(Spot::position));
    return all;
  }
}
