package sfp.internal.index;

import sfp.internal.search.Position;

/** A position, and the number of polytopes before it. */
public record Landmark(Position position, long before) {}
