/** Internal: what the literature and other databases call the varieties. These are labels only. */
@NullMarked
package sfp.internal.names;

import org.jspecify.annotations.NullMarked;
