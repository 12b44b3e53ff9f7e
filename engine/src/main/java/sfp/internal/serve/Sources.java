package sfp.internal.serve;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import sfp.Build;
import sfp.Classification;
import sfp.IdRange;
import sfp.InputFormat;
import sfp.Polytope;
import sfp.PolytopeInput;
import sfp.Query;
import sfp.SfpException;
import sfp.Shard;
import sfp.StoredRun;

/** Turns a request into the query that it describes. Nothing is searched yet. */
final class Sources {
  private static final int MOST_THREADS = 1024;

  private Sources() {}

  static Query query(Request request, Replies replies) {
    Query query = source(request, replies);
    for (String condition : request.texts("where")) {
      query = query.where(condition);
    }
    for (int count : request.integers("threads")) {
      query = query.withThreads(Math.min(count, MOST_THREADS));
    }
    return request.flag("progress") ? query.withProgress(replies::progress) : query;
  }

  private static Query source(Request request, Replies replies) {
    String source = request.text("source");
    return switch (source) {
      case "search" ->
          Query.concat(
              Arrays.stream(request.integers("dimension"))
                  .mapToObj(dimension -> Query.of(search(dimension, request)))
                  .toList());
      case "sample" ->
          Query.ofSample(
              request.integers("dimension")[0], request.number("size"), request.number("seed"));
      case "ids" -> named(request.texts("ids"));
      case "product" -> of(Build.product(request.polytopes().toArray(Polytope[]::new)));
      case "blow_up" -> of(Build.blowUp(request.polytope(), request.integers("face")));
      case "bundle" -> of(bundle(request.polytope(), request.integers("divisors")));
      case "polytopes" -> Query.of(request.polytopes());
      case "text" -> text(request, replies);
      case "file" -> file(request, replies);
      default -> throw new IllegalStateException("no source is called " + source);
    };
  }

  private static Classification search(int dimension, Request request) {
    Classification list = Classification.of(dimension);
    if (request.has("n_vertices")) {
      int[] ends = request.integers("n_vertices");
      list = list.withVertices(ends[0], ends[1]);
    }
    if (request.has("shard")) {
      int[] shard = request.integers("shard");
      list = list.withShard(new Shard(shard[0], shard[1]));
    }
    return list;
  }

  private static Query of(Polytope polytope) {
    return Query.of(List.of(polytope));
  }

  private static Polytope bundle(Polytope base, int[] coefficients) {
    int count = base.vertexCount();
    int[][] divisors = new int[coefficients.length / count][];
    Arrays.setAll(divisors, i -> Arrays.copyOfRange(coefficients, i * count, (i + 1) * count));
    return Build.projectiveBundle(base, divisors);
  }

  /** Takes IDs, and what stands for them in high dimensions: names and normal forms. */
  private static Query named(List<String> words) {
    try {
      return Query.of(words.stream().map(IdRange::parse).toList());
    } catch (SfpException noId) {
      if (words.size() > 1) {
        return Query.concat(words.stream().map(word -> named(List.of(word))).toList());
      }
      String word = words.get(0);
      if (word.contains("..")) {
        throw noId;
      }
      return word.startsWith("[[") ? Query.of(input(word).inNormalForm()) : of(Build.parse(word));
    }
  }

  private static Query text(Request request, Replies replies) {
    String text = request.text("text").strip();
    return IdRange.isWellFormed(text) && !request.flag("dual")
        ? named(List.of(text))
        : read(input(request.text("text")), request, replies);
  }

  private static PolytopeInput input(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return PolytopeInput.of("the input", new ByteArrayInputStream(bytes));
  }

  private static Query file(Request request, Replies replies) {
    Path path = Path.of(request.text("path"));
    if (!Files.isDirectory(path)) {
      return read(PolytopeInput.of(path), request, replies);
    } else if (request.flag("dual") || request.has("format")) {
      throw new SfpException("dual and format are for files, and " + path + " is a directory");
    }
    return Query.of(StoredRun.read(List.of(path)));
  }

  private static Query read(PolytopeInput plain, Request request, Replies replies) {
    PolytopeInput input = plain.withDualHint("dual=True").withNotes(replies::note);
    input = request.has("format") ? input.as(format(request.text("format"))) : input;
    input = request.flag("strict") ? input.strict() : input;
    input = request.flag("dual") ? input.asDuals() : input;
    return Query.of(request.flag("normal_form") ? input.inNormalForm() : input);
  }

  private static InputFormat format(String name) {
    List<InputFormat> known = List.of(InputFormat.values());
    return known.stream()
        .filter(format -> format.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new SfpException("no format is called '" + name + "'; try " + known));
  }
}
