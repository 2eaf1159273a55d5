/**
 * The sums M[a, b] = Σ conj(Nᵃ) H Nᵇ over the Floquet harmonics. Near harmonics, which may
 * propagate, are summed at every frequency. Far ones are summed at a few, and interpolated.
 *
 * <p>It may use the packages lattice, linalg, line, model and screen, and the modules base and fft.
 */
package org.floquetry.circuit.internal.harmonics;
