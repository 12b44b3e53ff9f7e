/**
 * Reads polytopes from whatever people have. Three steps, which share no state:
 *
 * <ol>
 *   <li>Find the matrices. {@code Detector} gives a file to the reader of JSON, XML or CSV, which
 *       all describe it to a {@code Tree}, or else to the {@code TextReader}. {@code Vocabulary}
 *       says what the words beside a matrix make it.
 *   <li>Make records. The {@code Collector} joins the matrices that describe one polytope into an
 *       {@link sfp.internal.read.Entry}.
 *   <li>Decide, on any thread. {@code Meaning} tries the {@code Reading}s of an entry, and gives a
 *       {@link sfp.internal.read.Verdict}.
 * </ol>
 *
 * <p>Damage is carried along as the flaw of a row or matrix and becomes that record's problem, so
 * it hides no other record. What is passed over or assumed goes to the {@link
 * sfp.internal.read.Notes}.
 */
@NullMarked
package sfp.internal.read;

import org.jspecify.annotations.NullMarked;
