package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.Fraction;
import sfp.Invariants;
import sfp.internal.lattice.Samples;

/** The invariants against polymake's, and the tables in pandas. */
class InvariantPeersTest {
  @TempDir Path directory;

  @Test
  void polymakeAgreesUpToDimension4() throws Exception {
    Program polymake = Program.find("polymake", "polymake", directory);
    String list = Cli.run("get", "1:1..4:124").ok();
    Files.writeString(directory.resolve("list"), list);
    Path script = Path.of(getClass().getResource("invariants.pl").toURI());
    List<String> answers = polymake.run("", "--script", script.toString(), "list").lines().toList();
    List<String> polytopes = list.lines().toList();
    assertEquals(1 + 5 + 18 + 124, answers.size());
    for (int i = 0; i < answers.size(); i++) {
      Map<String, String> theirs = new HashMap<>();
      for (String field : answers.get(i).split(" ")) {
        theirs.put(field.split("=")[0], field.substring(field.indexOf('=') + 1));
      }
      compare(Invariants.of(Samples.parse(polytopes.get(i))), theirs);
    }
  }

  private static void compare(Invariants ours, Map<String, String> theirs) {
    String name = ours.polytope().toString();
    assertEquals(20, theirs.size());
    assertEquals(
        theirs.remove("relations"),
        list(ours.primitiveRelations().stream().map(Object::toString).sorted()),
        name);
    assertEquals(
        theirs.remove("vertices_of_factors"),
        list(ours.factors().stream().map(factor -> factor.polytope().vertexCount()).sorted()),
        name);
    long[] points = {
      1,
      Long.parseLong(theirs.get("dual_points")),
      Long.parseLong(theirs.remove("points_of_double"))
    };
    // With reciprocity, three counts give six values, which fix a polynomial of degree up to 4.
    int d = ours.polytope().dimension();
    for (int k = -3; k <= 2; k++) {
      long expected = k >= 0 ? points[k] : points[-1 - k] * (d % 2 == 0 ? 1 : -1);
      assertEquals(expected, fromEhrhart(ours.ehrhart(), k), name);
      assertEquals(expected, fromHStar(ours.hStar(), k), name);
    }
    theirs.forEach((column, value) -> assertEquals(value, ours.column(column), column + name));
  }

  private static String list(Stream<?> values) {
    return values.map(Object::toString).collect(Collectors.joining(",", "[", "]"));
  }

  private static long fromEhrhart(List<Fraction> coefficients, int k) {
    BigFraction value = BigFraction.ZERO;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      Fraction next = coefficients.get(power);
      value = value.multiply(k).add(BigFraction.of(next.numerator(), next.denominator()));
    }
    return value.bigDecimalValue().longValueExact();
  }

  private static long fromHStar(List<BigInteger> hStar, int k) {
    int d = hStar.size() - 1;
    long value = 0;
    for (int i = 0; i <= d; i++) {
      long binomial = 1;
      for (int j = 1; j <= d; j++) {
        binomial = binomial * (k - i + j) / j;
      }
      value += hStar.get(i).longValueExact() * binomial;
    }
    return value;
  }

  @Test
  void pandasReadsBothTablesAsTheyAre() throws Exception {
    Program python = new Program(Path.of("/usr/bin/python3"), directory);
    String probe = "import importlib.util as u; print(u.find_spec('pandas') is None)";
    if (!Files.isExecutable(python.executable()) || python.run("", "-c", probe).contains("True")) {
      Program.skip("/usr/bin/python3 has no pandas (Debian package python3-pandas)");
    }
    Cli.run("classify", 4, "--columns", "all", "-o", directory.resolve("t.csv.gz")).ok();
    Cli.run("classify", 4, "--columns", "all", "--json", "-o", directory.resolve("t.jsonl")).ok();
    String script =
        """
        import pandas
        tables = pandas.read_csv("t.csv.gz"), pandas.read_json("t.jsonl", lines=True)
        for t in tables:
            print(t.shape, t.degree.dtype, t.degree.max(), len(t[t.kahler_einstein]))
        single = [t.select_dtypes(exclude="object") for t in tables]
        print(single[0].equals(single[1]), tables[1].betti[123])
        """;
    String summary = "(124, " + Invariants.columnNames("all").size() + ") int64 800 12\n";
    assertEquals(summary + summary + "True [1, 1, 1, 1, 1]\n", python.run(script));
  }
}
