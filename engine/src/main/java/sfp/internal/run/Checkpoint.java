package sfp.internal.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.Pruning;
import sfp.Shard;
import sfp.internal.index.Landmarks;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.sink.Fingerprint;
import sfp.internal.sink.Totals;
import sfp.internal.source.SearchSpec;

/**
 * All that is needed to go on with a run. Every figure counts from the start of the shard.
 *
 * @param scope the shard's boundaries, which are stored because a later release may move them
 * @param reached everything before this position is done
 * @param searched how many polytopes the search found before any filter
 * @param pruned whether the search skipped polytopes, so that {@code searched} gives no ranks
 * @param totals of the polytopes that passed the filters
 */
public record Checkpoint(
    RunSpec spec,
    Scope scope,
    Position reached,
    long searched,
    boolean pruned,
    Effort effort,
    Totals totals) {

  /**
   * What a run has cost so far.
   *
   * @param steps of the search, the same on any machine
   * @param coreMillis the time multiplied by the cores in use
   * @param cores how many were in use last
   */
  public record Effort(long steps, long millis, long coreMillis, int cores) {
    Effort plus(long moreSteps, long moreMillis, int coresNow) {
      return new Effort(
          steps + moreSteps, millis + moreMillis, coreMillis + moreMillis * coresNow, coresNow);
    }
  }

  static Checkpoint start(RunSpec spec, Scope part) {
    Scope scope = Scope.of(part.dimension()).between(part.from(), part.to());
    return new Checkpoint(
        spec, scope, scope.from(), 0, false, new Effort(0, 0, 0, 1), Totals.EMPTY);
  }

  /** Returns whether the shard is complete. */
  public boolean isFinished() {
    return reached.equals(scope.to());
  }

  /** Returns the estimated share of the shard's work that is done. */
  public double share() {
    return Landmarks.share(scope, reached, pruned ? -1 : searched);
  }

  /** Returns how many polytopes the directory holds up to here. */
  long stored() {
    return spec.storesList() ? totals.count() : 0;
  }

  void writeTo(DataOutput out) throws IOException {
    SearchSpec search = spec.search();
    out.writeBoolean(spec.storesList());
    out.writeInt(search.dimension());
    out.writeInt(search.vertices().min());
    out.writeInt(search.vertices().max());
    writeText(out, spec.where());
    writeTexts(out, spec.by());
    out.writeInt(search.shard().index());
    out.writeInt(search.shard().count());
    out.writeBoolean(search.pruning() == Pruning.PLAIN);
    for (Position position : List.of(scope.from(), scope.to(), reached)) {
      writeText(out, position.toString());
    }
    out.writeLong(searched);
    out.writeBoolean(pruned);
    out.writeLong(effort.steps);
    out.writeLong(effort.millis);
    out.writeLong(effort.coreMillis);
    out.writeInt(effort.cores);
    out.writeInt(totals.byVertices().size());
    for (Map.Entry<Integer, Long> entry : totals.byVertices().entrySet()) {
      out.writeInt(entry.getKey());
      out.writeLong(entry.getValue());
    }
    out.writeLong(totals.fingerprint().high());
    out.writeLong(totals.fingerprint().low());
    out.writeInt(totals.groups().size());
    for (Map.Entry<List<String>, Long> entry : totals.groups().entrySet()) {
      writeTexts(out, entry.getKey());
      out.writeLong(entry.getValue());
    }
  }

  static Checkpoint readFrom(DataInput in, int version) throws IOException {
    boolean storesList = in.readBoolean();
    int dimension = in.readInt();
    VertexRange vertices = new VertexRange(in.readInt(), in.readInt());
    String where = readText(in);
    List<String> by = readTexts(in);
    Shard shard = new Shard(in.readInt(), in.readInt());
    Pruning pruning = version >= 2 && in.readBoolean() ? Pruning.PLAIN : Pruning.FULL;
    return new Checkpoint(
        new RunSpec(storesList, new SearchSpec(dimension, vertices, shard, pruning), where, by),
        Scope.of(dimension).between(Position.parse(readText(in)), Position.parse(readText(in))),
        Position.parse(readText(in)),
        in.readLong(),
        in.readBoolean(),
        new Effort(in.readLong(), in.readLong(), in.readLong(), in.readInt()),
        readTotals(in));
  }

  private static Totals readTotals(DataInput in) throws IOException {
    SortedMap<Integer, Long> byVertices = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      byVertices.put(in.readInt(), in.readLong());
    }
    Fingerprint fingerprint = new Fingerprint(in.readLong(), in.readLong());
    Map<List<String>, Long> groups = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      groups.put(readTexts(in), in.readLong());
    }
    return new Totals(byVertices, fingerprint, groups);
  }

  private static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static void writeTexts(DataOutput out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      writeText(out, text);
    }
  }

  private static List<String> readTexts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(readText(in));
    }
    return List.copyOf(texts);
  }
}
