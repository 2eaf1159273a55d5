package org.floquetry.circuit.internal.screen;

/**
 * How the field of a meshed screen is split, as in Ewald's method, into a short-range part that is
 * integrated in space and a smooth part that is summed over harmonics.
 *
 * @param range that of the longest {@link ShortRangeKernel}, in the shape's own frame
 * @param kernels the number of kernels, each with half the range of the last
 */
public record Split(double range, int kernels) {}
