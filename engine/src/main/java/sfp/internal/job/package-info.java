/** Internal: works through the shards of a job, and keeps its ledger. */
@NullMarked
package sfp.internal.job;

import org.jspecify.annotations.NullMarked;
