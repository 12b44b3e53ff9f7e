/** Internal: checks a list of polytopes with the plain lattice code. */
@NullMarked
package sfp.internal.verify;

import org.jspecify.annotations.NullMarked;
