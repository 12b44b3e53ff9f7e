/** Internal: positions spread evenly over the search, for look-up, shards and progress. */
@NullMarked
package sfp.internal.index;

import org.jspecify.annotations.NullMarked;
