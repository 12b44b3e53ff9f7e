package sfp;

import java.util.OptionalDouble;

/**
 * How far a long call has come. A listener gets one up to ten times a second and one at the end, on
 * the calling thread.
 *
 * @param examined how many polytopes the source has given so far
 * @param selected how many of them have passed the filters
 * @param share the estimated part of the work that is done, from 0 to 1; empty if that cannot be
 *     told
 */
public record Progress(long examined, long selected, OptionalDouble share) {}
