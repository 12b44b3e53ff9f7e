package sfp.internal.audit;

/** A node with its confirmed list. It is immutable, so any worker can go on with it. */
public final class Loop {
  final Prospects prospects;
  final int[][] list;

  /** Whether no polytope can lie below the node, so that its list may lack anything. */
  final boolean isRefuted;

  Loop(Prospects prospects, int[][] list, boolean isRefuted) {
    this.prospects = prospects;
    this.list = list;
    this.isRefuted = isRefuted;
  }
}
