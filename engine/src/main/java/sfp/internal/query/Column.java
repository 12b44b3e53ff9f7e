package sfp.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.invariant.Variety;
import sfp.internal.lookup.CatalogueEntry;

/**
 * Every invariant, defined once: tables, filters, distributions, descriptions, the help and the
 * table in the manual all come from this list.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Column {
  DIMENSION(
      Kind.INTEGER, "d, the dimension of the polytope P and its variety X", of(Variety::dimension)),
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
  N_FACETS(
      Kind.INTEGER, "the number of facets of P, the Euler number of X", of(Variety::facetCount)),
  PICARD_RANK(Kind.INTEGER, "the Picard rank of X, n_vertices - d", of(Variety::picardRank)),
  F_VECTOR(Kind.INTEGERS, "the numbers of faces of P of dimension 0 to d-1", of(Variety::fVector)),
  BETTI(
      Kind.INTEGERS,
      "the Betti numbers b0, b2, ..., b2d of X; the odd ones are 0",
      of(Variety::betti)),
  DEGREE(Kind.INTEGER, "(-K)^d, the normalised volume of the dual", of(Variety::degree)),
  FANO_INDEX(Kind.INTEGER, "the largest integer that divides -K", of(Variety::fanoIndex)),
  PSEUDO_INDEX(
      Kind.INTEGER, "the least degree -K.C of an invariant curve C", of(Variety::pseudoIndex)),
  DUAL_BARYCENTRE(Kind.FRACTIONS, "the centre of mass of the dual", of(Variety::dualBarycentre)),
  KAHLER_EINSTEIN(
      Kind.BOOLEAN,
      "whether X has a Kahler-Einstein metric: dual_barycentre is 0",
      of(Variety::kahlerEinstein)),
  EHRHART(
      Kind.FRACTIONS,
      "the dual's Ehrhart polynomial h0(-kK), as the coefficients of k^0 to k^d",
      of(Variety::ehrhart)),
  H_STAR(Kind.INTEGERS, "the numerator of the dual's Ehrhart series", of(Variety::hStar)),
  DUAL_POINTS(
      Kind.INTEGER, "h0(-K), the number of lattice points of the dual", of(Variety::dualPoints)),
  AUTOMORPHISMS(
      Kind.INTEGER,
      "the order of the group of lattice automorphisms of P",
      of(Variety::automorphisms)),
  SYMMETRIC(Kind.BOOLEAN, "whether that group fixes no point but 0", of(Variety::symmetric)),
  CENTRALLY_SYMMETRIC(Kind.BOOLEAN, "whether P = -P", of(Variety::centrallySymmetric)),
  ROOTS(Kind.INTEGER, "the number of Demazure roots, dim Aut(X) - d", of(Variety::roots)),
  REDUCTIVE(
      Kind.BOOLEAN,
      "whether the roots are closed under negation: Aut(X) is reductive",
      of(Variety::reductive)),
  FACTORS(
      Kind.TEXTS,
      "the indecomposable factors of X, by GRDB ID or else as D:RANK",
      entry -> entry.factors().stream().map(CatalogueEntry::label).toList()),
  PRODUCT(Kind.BOOLEAN, "whether X has more than one factor", of(Variety::product)),
  PRIMITIVE_RELATIONS(
      Kind.TEXTS,
      "Batyrev's primitive relations, such as v1+v2+v4=2*v3",
      of(variety -> variety.primitiveRelations().stream().map(Object::toString).toList()));

  /** What a column holds. */
  enum Kind {
    BOOLEAN("boolean", Type.BOOLEAN),
    INTEGER("integer", Type.NUMBER),
    INTEGERS("integers", Type.NUMBERS),
    FRACTIONS("fractions", Type.NUMBERS),
    TEXTS("texts", Type.TEXT.list()),
    POINTS("points", Type.NUMBERS.list());

    private final String word;
    private final Type type;

    Kind(String word, Type type) {
      this.word = word;
      this.type = type;
    }
  }

  private final String label = name().toLowerCase(Locale.ROOT);
  private final Kind kind;
  private final String meaning;
  private final Function<CatalogueEntry, @Nullable Object> function;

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
   * Returns the columns of these names, where {@code all} stands for every column not named.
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
      columns.addAll(rest, Arrays.stream(values()).filter(c -> !columns.contains(c)).toList());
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
  boolean needsRank() {
    return this == RANK || this == GRDB_ID || this == FACTORS;
  }

  /** Does all the work that needs no rank, and returns whether that was all. */
  boolean readyWithoutRank(CatalogueEntry entry) {
    return this == FACTORS ? !entry.properFactors().isEmpty() : !needsRank();
  }

  /** Does, for the entry to keep, all the work on these columns that needs no rank. */
  static void prepare(List<Column> columns, CatalogueEntry entry) {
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

  private static Function<CatalogueEntry, @Nullable Object> of(
      Function<Variety, Object> invariant) {
    return entry -> invariant.apply(entry.variety());
  }

  private static @Nullable Long boxed(OptionalLong number) {
    return number.isPresent() ? Long.valueOf(number.getAsLong()) : null;
  }
}
