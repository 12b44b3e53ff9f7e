/** Internal: predicts the size of a search from a random sample of its tree. */
@NullMarked
package sfp.internal.estimate;

import org.jspecify.annotations.NullMarked;
