/** Internal: makes the shipped landmarks, from a search, a sample or a ledger. */
@NullMarked
package sfp.internal.ledger;

import org.jspecify.annotations.NullMarked;
