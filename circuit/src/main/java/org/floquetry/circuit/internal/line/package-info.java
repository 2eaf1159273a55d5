/**
 * The TE and TM transmission lines of one harmonic through the whole stack, and their hybrid matrix
 * H.
 *
 * <p>It may use the packages model and screen, and the modules base and fft.
 */
package org.floquetry.circuit.internal.line;
