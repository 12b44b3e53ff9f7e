/** Internal: the writers and readers of lists of polytopes. */
@NullMarked
package sfp.internal.format;

import org.jspecify.annotations.NullMarked;
