/** Checks lists by other means than the search: quick facet walks, small moves, sets of forms. */
@NullMarked
package sfp.internal.closure;

import org.jspecify.annotations.NullMarked;
