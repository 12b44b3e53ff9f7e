package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the real polymake, on all polytopes of dimensions 2 to 4. */
class PolymakeTest {
  private static final String SCRIPT =
      """
      use application "polytope";
      my ($fano, $duals) = map { load_data($_) } "fano.json", "duals.json";
      my @polars = map { polarize($_) } @$fano;
      print scalar(grep { $_->SMOOTH && $_->REFLEXIVE } @$duals), " ";
      print scalar(grep { $_->SMOOTH && $_->REFLEXIVE } @polars), " ";
      print scalar(grep { equal_polyhedra($polars[$_], $duals->[$_]) } 0 .. $#polars);
      sub put { open(my $file, ">", shift) or die; print $file @_; close $file; }
      put("facets.txt", map { ("FACETS\\n", $_->FACETS, "\\n") } @$duals);
      put("rows.txt", map { ($_->VERTICES, "\\n") } @polars);
      put("sparse.txt", map { (new SparseMatrix($_->VERTICES), "\\n") } @$fano);
      put("properties.txt", map { $_->properties } @$fano);
      put("array.txt", new Array<Matrix>([map { dense($_->VERTICES) } @$fano]));
      save_data(new Array<Polytope>(\\@polars), "saved.json");
      save(cube(4), "cube.poly");
      """;

  @Test
  void confirmsTheDualsAndIsReadBack(@TempDir Path directory) throws Exception {
    Program polymake = Program.find("polymake", "polymake", directory);
    Cli.run("get", "1..147", "--format", "polymake", "-o", directory.resolve("fano.json")).ok();
    Cli.run(
            "get",
            "1..147",
            "--format",
            "polymake",
            "--dual",
            "-o",
            directory.resolve("duals.json"))
        .ok();
    Files.writeString(directory.resolve("check.pl"), SCRIPT);

    assertEquals("147 147 147", polymake.run("", "--script", "check.pl"));

    for (String file : new String[] {"facets.txt", "sparse.txt", "properties.txt", "array.txt"}) {
      Program.assertIdentified(1, 147, Files.readString(directory.resolve(file)));
    }
    for (String file : new String[] {"facets.txt", "rows.txt", "saved.json"}) {
      Program.assertIdentified(1, 147, Files.readString(directory.resolve(file)), "--dual");
    }
    assertEquals(
        "[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1],[-1,0,0,0],[0,-1,0,0],[0,0,-1,0],[0,0,0,-1]]\n",
        Cli.run("convert", directory.resolve("cube.poly"), "--from-dual", "--normal-form").ok());
  }
}
