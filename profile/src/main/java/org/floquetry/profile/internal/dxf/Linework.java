package org.floquetry.profile.internal.dxf;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.SegmentIndex;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the areas that segments enclose. */
final class Linework {
  private Linework() {}

  /** The segments from the first point to the last. */
  static List<Segment> segments(List<Vector2> points) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)))
        .filter(segment -> segment.length() > 0)
        .toList();
  }

  /** The longer side of the box around some points. */
  static double size(List<Vector2> points) {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    return Math.max(box.getWidth(), box.getHeight());
  }

  /** The area within a ring by the even–odd rule. It may touch itself, as along a cut line. */
  static Geometry inside(List<Vector2> ring) {
    List<Segment> sides = Rim.segments(ring);
    if (sides.size() < 3) {
      return Outlines.together(List.of());
    }
    Polygon simple = Outlines.polygon(sides.stream().map(Segment::from).toList());
    return simple.isValid() ? simple : evenOdd(sides);
  }

  /** The area within closed loops of segments, whichever way each segment runs. */
  static Geometry evenOdd(List<Segment> sides) {
    return faces(sides, winding -> winding % 2 != 0);
  }

  /** The faces between closed loops that have a wanted winding number, as one area. */
  static Geometry faces(List<Segment> sides, IntPredicate wanted) {
    SegmentIndex index = new SegmentIndex(sides);
    double right = sides.stream().mapToDouble(s -> s.envelope().getMaxX()).max().orElse(0);
    return Outlines.union(
        faces(polygonizer(sides, 0)).stream()
            .filter(
                face ->
                    wanted.test(
                        winding(
                            index, Outlines.point(face.getInteriorPoint().getCoordinate()), right)))
            .toList());
  }

  static List<Polygon> faces(Polygonizer polygonizer) {
    return Outlines.pieces(polygonizer.getGeometry());
  }

  /** Cuts segments where they meet or come within a tolerance, and takes doubled ones once. */
  static Polygonizer polygonizer(List<Segment> sides, double tolerance) {
    Geometry lines = Outlines.lines(sides);
    Geometry none = Outlines.lines(List.of());
    Geometry noded;
    try {
      noded =
          OverlayNG.overlay(
              lines,
              none,
              OverlayNG.UNION,
              new SnappingNoder(Math.max(tolerance, 1e-9 * Outlines.size(lines))));
    } catch (TopologyException notRobust) {
      noded = OverlayNGRobust.overlay(lines, none, OverlayNG.UNION);
    }
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(noded);
    return polygonizer;
  }

  /** Counts the segments that cross the ray toward +x, upward less downward. */
  private static int winding(SegmentIndex index, Vector2 point, double right) {
    int winding = 0;
    for (Segment side : index.beside(new Segment(point, new Vector2(right, point.y())), 0)) {
      int rise = (side.to().y() > point.y() ? 1 : 0) - (side.from().y() > point.y() ? 1 : 0);
      winding += rise * side.span().cross(point.minus(side.from())) > 0 ? rise : 0;
    }
    return winding;
  }

  /** A point where two segments cross, and reach past each other by more than a tolerance. */
  static Optional<Vector2> crossing(List<Segment> sides, double tolerance) {
    SegmentIndex index = new SegmentIndex(sides);
    for (Segment side : sides) {
      for (Segment other : index.beside(side, 0)) {
        if (parts(side, other, tolerance) && parts(other, side, tolerance)) {
          double from = height(side, other.from());
          return Optional.of(other.at(from / (from - height(side, other.to()))));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean parts(Segment line, Segment ends, double tolerance) {
    double from = height(line, ends.from());
    double to = height(line, ends.to());
    return Math.min(from, to) < -tolerance && Math.max(from, to) > tolerance;
  }

  private static double height(Segment line, Vector2 point) {
    return point.minus(line.from()).dot(line.inward());
  }
}
