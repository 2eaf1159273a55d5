package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Geometry;

/** Finds the gaps and parts of a drawn shape that are too thin to outlast {@link Snapping}. */
public final class Hairlines {
  /** A width under this share of the size is the rounding of coordinates that have 7 digits. */
  public static final double ROUNDING = 1e-7;

  /** Sides face each other if the way along the outline is this many tolerances. */
  private static final double DETOUR = 20;

  private record Hairline(Vector2 place, double width, boolean isGap) {}

  private Hairlines() {}

  /**
   * A warning for the widest such gap, also to a periodic copy, and one for the widest part. A
   * shape that is not snapped can lose only a gap.
   */
  public static List<String> warnings(Geometry drawn, List<Vector2> periods, boolean snapped) {
    double size = Outlines.size(drawn);
    double tolerance = Copies.TOUCH * size;
    List<Wall> own = Wall.along(Outlines.rings(drawn).stream().map(Rim::segments).toList());
    List<Wall> walls = new ArrayList<>(own);
    Copies.sidesBeside(drawn, periods, tolerance).forEach(side -> walls.add(Wall.foreign(side)));
    SegmentIndex index = new SegmentIndex(walls.stream().map(Wall::segment).toList());
    List<Hairline> found = new ArrayList<>();
    for (Wall wall : own) {
      for (double share : new double[] {0, 0.5}) {
        Vector2 point = wall.segment().at(share);
        List<Wall> facing = new ArrayList<>();
        index.forEachNear(point, tolerance, i -> facing.add(walls.get(i)));
        facing.stream()
            .filter(other -> wall.way(share, other, point) > DETOUR * tolerance)
            .min(Comparator.comparingDouble(other -> other.segment().distance(point)))
            .filter(other -> other.segment().distance(point) > ROUNDING * size)
            .ifPresent(
                other -> {
                  Segment side = other.segment();
                  boolean isGap = point.minus(side.from()).dot(side.inward()) < 0;
                  // Shapes may overlap their copies by the tolerance, and lose nothing by it.
                  if (isGap || (snapped && !other.isForeign())) {
                    found.add(new Hairline(point, side.distance(point), isGap));
                  }
                });
      }
    }
    return Stream.of(true, false)
        .flatMap(
            gap ->
                found.stream()
                    .filter(hairline -> hairline.isGap == gap)
                    .max(Comparator.comparingDouble(Hairline::width))
                    .stream())
        .map(hairline -> describe(hairline, tolerance))
        .toList();
  }

  private static String describe(Hairline hairline, double tolerance) {
    return (hairline.isGap ? "A gap of " : "A part of its shape with a width of ")
        + Words.mm(hairline.width)
        + " near "
        + Outlines.describe(hairline.place)
        + (hairline.isGap ? " is closed" : " is left out")
        + ", as is any under the snapping tolerance of "
        + Words.mm(tolerance)
        + ". If it is meant, widen it.";
  }
}
