/**
 * What loads and vias add to the network: a term of low rank for each load, and a border of
 * unknowns for the currents on vias.
 *
 * <p>It may use the packages harmonics, linalg, line, model and screen, and the modules base and
 * fft.
 */
package org.floquetry.circuit.internal.parts;
