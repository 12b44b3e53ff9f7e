package sfp.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.Answer;
import sfp.Polytope;
import sfp.Pruning;
import sfp.Question;
import sfp.Shard;
import sfp.internal.lattice.Packed;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.Inquiry;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.sink.Fingerprint;
import sfp.internal.sink.Totals;
import sfp.internal.source.SearchSpec;

/**
 * The bytes of a {@link Checkpoint} in each format version, as docs/stored-formats.md specifies
 * them.
 */
public final class StateCodec {
  private StateCodec() {}

  @FunctionalInterface
  private interface Reader<T> {
    T read() throws IOException;
  }

  static void write(Checkpoint state, DataOutput out) throws IOException {
    RunSpec spec = state.spec();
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
    writeTexts(out, spec.questions().stream().map(Question::toString).toList());
    for (Position position : List.of(state.scope().from(), state.scope().to(), state.reached())) {
      writeText(out, position.toString());
    }
    out.writeLong(state.searched());
    out.writeBoolean(state.pruned());
    out.writeLong(state.effort().steps());
    out.writeLong(state.effort().millis());
    out.writeLong(state.effort().coreMillis());
    out.writeInt(state.effort().cores());
    writeTotals(out, state.totals(), spec.questions());
    Evidence evidence = state.evidence();
    out.writeBoolean(evidence != null);
    if (evidence != null) {
      out.writeLong(evidence.products());
      out.writeLong(evidence.bottManifolds());
      out.writeLong(evidence.cpuNanos());
      writeText(out, evidence.digest());
      writeText(out, evidence.marks());
      writeText(out, Check.words(evidence.checks()));
      writeText(out, evidence.builds());
    }
  }

  /** Returns the counts by columns and the answers as a ledger's cell. */
  public static String packAnswers(Totals totals, List<Question> questions) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeAnswers(new DataOutputStream(bytes), totals, questions);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Frame.pack(bytes.toByteArray());
  }

  /** Returns some counts with what {@link #packAnswers} gave. */
  public static Totals unpackAnswers(Totals counts, String cell, List<Question> questions) {
    try {
      DataInput in = new DataInputStream(new ByteArrayInputStream(Frame.unpack(cell)));
      return readAnswers(in, CheckpointFile.VERSION, counts, questions);
    } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      throw new IllegalArgumentException("its answers cannot be read", e);
    }
  }

  private static void writeTotals(DataOutput out, Totals totals, List<Question> questions)
      throws IOException {
    out.writeInt(totals.byVertices().size());
    for (Map.Entry<Integer, Long> entry : totals.byVertices().entrySet()) {
      out.writeInt(entry.getKey());
      out.writeLong(entry.getValue());
    }
    out.writeLong(totals.fingerprint().high());
    out.writeLong(totals.fingerprint().low());
    writeAnswers(out, totals, questions);
  }

  private static void writeAnswers(DataOutput out, Totals totals, List<Question> questions)
      throws IOException {
    out.writeInt(totals.groups().size());
    for (Map.Entry<List<String>, Long> entry : totals.groups().entrySet()) {
      writeTexts(out, entry.getKey());
      out.writeLong(entry.getValue());
    }
    out.writeInt(totals.answers().size());
    for (Answer answer : totals.answers()) {
      out.writeInt(questions.indexOf(answer.question()));
      writeTexts(out, answer.group());
      writeText(out, answer.value());
      out.writeLong(answer.count());
      out.writeInt(answer.cases().size());
      for (Polytope polytope : answer.cases()) {
        writeBytes(out, Packed.pack(polytope));
      }
    }
  }

  static Checkpoint read(DataInput in, int version) throws IOException {
    boolean storesList = in.readBoolean();
    int dimension = in.readInt();
    VertexRange vertices = new VertexRange(in.readInt(), in.readInt());
    String where = readText(in);
    List<String> by = readTexts(in);
    Shard shard = new Shard(in.readInt(), in.readInt());
    Pruning pruning = version >= 2 && in.readBoolean() ? Pruning.PLAIN : Pruning.FULL;
    List<Question> questions =
        version >= 3 ? readList(in, () -> Inquiry.parse(readText(in))) : List.of();
    return new Checkpoint(
        new RunSpec(
            storesList, new SearchSpec(dimension, vertices, shard, pruning), where, by, questions),
        Scope.of(dimension).between(Position.parse(readText(in)), Position.parse(readText(in))),
        Position.parse(readText(in)),
        in.readLong(),
        in.readBoolean(),
        new Checkpoint.Effort(in.readLong(), in.readLong(), in.readLong(), in.readInt()),
        readTotals(in, version, questions),
        version >= 4 && in.readBoolean() ? readEvidence(in) : null);
  }

  private static Evidence readEvidence(DataInput in) throws IOException {
    return new Evidence(
        in.readLong(),
        in.readLong(),
        in.readLong(),
        readText(in),
        readText(in),
        Check.parse(readText(in)),
        readText(in));
  }

  private static Totals readTotals(DataInput in, int version, List<Question> questions)
      throws IOException {
    SortedMap<Integer, Long> byVertices = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      byVertices.put(in.readInt(), in.readLong());
    }
    Fingerprint fingerprint = new Fingerprint(in.readLong(), in.readLong());
    return readAnswers(
        in, version, new Totals(byVertices, fingerprint, Map.of(), List.of()), questions);
  }

  private static Totals readAnswers(
      DataInput in, int version, Totals counts, List<Question> questions) throws IOException {
    Map<List<String>, Long> groups = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      groups.put(readTexts(in), in.readLong());
    }
    List<Answer> answers = version >= 3 ? readList(in, () -> readAnswer(in, questions)) : List.of();
    return new Totals(counts.byVertices(), counts.fingerprint(), groups, answers);
  }

  private static Answer readAnswer(DataInput in, List<Question> questions) throws IOException {
    return new Answer(
        questions.get(in.readInt()),
        readTexts(in),
        readText(in),
        in.readLong(),
        readList(in, () -> Packed.unpack(readBytes(in))));
  }

  private static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  private static void writeText(DataOutput out, String text) throws IOException {
    writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
  }

  private static String readText(DataInput in) throws IOException {
    return new String(readBytes(in), StandardCharsets.UTF_8);
  }

  private static void writeTexts(DataOutput out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      writeText(out, text);
    }
  }

  private static List<String> readTexts(DataInput in) throws IOException {
    return readList(in, () -> readText(in));
  }

  private static <T> List<T> readList(DataInput in, Reader<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(item.read());
    }
    return List.copyOf(items);
  }
}
