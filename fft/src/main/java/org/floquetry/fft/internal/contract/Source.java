package org.floquetry.fft.internal.contract;

import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/** A shape or a map in its own frame, which makes the profiles that its surroundings call for. */
public interface Source {
  /** Profiles for these surroundings. */
  Basis basis(Surroundings surroundings);

  /** The closed curves around the shape, given the lattice as {@link Surroundings} gives it. */
  List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods);

  /** Profiles from a mesh that has some parts on it. */
  default Basis basis(Surroundings surroundings, Fittings fittings) {
    throw fittings.needMesh("Remove 'profile'.");
  }

  /** The number of its elements. A plain shape or map is one. */
  default int elements() {
    return 1;
  }

  /** The map from the frame of one element, counted from 0, to its own frame. */
  default Placement frame(int element) {
    return Placement.IDENTITY;
  }

  /** Its copies in a cell that is larger than its own, as one source with the same elements. */
  default Source tiled(Tiling tiling) {
    throw new UnsupportedOperationException("Only the element of a screen can fill a larger cell.");
  }
}
