package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.lattice.Samples;

class CatalogueTest {
  private final Random random = new Random(9);

  @ParameterizedTest
  @CsvSource({"2,1", "3,6", "4,24", "5,148", "6,1014", "7,8636", "8,80892"})
  void grdbIdsStartWherePublished(int dimension, long firstId) {
    assertEquals(new PolytopeId(dimension, 1), PolytopeId.ofGrdb(firstId));
    assertEquals(OptionalLong.of(firstId), PolytopeId.parse(dimension + ":1").grdbId());
    assertEquals(Samples.first(dimension, 1).get(0), Catalogue.get(PolytopeId.parse("" + firstId)));
  }

  @Test
  void idsAndFractionsAreOrderedByValue() {
    List<PolytopeId> ids =
        Stream.of("1:1", "5", "3:2", "3:10", "4:1").map(PolytopeId::parse).toList();
    assertEquals(ids, List.copyOf(new TreeSet<>(Set.copyOf(ids))));
    List<Fraction> fractions =
        LongStream.of(-2, -3, 10, 3, 1)
            .mapToObj(q -> new Fraction(BigInteger.ONE, BigInteger.valueOf(q)))
            .toList();
    assertEquals(fractions, List.copyOf(new TreeSet<>(Set.copyOf(fractions))));
  }

  @Test
  void idsOutOfRangeAreRefused() {
    assertEquals(new PolytopeId(8, 749_892), PolytopeId.ofGrdb(830_783));
    assertEquals(OptionalLong.empty(), new PolytopeId(1, 1).grdbId());
    for (String id : List.of("0", "830784", "3:19", "3:0", "0:1", "11:1", "13:1", "x", "1..2")) {
      assertThrows(SfpException.class, () -> PolytopeId.parse(id), id);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyPolytopeIsIdentifiedInAnyBasis(int dimension) {
    List<Polytope> list = Samples.list(dimension);
    assertEquals(list.size(), Catalogue.size(dimension));
    for (int rank = 1; rank <= list.size(); rank++) {
      assertEquals(list.get(rank - 1), roundTrip(new PolytopeId(dimension, rank)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9})
  void samplesAreIdentifiedInAnyBasis(int dimension) {
    long size = Catalogue.size(dimension);
    assertEquals(Samples.projectiveSpace(dimension), roundTrip(new PolytopeId(dimension, size)));
    for (int sample = 0; sample < 12; sample++) {
      roundTrip(new PolytopeId(dimension, 1 + random.nextLong(size)));
    }
  }

  private Polytope roundTrip(PolytopeId id) {
    Polytope polytope = Catalogue.get(id);
    assertEquals(
        new Identification(
            id.dimension(), Optional.of(polytope), Optional.of(id), Optional.empty()),
        Catalogue.identify(Samples.scramble(polytope, random)));
    return polytope;
  }

  @Test
  void aRangeSpansDimensions() {
    List<Polytope> expected = new ArrayList<>(Samples.list(5).subList(99, 866));
    expected.addAll(Samples.list(6));
    expected.addAll(Samples.first(7, 5000));
    List<Polytope> got = new ArrayList<>();
    Catalogue.get(new PolytopeId(5, 100), new PolytopeId(7, 5000), 3, got::add);
    assertEquals(expected, got);
  }

  @Test
  void pastTheIndexThereIsStillANormalForm() {
    Polytope hexagons = Samples.product(Collections.nCopies(6, Samples.HEXAGON));
    Identification found = Catalogue.identify(hexagons);
    assertEquals(Optional.empty(), found.id());
    assertEquals(36, found.normalForm().orElseThrow().vertexCount());
    assertEquals(found, Catalogue.identifyDual(Samples.scramble(Catalogue.dual(hexagons), random)));
  }

  @Test
  void aProblemIsReturnedAndNotThrown() {
    BigInteger[][] segment = {{BigInteger.TEN.pow(100)}, {BigInteger.ONE.negate()}};
    String problem = Catalogue.identify(segment).problem().orElseThrow();
    assertTrue(problem.contains("has determinant 1000000000...0000000000[101 digits]"), problem);
  }
}
