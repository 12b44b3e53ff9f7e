package sfp.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.io.TempDir;
import sfp.internal.cli.Cli;

/** What the tests of jobs share. */
abstract class Jobs {
  static final String QUESTIONS =
      " --by picard_rank --tally reductive --max degree --min ricci_bound --list n_facets>70";

  @TempDir Path scratch;

  /** Runs words with blanks between them. {@code @name} is a file in the scratch directory. */
  Cli.Result sfp(String words) {
    return Cli.run(
        Stream.of(words.split(" +"))
            .map(word -> word.startsWith("@") ? file(word.substring(1)) : word)
            .toArray());
  }

  Path file(String name) {
    return scratch.resolve(name);
  }

  /** Copies a file or directory that an earlier release wrote. */
  Path fixture(int version, String name) throws IOException {
    Path stored = Path.of("src/test/resources/ledger-format-" + version, name);
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path each : files.toList()) {
        Files.copy(each, file(name).resolve(stored.relativize(each).toString()));
      }
    }
    return file(name);
  }

  /** Returns the cells of a column of a ledger. */
  List<String> column(String ledger, String name) throws IOException {
    List<String> lines = Files.readAllLines(file(ledger));
    int index = RowCodec.split(lines.get(0)).indexOf(name);
    return lines.stream().skip(1).map(line -> RowCodec.split(line).get(index)).toList();
  }

  /** Changes one cell and mends the checksum, as a faulty computation would have written it. */
  void forge(String ledger, int row, String name, String value) throws IOException {
    List<String> lines = Files.readAllLines(file(ledger));
    List<String> cells = new ArrayList<>(RowCodec.split(lines.get(1 + row)));
    cells.set(RowCodec.split(lines.get(0)).indexOf(name), value);
    cells.remove(cells.size() - 1);
    cells.add(RowCodec.checksum(String.join(",", cells)));
    lines.set(1 + row, CSVFormat.DEFAULT.format(cells.toArray()));
    Files.write(file(ledger), lines);
  }
}
