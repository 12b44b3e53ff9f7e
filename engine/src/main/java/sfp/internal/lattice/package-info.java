/** Internal: plain, exact geometry of one polytope. It shares no code with the search. */
@NullMarked
package sfp.internal.lattice;

import org.jspecify.annotations.NullMarked;
