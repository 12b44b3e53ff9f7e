package sfp.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.Stability;
import sfp.internal.invariant.Additive;
import sfp.internal.invariant.Barycentre;
import sfp.internal.invariant.BlowDowns;
import sfp.internal.invariant.BlowUps;
import sfp.internal.invariant.Bondal;
import sfp.internal.invariant.Bott;
import sfp.internal.invariant.Bundles;
import sfp.internal.invariant.ChernNumbers;
import sfp.internal.invariant.Doublings;
import sfp.internal.invariant.Ehrhart;
import sfp.internal.invariant.Ewald;
import sfp.internal.invariant.FaceNumbers;
import sfp.internal.invariant.Factors;
import sfp.internal.invariant.Indices;
import sfp.internal.invariant.Invariant;
import sfp.internal.invariant.LefschetzDefect;
import sfp.internal.invariant.Mabuchi;
import sfp.internal.invariant.MinimalCurves;
import sfp.internal.invariant.MoriCone;
import sfp.internal.invariant.PrimitiveCollections;
import sfp.internal.invariant.QuantumPeriod;
import sfp.internal.invariant.RicciBound;
import sfp.internal.invariant.Roots;
import sfp.internal.invariant.Symmetry;
import sfp.internal.invariant.TangentBundle;
import sfp.internal.invariant.ToricData;
import sfp.internal.invariant.TwoFano;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.names.Scheme;

