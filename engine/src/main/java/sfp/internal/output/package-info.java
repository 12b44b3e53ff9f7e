/** Internal: where bytes go: standard output, or a file that appears only when complete. */
@NullMarked
package sfp.internal.output;

import org.jspecify.annotations.NullMarked;
