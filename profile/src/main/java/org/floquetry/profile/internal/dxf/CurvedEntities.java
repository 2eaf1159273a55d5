package org.floquetry.profile.internal.dxf;

import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Arcs;

/** The points along the entities that are curves, in the frame of their block. */
final class CurvedEntities {
  /** An arc that ends this near its start, in turns, is whole: 2π is written with few digits. */
  private static final double WHOLE = 2e-5;

  private CurvedEntities() {}

  /** The points of a LINE, CIRCLE, ARC, ELLIPSE or SPLINE. A closed one ends where it starts. */
  static List<Vector2> of(Entity entity) {
    return switch (entity.type()) {
      case "LINE" -> List.of(entity.point(10), entity.point(11));
      case "CIRCLE" -> arc(circle(entity).then(entity.frame()), 0, 0);
      case "ARC" ->
          arc(
              circle(entity).then(entity.frame()),
              Math.toRadians(entity.number(50)),
              Math.toRadians(entity.number(51)));
      case "ELLIPSE" ->
          arc(ellipse(entity, entity.frame().xx()), entity.number(41, 0), entity.number(42, 0));
      case "SPLINE" ->
          Splines.points(entity, (int) entity.number(71, 3), entity.hasFlag(Splines.CLOSED), 41);
      case "INSERT" ->
          throw entity.fault(
              "names the block '"
                  + entity.text(2).orElse("")
                  + "', which is not in the file. Bind it to the drawing, and save again.");
      default ->
          throw entity.fault(
              "cannot be read, and would be lost. Explode it into polylines, or move it to another"
                  + " layer.");
    };
  }

  /** The map from the unit circle to one with a centre and a radius. */
  static Placement circle(Entity entity) {
    double radius = entity.number(40);
    return new Placement(radius, 0, 0, radius, entity.point(10));
  }

  /** The same for a centre, a major axis and a ratio, seen from above (1) or from below (−1). */
  static Placement ellipse(Entity entity, double side) {
    Vector2 major = entity.point(11);
    double ratio = side * entity.number(40);
    return new Placement(
        major.x(), -ratio * major.y(), major.y(), ratio * major.x(), entity.point(10));
  }

  /** The image of the unit circle, counter-clockwise between two angles. */
  static List<Vector2> arc(Placement map, double from, double to) {
    double turns = (to - from) / (2 * Math.PI);
    boolean whole =
        Math.abs(turns - Math.rint(turns)) < WHOLE && (turns == 0 || Math.abs(turns) > 0.5);
    return Arcs.points(
        map, from % (2 * Math.PI), 2 * Math.PI * (whole ? 1 : turns - Math.floor(turns)));
  }
}
