/** Internal: the fast sequential search and its scratch buffers. No threads, no I/O. */
@NullMarked
package sfp.internal.search;

import org.jspecify.annotations.NullMarked;
