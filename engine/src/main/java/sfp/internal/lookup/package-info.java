/** Internal: from a rank to its polytope and back, for single polytopes and whole files. */
@NullMarked
package sfp.internal.lookup;

import org.jspecify.annotations.NullMarked;
