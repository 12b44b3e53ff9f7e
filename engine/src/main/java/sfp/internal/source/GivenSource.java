package sfp.internal.source;

import java.util.ArrayList;
import java.util.List;
import sfp.Polytope;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Source;
import sfp.internal.read.Place;
import sfp.internal.read.Verdict;

/** A program's own polytopes. The workers check them as they do the records of a file. */
public record GivenSource(List<Iterable<Polytope>> lists) implements Source {
  private static final int MAX_CHUNK = 256;

  @Override
  public void feed(Flow flow) {
    List<Polytope> chunk = new ArrayList<>();
    long before = 0;
    for (Iterable<Polytope> list : lists) {
      for (Polytope polytope : list) {
        chunk.add(polytope);
        // Chunks start small, so that even a few polytopes are spread over the threads.
        if (chunk.size() >= Math.min(MAX_CHUNK, before / (4L * flow.threads()))) {
          submit(flow, List.copyOf(chunk), before);
          before += chunk.size();
          chunk.clear();
        }
      }
    }
    submit(flow, chunk, before);
  }

  private static void submit(Flow flow, List<Polytope> chunk, long before) {
    flow.submit(
        batch -> {
          for (int i = 0; i < chunk.size(); i++) {
            FileSource.add(check(chunk.get(i), before + i + 1), false, flow.ranks(), batch);
          }
        },
        chunk.stream().mapToLong(each -> (long) each.dimension() * each.vertexCount()).sum());
  }

  private static Verdict check(Polytope polytope, long number) {
    Place place = new Place("the given list", number);
    try {
      return new Verdict(place, polytope.dimension(), SmoothFano.of(polytope), false, "");
    } catch (Defect defect) {
      return new Verdict(
          place, polytope.dimension(), null, false, String.valueOf(defect.getMessage()));
    }
  }
}
