/** Internal: where lists come from. Run directories have their source in package {@code run}. */
@NullMarked
package sfp.internal.source;

import org.jspecify.annotations.NullMarked;
