/** Internal: columns, filters and distributions over a list of polytopes. */
@NullMarked
package sfp.internal.query;

import org.jspecify.annotations.NullMarked;
