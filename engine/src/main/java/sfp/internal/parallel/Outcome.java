package sfp.internal.parallel;

import java.util.ArrayList;
import java.util.List;

/**
 * What a finished task leaves.
 *
 * @param rest the prefix indices of the pieces it handed back, which all follow its result
 * @param bytes the heap that it holds until it is merged
 */
public record Outcome<P, R>(PrefixIndex<P> index, R result, List<PrefixIndex<P>> rest, long bytes) {
  /** The heap that an outcome takes beside its result and its pieces. */
  private static final long OWN_BYTES = 512;

  /** Numbers the pieces that a task handed back; they and the result hold {@code bytes}. */
  public static <P, R> Outcome<P, R> of(
      PrefixIndex<P> index, R result, List<P> pieces, long bytes) {
    List<PrefixIndex<P>> rest = new ArrayList<>(pieces.size());
    for (P piece : pieces) {
      rest.add(index.child(rest.size(), piece));
    }
    return new Outcome<>(index, result, rest, OWN_BYTES + bytes);
  }
}
