package sfp.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/**
 * The standard streams of one invocation. Commands use these and never those of {@link System}, so
 * that tests can run them in process.
 *
 * @param out unbuffered; commands write to it through an {@link sfp.Output}
 * @param terminalWidth the columns of the terminal that {@code err} writes to, or 0 if it is none
 * @param outIsTerminal whether {@code out} writes to a terminal too
 */
record Streams(
    InputStream in, OutputStream out, PrintWriter err, int terminalWidth, boolean outIsTerminal) {}
