/** Internal: runs that are filtered, counted, split into shards, checkpointed and merged. */
@NullMarked
package sfp.internal.run;

import org.jspecify.annotations.NullMarked;
