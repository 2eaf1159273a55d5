package org.floquetry.profile.internal.tracing;

import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Restores a mirror symmetry that sampling has broken. A sample on an edge falls to one side or the
 * other, so a symmetric shape may come out lopsided by a cell, and would then couple to modes that
 * the true shape does not excite. If an outline and its image in an axis agree to within one cell,
 * the edge is put between the two.
 */
final class Symmetry {
  private static final BufferParameters MITRED =
      new BufferParameters(8, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);

  private Symmetry() {}

  static Geometry restored(Geometry outline, double cell) {
    Geometry result = outline;
    for (Vector2 flip : List.of(new Vector2(-1, 1), new Vector2(1, -1))) {
      Placement mirror = Placement.IDENTITY.scaled(flip.x(), flip.y());
      Geometry image = Outlines.moved(result, mirror);
      if (!result.equalsNorm(image)
          && BufferOp.bufferOp(result, 1.05 * cell, MITRED).covers(image)) {
        result = between(result, image, mirror, cell);
      }
    }
    return result;
  }

  /** Grows what both share across the axis, within what either covers, until it has their area. */
  private static Geometry between(Geometry outline, Geometry image, Placement mirror, double cell) {
    Geometry shared = Outlines.intersection(outline, image);
    Geometry either = Outlines.union(outline, image);
    double area = outline.getArea();
    if (shared.getArea() > 0.9999 * area) {
      return outline;
    }
    double low = 0;
    double high = cell;
    Geometry grown = shared;
    for (int step = 0; step < 6 && Math.abs(grown.getArea() / area - 1) > 0.003; step++) {
      Vector2 across = new Vector2(1 - mirror.xx(), 1 - mirror.yy()).times((low + high) / 4);
      Geometry sides =
          Outlines.union(
              Outlines.shifted(shared, across), Outlines.shifted(shared, across.times(-1)));
      grown = Outlines.intersection(either, Outlines.union(shared, sides));
      high = grown.getArea() > area ? (low + high) / 2 : high;
      low = grown.getArea() > area ? low : (low + high) / 2;
    }
    Geometry symmetric = Outlines.union(grown, Outlines.moved(grown, mirror));
    // A feature of one cell's width may share nothing with its image, and must not be cut.
    boolean intact = Outlines.rings(symmetric).size() == Outlines.rings(outline).size();
    return intact && Math.abs(symmetric.getArea() / area - 1) < 0.01 ? symmetric : outline;
  }
}
