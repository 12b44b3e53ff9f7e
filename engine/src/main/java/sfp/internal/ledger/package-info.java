/** Computes and checks the rows of a ledger, for {@code scripts/ledger}. */
@NullMarked
package sfp.internal.ledger;

import org.jspecify.annotations.NullMarked;
