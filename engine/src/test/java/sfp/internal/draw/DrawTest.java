package sfp.internal.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import sfp.Polytope;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;

class DrawTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyPictureIsXmlAndNamesEveryVertex(boolean dual) throws Exception {
    for (int id = 1; id <= 23; id++) {
      String svg = Cli.run("draw", id, "--dual=" + dual).ok();
      NodeList nodes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(svg)))
              .getElementsByTagName("text");
      Set<String> texts = new HashSet<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        texts.add(nodes.item(i).getTextContent().replace('−', '-'));
      }
      Polytope shown = Samples.parse(Cli.run("get", id, "--dual=" + dual).ok().strip());
      for (int[] vertex : shown.vertices()) {
        String label = Arrays.toString(vertex).replace(" ", "").replace('[', '(').replace(']', ')');
        assertTrue(texts.contains(label), label + " in " + id);
      }
      assertEquals(shown.vertexCount() + 2, texts.size());
      assertTrue(svg.contains("ID " + id + ", "));
    }
  }

  @Test
  void captionsGiveTheNames() {
    assertTrue(Cli.run("draw", 7).ok().contains(">ID 7, Mori–Mukai 2-36<"));
    assertTrue(Cli.run("draw", "P1xP2").ok().contains(">ID 22, P¹×P², Mori–Mukai 2-34<"));
    assertTrue(Cli.run("draw", "dP6", "--dual").ok().contains(">Dual of ID 2, dP6<"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noLabelLiesOnAnEdge(boolean dual) {
    Pattern edges = Pattern.compile("d=\"M(.+),(.+) L(.+),([^\"]+)\" stroke=\"#(?:1f3552|5d7190)");
    Pattern labels = Pattern.compile("x=\"(.+)\" y=\"([^\"]+)\" .*>(\\(.*\\))<");
    for (int id = 6; id <= 23; id++) {
      String svg = Cli.run("draw", id, "--dual=" + dual).ok();
      List<MatchResult> lines = edges.matcher(svg).results().toList();
      List<MatchResult> texts = labels.matcher(svg).results().toList();
      assertTrue(lines.size() >= 6 && texts.size() >= 4);
      for (MatchResult text : texts) {
        double width = 5.0 * text.group(3).length();
        var box = new Rectangle2D.Double(at(text, 1) - width / 2, at(text, 2) - 9, width, 11);
        for (MatchResult line : lines) {
          assertFalse(
              box.intersectsLine(at(line, 1), at(line, 2), at(line, 3), at(line, 4)),
              text.group(3) + " in " + id);
        }
      }
    }
  }

  private static double at(MatchResult match, int group) {
    return Double.parseDouble(match.group(group));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solidsObeyEulerAndShowAFrontAndABack(boolean dual) {
    for (Polytope polytope : Samples.list(3)) {
      Outline outline = Outline.of(polytope, dual);
      int facets = outline.normals().vertexCount();
      assertEquals(2, outline.polytope().vertexCount() - outline.edges().size() + facets);
      View view = View.clearest(outline);
      long seen = IntStream.range(0, facets).filter(f -> view.sees(outline.facet(f))).count();
      assertTrue(seen >= 2 && seen < facets, polytope::toString);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "polygons, 1..5, false",
    "polygon-duals, 1..5, true",
    "threefolds, 6..23, false",
    "threefold-duals, 6..23, true"
  })
  void theManualShowsWhatTheCommandDraws(String name, String ids, boolean dual) throws IOException {
    Path picture = Path.of("../docs/pictures", name + ".svg");
    assertTrue(
        Files.readString(picture).equals(Cli.run("draw", ids, "--dual=" + dual).ok()),
        picture + " is stale; docs/pictures.md has its command");
  }

  @Test
  void otherDimensionsAndFormatsAreRefused() {
    Cli.run("draw", "20..24").fails(2, "not dimension 4");
    Cli.run("draw", "1:1").fails(2, "not dimension 1");
    Cli.run("draw", "cube").fails(2, "cube");
    Cli.run("draw", 1, "-o", "picture.png").fails(2, "SVG");
  }
}
