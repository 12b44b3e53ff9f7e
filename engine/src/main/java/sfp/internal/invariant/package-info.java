/** Internal: what can be said of one smooth Fano polytope, exactly. */
@NullMarked
package sfp.internal.invariant;

import org.jspecify.annotations.NullMarked;
