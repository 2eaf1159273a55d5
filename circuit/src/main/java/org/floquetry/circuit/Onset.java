package org.floquetry.circuit;

/**
 * The frequency, in hertz, from which the grating lobe (m, n) propagates on side 1 or 2. The
 * indices are those of {@link Order}.
 */
public record Onset(int side, int m, int n, double frequency) {}
