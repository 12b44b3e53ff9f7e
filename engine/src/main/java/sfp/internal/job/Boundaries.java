package sfp.internal.job;

import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.index.Landmarks;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Where the shards of a job begin. A shard that was ever started keeps its boundaries. The others
 * get this release's, moved as far as it takes to fit between those. So a job goes on under new
 * landmarks, and all processes of one release agree whichever shards each has seen.
 */
final class Boundaries {
  private final int dimension;
  private final int count;
  private final NavigableMap<Integer, Fixed> fixed = new TreeMap<>();

  private record Fixed(Position position, String by) {}

  Boundaries(int dimension, int count) {
    this.dimension = dimension;
    this.count = count;
    fixed.put(0, new Fixed(Position.START, "the start of the order"));
    fixed.put(count, new Fixed(Position.END, "the end of the order"));
  }

  /** Takes the boundaries that a file gives to a shard, and refuses them if they do not fit. */
  void fix(int shard, Scope scope, Path file) {
    String by = "shard " + shard + " of " + file;
    fix(shard, new Fixed(scope.from(), by));
    fix(shard + 1, new Fixed(scope.to(), by));
  }

  private void fix(int index, Fixed boundary) {
    Fixed below = value(fixed.floorEntry(index));
    Fixed above = value(fixed.ceilingEntry(index));
    boolean overlaps = below.position.compareTo(boundary.position) > 0;
    if (overlaps || boundary.position.compareTo(above.position) > 0) {
      throw new SfpException(
          "the shards do not tile the order: %s does not fit %s"
              .formatted(boundary.by, (overlaps ? below : above).by));
    }
    fixed.putIfAbsent(index, boundary);
  }

  /** Returns the part of the order that a shard covers. */
  Scope of(int shard) {
    return Scope.of(dimension).between(at(shard), at(shard + 1));
  }

  private Position at(int index) {
    Position below = value(fixed.floorEntry(index)).position;
    Position above = value(fixed.ceilingEntry(index)).position;
    if (below.equals(above)) {
      return below;
    }
    Position own = Landmarks.of(dimension).boundary(index, count);
    return own.compareTo(below) < 0 ? below : own.compareTo(above) > 0 ? above : own;
  }

  private static Fixed value(Map.@Nullable Entry<Integer, Fixed> entry) {
    return Objects.requireNonNull(entry).getValue();
  }
}
