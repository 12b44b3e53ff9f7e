package sfp.internal.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.Answer;
import sfp.Polytope;
import sfp.Question;
import sfp.SfpException;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;
import sfp.internal.query.Inquiry;
import sfp.internal.run.RunSpec;
import sfp.internal.search.Position;
import sfp.internal.sink.Totals;

/**
 * The answers of some shards of a ledger, added up in one JSON file, as docs/stored-formats.md
 * specifies it. It is far smaller than a ledger with the answers of each shard.
 */
final class AnswerFile {
  private static final int VERSION = 2;
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  private final Path path;
  private final RunSpec asked;
  private final LedgerFile ledger;
  private final SortedMap<Integer, String> shards = new TreeMap<>();
  private final byte[] read;
  private Totals totals = Totals.EMPTY;
  private boolean changed;

  /** Reads the file, if it exists, and checks it against the ledger. */
  AnswerFile(Path path, RunSpec asked, LedgerFile ledger) {
    this.path = path;
    this.asked = asked;
    this.ledger = ledger;
    read = content();
    if (read.length > 0) {
      try (JsonParser json = JSON.createParser(read)) {
        json.nextToken();
        load((Map<?, ?>) tree(json));
      } catch (IllegalArgumentException e) {
        throw damaged(
            e instanceof NumberFormatException ? "a number cannot be read" : e.getMessage());
      } catch (IOException
          | ClassCastException
          | IndexOutOfBoundsException
          | ArithmeticException e) {
        throw damaged("it is not a file of answers");
      }
    }
  }

  private SfpException damaged(@Nullable String how) {
    return new SfpException(path + " is damaged: " + how + ". Delete it to answer afresh");
  }

  private byte[] content() {
    try {
      return Files.exists(path) ? Files.readAllBytes(path) : new byte[0];
    } catch (IOException e) {
      throw new SfpException("cannot read " + path + ": " + Reasons.of(e), e);
    }
  }

  /** Returns maps, lists and texts. */
  private static Object tree(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> map = new LinkedHashMap<>();
      while (json.nextToken() != JsonToken.END_OBJECT) {
        String name = json.currentName();
        json.nextToken();
        map.put(name, tree(json));
      }
      return map;
    } else if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        list.add(tree(json));
      }
      return list;
    }
    return String.valueOf(json.getText());
  }

  private static Object field(Map<?, ?> object, String name) {
    Object value = object.get(name);
    if (value == null) {
      throw new IllegalArgumentException("it lacks \"" + name + "\"");
    }
    return value;
  }

  private static List<String> texts(Object list) {
    return ((List<?>) list).stream().map(String.class::cast).toList();
  }

  private void load(Map<?, ?> file) {
    int version = Integer.parseInt((String) field(file, "version"));
    if (version > VERSION) {
      throw new SfpException(path + " has version " + version + ", and needs a newer sfp");
    }
    Object checksum = file.remove("checksum");
    if ((version != 1 || checksum != null)
        && !RowCodec.checksum(file.toString()).equals(checksum)) {
      throw new IllegalArgumentException("its checksum does not match");
    }
    List<Question> questions =
        texts(field(file, "questions")).stream().map(Inquiry::parse).toList();
    if (!Inquiry.of(questions).stream()
            .map(Inquiry::question)
            .collect(Collectors.toSet())
            .equals(Set.copyOf(asked.questions()))
        || !String.join(",", asked.by())
            .equalsIgnoreCase(((String) field(file, "by")).replace(" ", ""))) {
      throw new SfpException(path + " holds the answers to other questions");
    }
    Totals counts = Totals.EMPTY;
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) field(file, "rows")).entrySet()) {
      Row row = ledger.finished(Integer.parseInt((String) entry.getKey()));
      if (row == null
          || !fingerprint(row).equals(entry.getValue())
          || shards.put(row.index(), fingerprint(row)) != null) {
        throw new IllegalArgumentException(
            "its shard " + entry.getKey() + " is none of " + ledger.path());
      }
      counts = counts.plus(row.state().totals());
    }
    List<Answer> answers =
        ((List<?>) field(file, "answers")).stream().map(one -> answer((Map<?, ?>) one)).toList();
    totals =
        Totals.EMPTY.interleave(
            new Totals(counts.byVertices(), counts.fingerprint(), Map.of(), answers));
    totals.requireAddsUp(asked.questions());
  }

  private Answer answer(Map<?, ?> answer) {
    Question question = Inquiry.parse((String) field(answer, "question"));
    List<String> group = texts(field(answer, "group"));
    if (!asked.questions().contains(question) || group.size() != asked.by().size()) {
      throw new IllegalArgumentException("an answer belongs to no question");
    }
    return new Answer(
        question,
        group,
        (String) field(answer, "value"),
        Long.parseLong((String) field(answer, "count")),
        ((List<?>) field(answer, "cases"))
            .stream().map(one -> polytope(texts(one).get(1))).toList());
  }

  private static Polytope polytope(String line) {
    return Polytope.of(
        Position.parse(line.replace("],[", ";").replaceAll("[\\[\\]]", "")).points());
  }

  private static String fingerprint(Row row) {
    return row.state().totals().fingerprint().toString();
  }

  Path path() {
    return path;
  }

  boolean has(int shard) {
    return shards.containsKey(shard);
  }

  boolean isChanged() {
    return changed;
  }

  /** Refuses to go on if another process wrote the file between the reading and the lock. */
  void requireUnchanged() {
    if (!Arrays.equals(read, content())) {
      throw new SfpException("another process is writing " + path);
    }
  }

  /** Adds a shard's answers, unless they are here. */
  void add(Row row) {
    if (shards.putIfAbsent(row.index(), fingerprint(row)) == null) {
      totals = totals.interleave(row.totals());
      changed = true;
    }
  }

  /** Returns the answers if they are those of exactly these shards, and else none. */
  List<Answer> answersFor(Set<Integer> wanted) {
    return shards.keySet().equals(wanted) ? totals.answers() : List.of();
  }

  void write() throws IOException {
    TreeMap<Position, Integer> starts = new TreeMap<>();
    ledger.finished().forEach(row -> starts.put(row.state().scope().from(), row.index()));
    List<Object> answers = new ArrayList<>();
    for (Answer answer : totals.answers()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("question", answer.question().toString());
      fields.put("group", answer.group());
      fields.put("value", answer.value());
      fields.put("count", answer.count());
      List<Object> cases = new ArrayList<>();
      for (Polytope polytope : answer.cases()) {
        int shard = Objects.requireNonNull(starts.floorEntry(Position.of(polytope))).getValue();
        cases.add(List.of(shard, polytope.toString()));
      }
      fields.put("cases", cases);
      answers.add(fields);
    }
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("version", VERSION);
    file.put("by", String.join(",", asked.by()));
    file.put("questions", asked.questions().stream().map(Question::toString).toList());
    file.put("rows", shards);
    file.put("answers", answers);
    file.put("checksum", RowCodec.checksum(file.toString()));
    try (AtomicFile out = new AtomicFile(path)) {
      JsonGenerator json = JSON.createGenerator(out.stream()).useDefaultPrettyPrinter();
      write(json, file);
      json.writeRaw('\n');
      json.flush();
      out.commit();
    } catch (IOException e) {
      throw new IOException("cannot write " + path + ": " + Reasons.of(e), e);
    }
    changed = false;
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
