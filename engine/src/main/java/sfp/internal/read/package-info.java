/**
 * Reads polytopes from whatever people have. A record gets an answer only if all that touches it
 * was understood.
 *
 * <ol>
 *   <li>Tokens. {@code Decoding} and {@code Lines} give text, and the {@code Lexer} cuts it, with a
 *       short cut for each {@code Literal}. The readers of JSON and XML, and {@code Sheet}, give
 *       the same tokens.
 *   <li>Matrices with their words. {@code Brackets} nests the tokens, and {@code Expression},
 *       {@code Lists} and {@code Calls} work out their value. {@code Statements} tells those from
 *       prose, with {@code Operands} and {@code Claims} for what stands beside them, and {@code
 *       Table} gathers the rows outside any list. {@code Role} and {@code Operator} have the words.
 *       The {@code Collector} joins what describes one polytope into an {@link
 *       sfp.internal.read.Entry}, which carries operators such as the polar without applying them.
 *   <li>A meaning, on any thread. {@code Meaning} composes the operators, tries the {@code
 *       Reading}s, asks for the {@code Agreement} of the other matrices, and gives a {@link
 *       sfp.internal.read.Verdict}.
 * </ol>
 *
 * <p>Damage is carried along as the flaw of a row or matrix and becomes that record's problem, so
 * it hides no other record. What is passed over or assumed goes to the {@link
 * sfp.internal.read.Notes}.
 */
@NullMarked
package sfp.internal.read;

import org.jspecify.annotations.NullMarked;
