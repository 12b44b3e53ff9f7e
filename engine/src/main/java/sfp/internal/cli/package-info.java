/** Internal: the command line. A command parses, calls and prints. */
@NullMarked
package sfp.internal.cli;

import org.jspecify.annotations.NullMarked;
