package sfp.internal.search;

/** The three runs into which a node's children fall, in the paper's order. */
enum Stage {
  /** Points of depth 0, inherited from the root. */
  LEVEL,
  /** Points down to the horizon, inherited from the last node of the level stage. */
  DEEP,
  /** Deeper points, each of which ends its polytope. */
  LAST
}
