package org.floquetry.profile.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Geometry;

/** Finds a rigid motion that lays one piece on another, so that both can share a mesh. */
final class Congruence {
  /** Corners that agree to this share of the size are the same but for rounding. */
  private static final double ROUNDING = 1e-7;

  /**
   * The symmetries of the axes are tried first: shifts, then mirrors in an axis, then the rest. A
   * screen that has such a symmetry then gets a mesh that has it too.
   */
  private static final double[][] AXES = {
    {1, 0, 0, 1}, {-1, 0, 0, 1}, {1, 0, 0, -1}, {-1, 0, 0, -1},
    {0, 1, 1, 0}, {0, -1, -1, 0}, {0, -1, 1, 0}, {0, 1, -1, 0}
  };

  private Congruence() {}

  /** The motion from the first site to the second, if their outlines and crossings agree. */
  static Optional<Placement> between(Site first, Site second) {
    Geometry from = first.region().geometry();
    Geometry to = second.region().geometry();
    double tolerance = ROUNDING * Outlines.size(from);
    if (from.getNumPoints() != to.getNumPoints()
        || first.crossings().size() != second.crossings().size()
        || Math.abs(from.getLength() - to.getLength()) > 10 * tolerance
        || !(first.region().seams().isEmpty() && second.region().seams().isEmpty())) {
      return Optional.empty();
    }
    Vector2 source = Outlines.point(from.getCentroid().getCoordinate());
    Vector2 target = Outlines.point(to.getCentroid().getCoordinate());
    List<Segment> sides = Outlines.sides(from);
    List<Segment> others = Outlines.sides(to);
    SegmentIndex outline = new SegmentIndex(others);
    SegmentIndex crossings = new SegmentIndex(second.crossings());
    return Stream.concat(
            Arrays.stream(AXES).map(m -> new Placement(m[0], m[1], m[2], m[3], Vector2.ZERO)),
            turns(sides, source, others, target, tolerance))
        .map(matrix -> matrix.withShift(target.minus(matrix.direction(source))))
        .filter(map -> covers(sides, map, outline, tolerance))
        .filter(map -> covers(first.crossings(), map, crossings, tolerance))
        .findFirst();
  }

  /** The turns, plain and mirrored, that take the furthest corner to a corner as far out. */
  private static Stream<Placement> turns(
      List<Segment> sides, Vector2 source, List<Segment> others, Vector2 target, double tolerance) {
    Vector2 arm =
        sides.stream()
            .map(side -> side.from().minus(source))
            .max(Comparator.comparingDouble(Vector2::length))
            .orElseThrow();
    double angle = Math.atan2(arm.y(), arm.x());
    return others.stream()
        .map(side -> side.from().minus(target))
        .filter(other -> Math.abs(other.length() - arm.length()) < tolerance)
        .map(other -> Math.atan2(other.y(), other.x()))
        .flatMap(
            other ->
                Stream.of(
                    Placement.IDENTITY.rotated(other - angle),
                    Placement.IDENTITY.scaled(1, -1).rotated(other + angle)));
  }

  /** Whether each side, once moved, is one of the others, in either direction. */
  static boolean covers(List<Segment> sides, Placement map, SegmentIndex others, double tolerance) {
    return sides.stream()
        .map(side -> side.moved(map))
        .allMatch(
            side ->
                others.near(side.from(), tolerance).stream()
                    .anyMatch(other -> other.distance(side.to()) < tolerance));
  }
}
