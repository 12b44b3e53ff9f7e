/** Internal: the programs behind {@code scripts/ledger} and the shipped landmarks. */
@NullMarked
package sfp.internal.ledger;

import org.jspecify.annotations.NullMarked;
