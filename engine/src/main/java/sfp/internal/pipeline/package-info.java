/**
 * Internal: the one way that a list takes, from a {@link sfp.internal.pipeline.Source} through a
 * {@link sfp.internal.pipeline.Selection} into a {@link sfp.internal.pipeline.Sink}.
 */
@NullMarked
package sfp.internal.pipeline;

import org.jspecify.annotations.NullMarked;
