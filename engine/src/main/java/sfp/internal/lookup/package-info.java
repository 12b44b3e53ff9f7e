/** Internal: from a rank to its polytope and back. */
@NullMarked
package sfp.internal.lookup;

import org.jspecify.annotations.NullMarked;
