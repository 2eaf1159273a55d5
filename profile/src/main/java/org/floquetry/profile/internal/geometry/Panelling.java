package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Geometry;

/** A board of some cells along each lattice vector, centred on the origin. */
public record Panelling(List<Vector2> periods, int first, int second) {
  /** The cell of a 1-D grating is drawn square. */
  private Vector2 side(int index) {
    return periods.size() == 1 && index == 0
        ? new Vector2(periods.get(0).y(), -periods.get(0).x())
        : periods.get(index % periods.size());
  }

  /** The outline of the board. */
  public List<Vector2> board() {
    return Outlines.rings(
            Outlines.parallelogram(Vector2.ZERO, side(0).times(first), side(1).times(second)))
        .get(0);
  }

  /** An element in every cell, joined to its copies where they touch. */
  public List<List<Vector2>> repeat(List<List<Vector2>> rings) {
    Geometry element = Outlines.evenOdd(rings);
    List<Geometry> copies = new ArrayList<>();
    for (int at = 0; at < first * second; at++) {
      int row = at / first;
      copies.add(
          Outlines.shifted(
              element,
              side(0)
                  .times(at % first - (first - 1) / 2.0)
                  .plus(side(1).times(row - (second - 1) / 2.0))));
    }
    return Outlines.rings(Outlines.union(copies));
  }
}
