/** New varieties from old: products, blow-ups and projective bundles. */
@NullMarked
package sfp.internal.build;

import org.jspecify.annotations.NullMarked;
