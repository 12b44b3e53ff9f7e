/** Benchmarks of whole runs, and studies of the scheduler and the estimator. */
@NullMarked
package sfp.benchmarks;

import org.jspecify.annotations.NullMarked;
