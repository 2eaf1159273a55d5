/**
 * The multimodal network.
 *
 * <p>Each Floquet harmonic h is a TE and a TM transmission line ({@code Line}), joined to each
 * profile by a transformer ({@code TurnRatios}). The profiles' amplitudes solve M[a, b] = Σ
 * conj(Nᵃ) H Nᵇ, where H is the line's hybrid matrix. Harmonics that may propagate are summed at
 * every frequency ({@code NearHarmonics}). The rest are summed once for each pair of screens
 * ({@code Moments}) and interpolated in frequency ({@code FarBlocks}).
 *
 * <p>Impedances are divided by that of free space. An index of polarisation is 0 for TE and 1 for
 * TM. Complex arrays hold real and imaginary parts in turn, as EJML's do.
 */
package org.floquetry.circuit.internal;
