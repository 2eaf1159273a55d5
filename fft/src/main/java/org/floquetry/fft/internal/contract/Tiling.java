package org.floquetry.fft.internal.contract;

import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The copies of a shape's own cell that fill a larger one, in the shape's own frame.
 *
 * @param periods the shortest vectors of the shape's own lattice
 * @param cellPeriods the same vectors as the stack has them
 * @param shifts one of that lattice's vectors for each copy, with zero first
 */
public record Tiling(List<Vector2> periods, List<Vector2> cellPeriods, List<Vector2> shifts) {}