/**
 * Every invariant, defined once: tables, filters, distributions, descriptions, the help and the
 * table in the manual all come from this list.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Column {
  DIMENSION(
      Kind.INTEGER,
      "d, the dimension of the polytope P and its variety X",
      entry -> entry.variety().dimension()),
  RANK(
      Kind.INTEGER,
      "the place in the whole list of its dimension, from 1",
      entry -> boxed(entry.rank())),
  GRDB_ID(
      Kind.INTEGER,
      "the Graded Ring Database ID; missing unless d is 2 to 8",
      entry -> boxed(entry.grdbId())),
  VERTICES(Kind.POINTS, "the vertices v1, v2, ... of P", CatalogueEntry::polytope),
  N_VERTICES(Kind.INTEGER, "the number of vertices of P", entry -> entry.polytope().vertexCount()),
  N_FACETS(Kind.INTEGER, "the number of facets of P, the Euler number of X", FaceNumbers.FACETS),
  PICARD_RANK(
      Kind.INTEGER, "the Picard rank of X, n_vertices - d", entry -> entry.variety().picardRank()),
  F_VECTOR(Kind.INTEGERS, "the numbers of faces of P of dimension 0 to d-1", FaceNumbers.F_VECTOR),
  BETTI(
      Kind.INTEGERS,
      "the Betti numbers b0, b2, ..., b2d of X; the odd ones are 0",
      FaceNumbers.BETTI),
  DEGREE(Kind.INTEGER, "(-K)^d, the normalised volume of the dual", ChernNumbers.DEGREE),
  FANO_INDEX(Kind.INTEGER, "the largest integer that divides -K", Indices.FANO),
  PSEUDO_INDEX(Kind.INTEGER, "the least degree -K.C of an invariant curve C", Indices.PSEUDO),
  DUAL_BARYCENTRE(Kind.FRACTIONS, "the centre of mass of the dual", Barycentre.POINT),
  KAHLER_EINSTEIN(
      Kind.BOOLEAN,
      "whether X has a Kahler-Einstein metric: dual_barycentre is 0",
      Barycentre.IS_ZERO),
  EHRHART(
      Kind.FRACTIONS,
      "the dual's Ehrhart polynomial h0(-kK), as the coefficients of k^0 to k^d",
      Ehrhart.POLYNOMIAL),
  H_STAR(Kind.INTEGERS, "the numerator of the dual's Ehrhart series", Ehrhart.H_STAR),
  DUAL_POINTS(Kind.INTEGER, "h0(-K), the number of lattice points of the dual", Ehrhart.POINTS),
  AUTOMORPHISMS(
      Kind.INTEGER, "the order of the group of lattice automorphisms of P", Symmetry.ORDER),
  SYMMETRIC(Kind.BOOLEAN, "whether that group fixes no point but 0", Symmetry.SYMMETRIC),
  CENTRALLY_SYMMETRIC(Kind.BOOLEAN, "whether P = -P", Symmetry.CENTRAL),
  ROOTS(Kind.INTEGER, "the number of Demazure roots, dim Aut(X) - d", Roots.COUNT),
  REDUCTIVE(
      Kind.BOOLEAN,
      "whether the roots are closed under negation: Aut(X) is reductive",
      Roots.REDUCTIVE),
  FACTORS(
      Kind.TEXTS,
      "the indecomposable factors of X, by GRDB ID or else as D:RANK",
      entry -> entry.factors().stream().map(CatalogueEntry::label).toList()),
  PRODUCT(Kind.BOOLEAN, "whether X has more than one factor", Factors.PRODUCT),
  PRIMITIVE_RELATIONS(
      Kind.TEXTS,
      "Batyrev's primitive relations, such as v1+v2+v4=2*v3",
      PrimitiveCollections.RELATIONS),
  EWALD_POINTS(
      Kind.INTEGER,
      "the size of E, the lattice points m with -1 <= m.v <= 1 at each vertex v",
      Ewald.POINTS),
  EWALD(Kind.BOOLEAN, "whether E holds a lattice basis, as Ewald conjectured", Ewald.WEAK),
  STRONG_EWALD(
      Kind.BOOLEAN, "whether the m of E with m.v = -1 hold one, for each vertex v", Ewald.STRONG),
  MINIMAL_P_DIMENSION(
      Kind.INTEGER,
      "the least m with a primitive relation v0 + ... + vm = 0",
      MinimalCurves.P_DIMENSION),
  TWO_FANO(
      Kind.BOOLEAN,
      "whether ch2(X).S > 0 for every invariant surface S; false for d = 1",
      TwoFano.HOLDS),
  RICCI_BOUND(
      Kind.FRACTION,
      "the greatest Ricci lower bound, 1 / (1 + max b.v) with b the dual_barycentre",
      RicciBound.VALUE),
  MABUCHI(
      Kind.FRACTION,
      "the Mabuchi constant; below 1 exactly if X has a Mabuchi soliton",
      Mabuchi.VALUE),
  TANGENT_BUNDLE(
      Kind.STABILITY,
      "stable, semistable (and not stable) or unstable, by slope for -K",
      TangentBundle.STABILITY),
  C2_DEGREE(Kind.INTEGER, "c2.(-K)^(d-2); missing for d = 1", ChernNumbers.C2_DEGREE),
  NAME(
      Kind.TEXT,
      "such as P3 or P1xdP6, for projective spaces, surfaces and their products",
      entry -> entry.commonName().orElse(null)),
  MORI_MUKAI("a threefold's number in Mori and Mukai's tables", Scheme.MORI_MUKAI),
  BATYREV("a fourfold's name in Batyrev's and Sato's tables", Scheme.BATYREV),
  MACAULAY2(
      Kind.INTEGER,
      "the i of Macaulay2's smoothFanoToricVariety(d, i), for d up to 6",
      entry -> entry.nameIn(Scheme.MACAULAY2).map(Long::valueOf).orElse(null)),
  POLYDB("the ID in polyDB, for d = 3 to 6", Scheme.POLYDB),
  BOTT(Kind.BOOLEAN, "whether X is a Bott manifold, a tower of P1-bundles", Bott.HOLDS),
  FACETS(
      Kind.ROWS,
      "the vertices of each facet of P, numbered from 1",
      entry -> fromOne(entry.variety().get(ToricData.FACETS))),
  DUAL_VERTICES(
      Kind.POINTS, "the vertices of the dual, one for each of the facets in turn", ToricData.DUAL),
  WEIGHTS(
      Kind.ROWS,
      "the weight matrix: its rows are a basis of the relations among the vertices",
      ToricData.WEIGHTS),
  RELATIONS(
      Kind.ROWS,
      "each primitive relation as one coefficient a vertex, positive on the left side",
      ToricData.RELATIONS),
  COLLECTION_SIZES(
      Kind.INTEGERS,
      "the number of vertices on the left side of each primitive relation",
      ToricData.COLLECTION_SIZES),
  RELATION_DEGREES(
      Kind.INTEGERS,
      "the degree of each primitive relation, the sum of its coefficients",
      ToricData.RELATION_DEGREES),
  N_BLOW_UPS(Kind.INTEGER, "the number of faces of P whose blow-up is Fano", BlowUps.COUNT),
  N_BLOW_DOWNS(
      Kind.INTEGER,
      "the number of ways in which X is such a blow-up of a smooth Fano variety",
      BlowDowns.COUNT),
  BLOW_UPS(
      Kind.TEXTS,
      "the Fano blow-ups of X, each once, by GRDB ID or else as D:RANK",
      entry -> ids(entry.blowUps())),
  BLOW_DOWNS(
      Kind.TEXTS,
      "the smooth Fano varieties that X is a blow-up of, named in the same way",
      entry -> ids(entry.blowDowns())),
  BUNDLE_FIBRES(
      Kind.INTEGERS, "the k, ascending, of each way in which X is a P^k-bundle", Bundles.FIBRES),
  TOWER(Kind.BOOLEAN, "whether X is a tower of projective bundles over a point", Bott.TOWER),
  N_EXTREMAL_RAYS(Kind.INTEGER, "the number of extremal rays of the Mori cone", MoriCone.RAYS),
  SMALL_CONTRACTION(Kind.BOOLEAN, "whether X has a small extremal contraction", MoriCone.SMALL),
  LEFSCHETZ_DEFECT(
      Kind.INTEGER,
      "the most vertices that share no facet with one vertex; missing for d = 1",
      LefschetzDefect.VALUE),
  BONDAL(Kind.BOOLEAN, "whether the invariant curves of X meet Bondal's criterion", Bondal.HOLDS),
  ADDITIVE(
      Kind.BOOLEAN, "whether the additive group C^d acts on X with an open orbit", Additive.HOLDS),
  CHERN_NUMBERS(
      Kind.INTEGERS,
      "the Chern numbers from c1^d to cd, one for each partition of d",
      ChernNumbers.ALL),
  QUANTUM_PERIOD(
      Kind.INTEGERS,
      "the regularised quantum period, as the coefficients of t^0 to t^10",
      QuantumPeriod.TERMS),
  N_DOUBLINGS(
      Kind.INTEGER,
      "the number of vertices whose doubling, which repeats a column of weights, is Fano",
      Doublings.COUNT),
  N_HALVINGS(
      Kind.INTEGER,
      "the number of ordered pairs of vertices that come from doubling in a Fano variety",
      Doublings.HALVINGS),
  FIBRE_COUNTS(
      Kind.INTEGERS, "for k = 1 to d, in how many ways X is a P^k-bundle", Bundles.FIBRE_COUNTS),
  BUNDLES_OVER(
      Kind.INTEGERS,
      "for k = 1 to 12-d, how many tuples of line bundles make P(O+L1+...+Lk) over X Fano",
      Bundles.OVER),
  ID(
      Kind.TEXT,
      "dimension and rank as D:RANK; missing past d = 10",
      entry -> entry.id().map(PolytopeId::toString).orElse(null));

  /** These take long or are long, so {@code all} leaves them out. */
  private static final Set<Column> DEAR =
      EnumSet.of(
          FACETS,
          DUAL_VERTICES,
          WEIGHTS,
          RELATIONS,
          BLOW_UPS,
          BLOW_DOWNS,
          CHERN_NUMBERS,
          QUANTUM_PERIOD,
          BUNDLES_OVER);

  /** What a column holds. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum Kind {
    BOOLEAN("boolean", Type.BOOLEAN),
    INTEGER("integer", Type.NUMBER),
    FRACTION("fraction", Type.NUMBER),
    TEXT("text", Type.TEXT),
    STABILITY("text", Type.TEXT, Stability.values()),
    INTEGERS("integers", Type.NUMBERS),
    FRACTIONS("fractions", Type.NUMBERS),
    TEXTS("texts", Type.TEXT.list()),
    ROWS("rows", Type.NUMBERS.list()),
    POINTS("points", Type.NUMBERS.list());

    private final String word;
    private final Type type;
    private final List<String> choices;

    Kind(String word, Type type, Enum<?>... choices) {
      this.choices = Arrays.stream(choices).map(Enum::toString).toList();
      this.word = word;
      this.type = type;
    }
  }

  private final String label = name().toLowerCase(Locale.ROOT);
  private final Kind kind;
  private final String meaning;
  private final Function<CatalogueEntry, @Nullable Object> function;

  Column(Kind kind, String meaning, Invariant<?> invariant) {
    this(kind, meaning, entry -> plain(kind, entry.variety().get(invariant)));
  }

  Column(String meaning, Scheme scheme) {
    this(Kind.TEXT, meaning, entry -> entry.nameIn(scheme).orElse(null));
  }

  Column(Kind kind, String meaning, Function<CatalogueEntry, @Nullable Object> function) {
    this.kind = kind;
    this.meaning = meaning;
    this.function = function;
  }

  /**
   * Returns the column of a name, in any case.
   *
   * @throws SfpException with a suggestion if there is none
   */
  public static Column named(String name) {
    for (Column column : values()) {
      if (column.label.equalsIgnoreCase(name)) {
        return column;
      }
    }
    throw new SfpException(
        "unknown column '"
            + name
            + "'; "
            + Spelling.suggest(name, labels())
                .orElse("the columns are " + String.join(", ", labels())));
  }

  /**
   * Returns the columns of these names, where {@code all} stands for every column that is neither
   * named nor dear.
   *
   * @throws SfpException if there is no name, or one is unknown or repeated
   */
  public static List<Column> named(List<String> names) {
    List<Column> columns = new ArrayList<>();
    int rest = -1;
    for (String name : names) {
      if (name.isBlank()) {
        throw new SfpException("a column name is empty; write them as in degree,roots");
      } else if (name.strip().equalsIgnoreCase("all")) {
        rest = columns.size();
      } else if (columns.contains(named(name.strip()))) {
        throw new SfpException("the column " + name.strip() + " is named twice");
      } else {
        columns.add(named(name.strip()));
      }
    }
    if (rest >= 0) {
      columns.addAll(
          rest, Arrays.stream(values()).filter(c -> !c.isDear() && !columns.contains(c)).toList());
    }
    if (columns.isEmpty()) {
      throw new SfpException("name at least one column");
    }
    return List.copyOf(columns);
  }

  /** Returns the names of all columns. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Column::label).toList();
  }

  /** Returns the name that users write. */
  public String label() {
    return label;
  }

  /** Returns one line of ASCII that defines the column. */
  public String meaning() {
    return meaning;
  }

  /** Returns whether {@code all} leaves the column out. */
  public boolean isDear() {
    return DEAR.contains(this);
  }

  /** Returns roughly how many KiB an entry of dimension 10 holds with this column's value. */
  public int weight() {
    return switch (this) {
      case FACETS, DUAL_VERTICES -> 128;
      case PRIMITIVE_RELATIONS, RELATIONS, COLLECTION_SIZES, RELATION_DEGREES, TOWER -> 8;
      case N_EXTREMAL_RAYS, SMALL_CONTRACTION, BLOW_UPS, BLOW_DOWNS -> 8;
      default -> 2;
    };
  }

  /** Returns all texts that the column can hold if they are a fixed few, and else none. */
  List<String> choices() {
    return kind.choices;
  }

  /** Returns one word for what the column holds. */
  public String typeName() {
    return kind.word;
  }

  /** Returns the value as in a CSV cell, before quoting; empty if it is missing. */
  public String text(CatalogueEntry entry) {
    StringBuilder text = new StringBuilder();
    Cells.append(text, value(entry), false);
    return text.toString();
  }

  Type type() {
    return kind.type;
  }

  /** Returns whether the value can wait for the polytope's rank, or else costs a look-up. */
  public boolean needsRank() {
    return this == RANK || this == GRDB_ID || this == ID || this == FACTORS || isNumbering();
  }

  private boolean isNumbering() {
    return this == MORI_MUKAI || this == BATYREV || this == MACAULAY2 || this == POLYDB;
  }

  /** Does all the work that needs no rank, and returns whether that was all. */
  public boolean readyWithoutRank(CatalogueEntry entry) {
    if (isNumbering()) {
      return entry.variety().dimension() > Scheme.MAX_DIMENSION;
    }
    return this == FACTORS ? !entry.properFactors().isEmpty() : !needsRank();
  }

  /** Does, for the entry to keep, all the work on these columns that needs no rank. */
  public static void prepare(List<Column> columns, CatalogueEntry entry) {
    for (Column column : columns) {
      if (column.readyWithoutRank(entry)) {
        column.value(entry);
      }
    }
  }

  /** Returns a boolean, number, text or polytope, a list of those, or null if it is missing. */
  @Nullable Object value(CatalogueEntry entry) {
    return function.apply(entry);
  }

  /**
   * Returns the value for a filter. There a name stands for its variety's ID, as a quoted name
   * does, so that any spelling matches.
   */
  @Nullable Object operand(CatalogueEntry entry) {
    if (this == BLOW_UPS || this == BLOW_DOWNS) {
      return (this == BLOW_UPS ? entry.blowUps() : entry.blowDowns())
          .stream().map(CatalogueEntry::label).toList();
    }
    Object value = value(entry);
    boolean named = this == NAME || this == ID || isNumbering();
    return named && value instanceof String ? entry.label() : value;
  }

  /** Gives an invariant's value one of the types that tables and filters know. */
  private static @Nullable Object plain(Kind kind, Object value) {
    Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (kind == Kind.TEXTS && present instanceof List<?> list) {
      return list.stream().map(Object::toString).toList();
    }
    return kind.type.equals(Type.TEXT) && present != null ? present.toString() : present;
  }

  /** Unlike a label, which is fixed by the released columns, this is an ID in dimension 10 too. */
  private static List<String> ids(List<CatalogueEntry> entries) {
    return entries.stream()
        .map(
            entry ->
                entry.grdbId().isPresent() || entry.id().isEmpty()
                    ? entry.label()
                    : entry.id().orElseThrow().toString())
        .toList();
  }

  private static List<List<Integer>> fromOne(List<List<Integer>> faces) {
    return faces.stream().map(face -> face.stream().map(vertex -> vertex + 1).toList()).toList();
  }

  private static @Nullable Long boxed(OptionalLong number) {
    return number.isPresent() ? Long.valueOf(number.getAsLong()) : null;
  }
}
