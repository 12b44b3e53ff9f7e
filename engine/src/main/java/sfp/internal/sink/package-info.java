/** Internal: where lists go. Checkpoints have their sink in package {@code run}. */
@NullMarked
package sfp.internal.sink;

import org.jspecify.annotations.NullMarked;
