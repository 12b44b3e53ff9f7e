package sfp.internal.search;

/** The two runs into which a node's children fall, in the paper's order. */
enum Stage {
  /** Points of depth 0, inherited from the root. */
  LEVEL,
  /** Deeper points: inherited down to the horizon, and then the node's own last vertices. */
  DEEP
}
