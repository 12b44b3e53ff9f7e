package sfp.internal.estimate;

import sfp.internal.search.Position;

/** A place in the tree, and the work that it stands for. */
public record Spot(Position position, double work) {}
