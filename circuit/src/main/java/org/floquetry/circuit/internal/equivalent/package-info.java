/**
 * The small equivalent circuit with one profile for each screen, and its SPICE netlist.
 *
 * <p>It may use the packages harmonics, linalg, line, model, near, network, screen and solve, and
 * the modules base and fft.
 */
package org.floquetry.circuit.internal.equivalent;
