/**
 * The modes of the endless repetition of a stack.
 *
 * <p>It may use the packages harmonics, lattice, linalg, line, model, near, network, screen and
 * solve, and the modules base and fft.
 */
package org.floquetry.circuit.internal.bloch;
