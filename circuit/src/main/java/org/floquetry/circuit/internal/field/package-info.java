/**
 * The fields of a solved stack on its screens and on a cut, as sums of Floquet harmonics.
 *
 * <p>It may use the packages harmonics, linalg, line, model, network, parts, screen and solve, and
 * the modules base and fft.
 */
package org.floquetry.circuit.internal.field;
