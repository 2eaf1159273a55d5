package org.floquetry.profile.internal.geometry;

import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.refusal.Checks;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.PrecisionReducer;

/**
 * Makes an outline fit to mesh. A corner that is nearer to another corner or side than {@link
 * Copies#TOUCH} times the shape's size is joined to it, so thinner gaps close and thinner parts go.
 */
public final class Snapping {
  /** Snapping can bring further corners together. Where it has not settled by now, it cycles. */
  private static final int MOST_PASSES = 6;

  private Snapping() {}

  /** The same geometry if it needs no snapping. Refuses one of which nothing is left. */
  public static Geometry snapped(Geometry drawn) {
    double tolerance = Copies.TOUCH * Outlines.size(drawn);
    Geometry result = snapped(drawn, tolerance);
    Checks.require(
        !result.isEmpty(),
        "The shape is "
            + Words.mm(Outlines.size(drawn))
            + " long, and nowhere wider than the snapping tolerance of "
            + Words.mm(tolerance)
            + ". Widen it.");
    return result;
  }

  /** The same at another tolerance. It may leave nothing. */
  public static Geometry snapped(Geometry drawn, double tolerance) {
    Geometry result = drawn;
    for (int pass = 0; pass < MOST_PASSES && !isClear(result, tolerance); pass++) {
      result = Outlines.together(Outlines.pieces(once(result, tolerance)));
    }
    return result;
  }

  private static Geometry once(Geometry area, double tolerance) {
    try {
      Geometry none = Outlines.together(List.of());
      Geometry snapped =
          OverlayNG.overlay(area, none, OverlayNG.UNION, new SnappingNoder(tolerance));
      // A sliver that is turned inside out can make the overlay take its surroundings for a hole.
      if (snapped.isValid()
          && Math.abs(snapped.getArea() - area.getArea()) < tolerance * area.getLength()) {
        return snapped;
      }
    } catch (TopologyException notRobust) {
      return rounded(area, tolerance);
    }
    return rounded(area, tolerance);
  }

  /** Snap rounding cannot fail, but it moves every corner, which costs a shape its symmetry. */
  private static Geometry rounded(Geometry area, double tolerance) {
    return PrecisionReducer.reducePrecision(area, new PrecisionModel(1 / tolerance));
  }

  /** Whether every corner keeps a distance from all sides that do not end at it. */
  public static boolean isClear(Geometry area, double distance) {
    List<Segment> sides = Outlines.sides(area);
    SegmentIndex index = new SegmentIndex(sides);
    return sides.stream()
        .map(Segment::from)
        .allMatch(
            corner ->
                index.near(corner, distance).stream()
                    .allMatch(side -> side.from().equals(corner) || side.to().equals(corner)));
  }
}
