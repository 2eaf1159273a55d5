package org.floquetry.circuit;

/**
 * A mode of an endless repetition of a stack, which travels or decays toward +z.
 *
 * @param phase its change of phase per repetition, from 0 to π
 * @param attenuation in nepers per repetition
 * @param impedance |V₀₀|² / Σ conj(V) I over all harmonics on the plane of the first screen, in
 *     ohms
 * @param shareTe the share of the (0,0) TE wave in the mode's near harmonics on that plane
 * @param shareTm the same for TM. A plane wave cannot excite a mode that has neither.
 */
public record BlochMode(
    double phase, double attenuation, Phasor impedance, double shareTe, double shareTm) {}
