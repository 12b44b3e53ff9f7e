/** Internal: runs the search as tasks on many threads and merges their results in order. */
@NullMarked
package sfp.internal.parallel;

import org.jspecify.annotations.NullMarked;
