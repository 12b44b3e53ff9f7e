/** Internal: SVG pictures of polytopes of dimension 2 and 3. */
@NullMarked
package sfp.internal.draw;

import org.jspecify.annotations.NullMarked;
