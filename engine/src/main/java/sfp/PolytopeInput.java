package sfp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import sfp.internal.format.ListWriter;
import sfp.internal.format.Source;
import sfp.internal.lookup.Conversion;
import sfp.internal.lookup.Identifier;
import sfp.internal.lookup.Records;
import sfp.internal.verify.Verifier;

/**
 * A file or stream of polytopes in any of the formats that sfp reads, and what can be done with it.
 * Instances are immutable. Records stream; they are checked on several threads, while callbacks run
 * in order on the calling thread. Input that cannot be read, or is broken or ambiguous, gives an
 * {@link SfpException} that names the file, the line and the cause.
 *
 * <pre>{@code
 * PolytopeInput.of(Path.of("moment.txt")).asDuals().identify(found -> System.out.println(found.id()));
 * }</pre>
 */
public final class PolytopeInput {
  private final Source source;
  private final int threads;

  private PolytopeInput(Source source, int threads) {
    this.source = source;
    this.threads = threads;
  }

  /** Returns a file, to be read on all cores with its format detected. */
  public static PolytopeInput of(Path file) {
    return new PolytopeInput(Source.of(file), Runtime.getRuntime().availableProcessors());
  }

  /** Returns a stream, which can be read once and is left open. Messages call it {@code name}. */
  public static PolytopeInput of(String name, InputStream stream) {
    return new PolytopeInput(Source.of(name, stream), Runtime.getRuntime().availableProcessors());
  }

  /** Returns this input with its format given, not detected. */
  public PolytopeInput as(InputFormat format) {
    return new PolytopeInput(source.as(format), threads);
  }

  /** Returns this input with each record taken as the vertices of the dual polytope. */
  public PolytopeInput asDuals() {
    return new PolytopeInput(source.withDual(true, source.dualOption()), threads);
  }

  /**
   * Returns this input with another number of threads.
   *
   * @throws IllegalArgumentException if it is not positive
   */
  public PolytopeInput threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be positive, not " + count);
    }
    return new PolytopeInput(source, count);
  }

  /**
   * Passes on each polytope, in its own basis and order.
   *
   * @throws SfpException at the first record that is not smooth Fano
   */
  public void forEach(Consumer<Polytope> action) {
    Records.map(List.of(source), threads, Conversion::asGiven, action);
  }

  /** Identifies each record. One that is not smooth Fano is passed on with its problem. */
  public void identify(Consumer<Identification> action) {
    Records.map(List.of(source), threads, Identifier::identify, action);
  }

  /**
   * Checks that each record is smooth Fano and that no two are isomorphic.
   *
   * @param complete whether to look also for polytopes that are missing from the list's dimensions
   * @param faults told of each invalid or repeated record, in words
   * @throws SfpException if the list is empty, or {@code complete} meets a dimension past 9
   */
  public Verification verify(boolean complete, Consumer<String> faults) {
    return Verifier.verify(List.of(source), complete, threads, faults);
  }

  /**
   * Writes the polytopes, or their duals, in another format, and leaves the stream open.
   *
   * @return how many there were
   * @throws SfpException at the first record that is not smooth Fano
   */
  public long convert(Format format, boolean dual, OutputStream out) throws IOException {
    ListWriter writer = new ListWriter(format, dual, out);
    long count = Conversion.feed(source, writer, threads);
    writer.finish();
    return count;
  }

  Source source() {
    return source;
  }

  int threadCount() {
    return threads;
  }
}
