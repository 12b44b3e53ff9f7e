/** Internal: the child process of the Python package. Like the commands, it uses only the API. */
@NullMarked
package sfp.internal.serve;

import org.jspecify.annotations.NullMarked;
