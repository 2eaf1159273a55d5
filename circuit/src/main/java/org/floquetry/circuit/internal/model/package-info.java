/**
 * A stack as the user gave it, and how a layer acts on one harmonic.
 *
 * <p>Throughout this module, impedances are divided by that of free space, an index of polarisation
 * is 0 for TE and 1 for TM, and complex arrays hold real and imaginary parts in turn, as EJML's do.
 *
 * <p>It may use the modules base and fft.
 */
package org.floquetry.circuit.internal.model;
