/**
 * Internal: the algorithm step by step as arXiv:0704.0049 states it. Slow, plain, and the oracle
 * for the engine, with which it shares no code.
 */
@NullMarked
package sfp.internal.reference;

import org.jspecify.annotations.NullMarked;
