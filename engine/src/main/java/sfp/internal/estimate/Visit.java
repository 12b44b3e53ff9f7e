package sfp.internal.estimate;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.search.Piece;
import sfp.internal.search.PolytopeReceiver;

/** A piece that a descent came across, and what one quantum of search found in it if chosen. */
final class Visit implements PolytopeReceiver {
  private final @Nullable Visit parent;

  /** How many of the parent's children it stands for. */
  private final int copies;

  final int[] features;
  final double guess;

  private @Nullable Piece piece;

  /** One over the chance of being chosen. */
  double weight;

  /** The size of the whole piece: what was searched of it, and guesses for the rest. */
  double size;

  long polytopes;
  long bytes;

  Visit(@Nullable Visit parent, int copies, Piece piece, int[] features, double guess) {
    this.parent = parent;
    this.copies = copies;
    this.piece = piece;
    this.features = features;
    this.guess = guess;
    weight = parent == null ? 1 : parent.weight * copies;
  }

  /** Gives up the piece, so that its candidates are not held after the search. */
  Piece takePiece() {
    Piece taken = Objects.requireNonNull(piece);
    piece = null;
    return taken;
  }

  /** Replaces this piece's guess by its size, in the size of its parent. */
  void correctParent() {
    if (parent != null) {
      parent.size += copies * (size - guess);
    }
  }

  /** Adds the length of the polytope's line in the {@code lines} format. */
  @Override
  public void found(int vertexCount, Supplier<Polytope> polytope) {
    polytopes++;
    bytes += polytope.get().toString().length() + 1;
  }
}
