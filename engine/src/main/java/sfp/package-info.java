/** The public API of sfp. Everything under {@code sfp.internal} may change in any release. */
@NullMarked
package sfp;

import org.jspecify.annotations.NullMarked;
