package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Fittings;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * A rectangle within a piece whose sides the mesh follows: the body of a load, or the foot of a
 * via.
 *
 * @param index among the screen's bodies, or among its feet
 * @param along from the centre to the side toward which the screen's current runs through a body
 * @param across from the centre to the next side, counter-clockwise
 */
public record Inlay(boolean foot, int index, Vector2 centre, Vector2 along, Vector2 across) {
  /** The magnetic current in an opening runs across a part, as E = z × M. */
  static Inlay of(Fittings.Body body, int index, boolean aperture) {
    Vector2 along = body.along().times(body.length() / 2);
    Vector2 across = new Vector2(-body.along().y(), body.along().x()).times(body.width() / 2);
    return aperture
        ? new Inlay(false, index, body.centre(), across.times(-1), along)
        : new Inlay(false, index, body.centre(), along, across);
  }

  static Inlay of(Fittings.Foot foot, int index) {
    return new Inlay(
        true,
        index,
        foot.centre(),
        new Vector2(foot.halfSide(), 0),
        new Vector2(0, foot.halfSide()));
  }

  /** The periodic copies of some inlays that lie on one piece. */
  static List<Inlay> on(Polygon piece, List<Inlay> all, List<Vector2> periods) {
    List<Inlay> found = new ArrayList<>();
    for (Inlay inlay : all) {
      Copies.near(periods, Outlines.centre(piece).minus(inlay.centre), Outlines.size(piece))
          .stream()
          .map(
              shift ->
                  new Inlay(
                      inlay.foot, inlay.index, inlay.centre.plus(shift), inlay.along, inlay.across))
          .filter(copy -> piece.intersects(copy.polygon().getCentroid()))
          .forEach(found::add);
    }
    return found;
  }

  /** Cuts an area along the sides of some inlays, or along its own where those nearly agree. */
  public static List<Polygon> cut(Geometry area, List<Inlay> inlays, double tolerance) {
    List<Polygon> parts = new ArrayList<>();
    Geometry rest = area;
    for (Inlay inlay : inlays) {
      if (rest.intersects(inlay.polygon())) {
        parts.addAll(inlay.overlay(rest, OverlayNG.INTERSECTION, tolerance));
        rest = Outlines.together(inlay.overlay(rest, OverlayNG.DIFFERENCE, tolerance));
      }
    }
    parts.addAll(Outlines.pieces(rest));
    return parts;
  }

  private List<Polygon> overlay(Geometry area, int operation, double tolerance) {
    return Outlines.pieces(
        OverlayNG.overlay(area, polygon(), operation, new SnappingNoder(tolerance)));
  }

  public Polygon polygon() {
    return Outlines.parallelogram(centre, along.times(2), across.times(2));
  }

  public List<Segment> sides() {
    return Outlines.sides(polygon());
  }

  /** The shorter of its sides. */
  public double narrowest() {
    return 2 * Math.min(along.length(), across.length());
  }

  /** The coordinates of a point in which the rectangle spans −1 to 1 along and across. */
  public Vector2 local(Vector2 point) {
    Vector2 arm = point.minus(centre);
    return new Vector2(arm.dot(along) / along.dot(along), arm.dot(across) / across.dot(across));
  }

  /** How far a point lies outside the rectangle, or less than zero if it lies inside. */
  public double outside(Vector2 point) {
    Vector2 local = local(point);
    return Math.max(
        (Math.abs(local.x()) - 1) * along.length(), (Math.abs(local.y()) - 1) * across.length());
  }
}
