/** Internal: what every layer may use. Nothing here or below is promised to users. */
@NullMarked
package sfp.internal;

import org.jspecify.annotations.NullMarked;
