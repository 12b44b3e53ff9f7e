package sfp.internal.audit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * Follows one worker's walk through the tree. Any call throws {@link IllegalStateException} where
 * the reasons in {@code docs/algorithm.md} do not cover what the search has done or left out.
 *
 * <p>The audit believes nothing that the search says. It keeps its own account of each node, and of
 * what is still owed there; see {@link Visit}.
 */
public final class Audit {
  private final Task task;
  private final Coverage coverage;
  private @Nullable Visit current;

  /** Makes an audit that one thread at a time may use. */
  public Audit(Task task, Coverage coverage) {
    this.task = task;
    this.coverage = coverage;
  }

  private Visit current() {
    return Objects.requireNonNull(current, "checked mode is at no node");
  }

  /** The search starts at the root. */
  public void start() {
    current = Visit.ofRoot(task, coverage);
  }

  /** The search takes up what was handed back. */
  public void resume(Loop loop, int[][] children, boolean toEnd) {
    current = Visit.of(loop, children, toEnd, coverage);
  }

  /** The search leaves these children to another task, and if {@code toEnd} the deep ones too. */
  public Loop handBack(int[][] children, boolean toEnd) {
    return current().handBack(children, toEnd);
  }

  /** The search goes down to a child. */
  public void enter(int[] child) {
    current = current().enter(child);
  }

  /** The search has made a facet from another. Bit v of each stands for the node's v-th vertex. */
  public void crossed(long from, long to) {
    current().facets().cross(from, to);
  }

  /** The search will use one of the node's facets at its descendants, without making it again. */
  public void handedDown(long facet) {
    current().facets().handDown(facet);
  }

  /** The search has made the node's first list. */
  public void listed(int[][] list, Claims claims) {
    current().listed(list, claims);
  }

  /** The search has made the list of the deep children of a level node. */
  public void listedDeep(int[][] list, Claims claims) {
    current().listedDeep(list, claims);
  }

  /** The search gives the node as output. */
  public void found(int vertexCount, Polytope polytope) {
    current().found(vertexCount, polytope);
  }

  /** The search is done with the node. */
  public void leave(Claims claims) {
    current().leave(claims);
    current = current().parent();
  }
}
