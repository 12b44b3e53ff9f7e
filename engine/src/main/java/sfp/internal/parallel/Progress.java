package sfp.internal.parallel;

import sfp.internal.search.Position;

/**
 * How far a run is. The sink has accepted exactly the polytopes before {@code reached}, so a search
 * from there continues the list.
 *
 * @param reached the scope's {@code to} once the run is complete
 * @param found how many polytopes of the scope lie before {@code reached}
 * @param work the steps spent on them, the same on any machine and at any thread count
 * @param complete whether the whole scope is done
 */
public record Progress(Position reached, long found, long work, boolean complete) {}
