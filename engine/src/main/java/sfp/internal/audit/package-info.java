/**
 * Checked mode: plain code that watches the search and confirms what it leaves out. It works on
 * arrays of integers, and uses nothing of package {@code search}.
 */
@NullMarked
package sfp.internal.audit;

import org.jspecify.annotations.NullMarked;
