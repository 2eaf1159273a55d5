package org.floquetry.circuit.internal.screen;

/**
 * Where the field of a meshed screen is parted between space and the spectrum.
 *
 * @param range that of the longest {@link ShortRangeKernel}, in the shape's own frame
 * @param kernels the number of kernels, each with half the range of the last
 */
public record Split(double range, int kernels) {}
