package sfp.internal.lookup;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.internal.index.Landmarks;
import sfp.internal.invariant.Factors;
import sfp.internal.invariant.Neighbours;
import sfp.internal.invariant.Variety;
import sfp.internal.names.CommonName;
import sfp.internal.names.Scheme;

/**
 * A variety and its place in the list of its dimension, which is looked up unless it was told. One
 * thread at a time may use an instance.
 */
public final class CatalogueEntry {
  /** Released tables and messages give the normal form from here on, whatever the index covers. */
  private static final int FIRST_UNLABELLED = 10;

  private final Variety variety;
  private long rank;
  private @Nullable List<CatalogueEntry> properFactors;
  private @Nullable List<CatalogueEntry> blowUps;
  private @Nullable List<CatalogueEntry> blowDowns;

  /** Takes a polytope that is known to be smooth Fano, in any basis and order. */
  public CatalogueEntry(Polytope polytope) {
    this(new Variety(polytope));
  }

  private CatalogueEntry(Variety variety) {
    this.variety = variety;
  }

  /** Tells the polytope's rank, which saves looking it up. */
  public CatalogueEntry withRank(long rank) {
    this.rank = rank;
    return this;
  }

  public Variety variety() {
    return variety;
  }

  /** Returns the polytope as it was given. */
  public Polytope polytope() {
    return variety.polytope();
  }

  /** Returns the place in the list, unless it was not told and lies past the index. */
  public OptionalLong rank() {
    if (rank == 0 && Landmarks.hasRanks(variety.dimension())) {
      rank = Lookup.find(variety.normalForm()).orElseThrow().rank();
    }
    return rank == 0 ? OptionalLong.empty() : OptionalLong.of(rank);
  }

  public OptionalLong grdbId() {
    return isLabelledById(variety.dimension()) ? id().orElseThrow().grdbId() : OptionalLong.empty();
  }

  /** Returns the name that the index knows the polytope by, if it reaches that far. */
  public Optional<PolytopeId> id() {
    return Landmarks.hasRanks(variety.dimension())
        ? Optional.of(new PolytopeId(variety.dimension(), rank().orElseThrow()))
        : Optional.empty();
  }

  /** Returns whether the {@link #label} of this dimension is an ID. */
  public static boolean isLabelledById(int dimension) {
    return dimension < FIRST_UNLABELLED;
  }

  /** Returns the GRDB ID, else D:RANK, and from dimension 10 on the normal form. */
  public String label() {
    if (!isLabelledById(variety.dimension())) {
      return variety.normalForm().toString();
    }
    return label(id().orElseThrow());
  }

  /** Returns the {@link #label} of an ID. */
  public static String label(PolytopeId id) {
    if (!isLabelledById(id.dimension())) {
      return Lookup.get(id).toString();
    }
    return id.grdbId().isPresent() ? Long.toString(id.grdbId().getAsLong()) : id.toString();
  }

  /** Returns a name such as {@code P3} or {@code P1xdP6}, which needs no rank. */
  public Optional<String> commonName() {
    List<Polytope> factors = variety.get(Factors.PROPER).stream().map(Variety::polytope).toList();
    return CommonName.of(factors.isEmpty() ? List.of(polytope()) : factors);
  }

  /** Returns what someone else's numbering calls the variety. */
  public Optional<String> nameIn(Scheme scheme) {
    int dimension = variety.dimension();
    return scheme.covers(dimension)
        ? scheme.entry(dimension, rank().orElseThrow())
        : Optional.empty();
  }

  /** Returns {@link Neighbours#ABOVE}, as entries that keep the ranks that they look up. */
  public List<CatalogueEntry> blowUps() {
    if (blowUps == null) {
      blowUps = variety.get(Neighbours.ABOVE).stream().map(CatalogueEntry::new).toList();
    }
    return blowUps;
  }

  /** The same for {@link Neighbours#BELOW}. */
  public List<CatalogueEntry> blowDowns() {
    if (blowDowns == null) {
      blowDowns = variety.get(Neighbours.BELOW).stream().map(CatalogueEntry::new).toList();
    }
    return blowDowns;
  }

  /** Returns the {@link #properFactors} of a product, and else this entry alone. */
  public List<CatalogueEntry> factors() {
    return properFactors().isEmpty() ? List.of(this) : properFactors();
  }

  /** Returns {@link Factors#PROPER}, with the ranks that their labels need. */
  public List<CatalogueEntry> properFactors() {
    if (properFactors == null) {
      properFactors = variety.get(Factors.PROPER).stream().map(CatalogueEntry::new).toList();
      properFactors.stream()
          .filter(factor -> isLabelledById(factor.variety.dimension()))
          .forEach(CatalogueEntry::rank);
    }
    return properFactors;
  }
}
