/** Internal: how polytopes travel from worker threads to one ordered consumer. */
@NullMarked
package sfp.internal.pipeline;

import org.jspecify.annotations.NullMarked;
