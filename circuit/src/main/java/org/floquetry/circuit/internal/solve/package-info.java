/**
 * Solves a sweep, checks its profiles, adds more where they fall short, and warns of what remains.
 *
 * <p>It may use the packages harmonics, lattice, linalg, line, model, near, network, parts and
 * screen, and the modules base and fft.
 */
package org.floquetry.circuit.internal.solve;
