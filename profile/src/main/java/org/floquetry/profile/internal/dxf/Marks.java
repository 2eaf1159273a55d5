package org.floquetry.profile.internal.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What the entities of one layer draw: strokes of no width, and filled areas. */
final class Marks {

  /**
   * A trace that the drawing exceeds by this factor could not be meshed, so its width is a pen's.
   */
  private static final double HAIRLINE = 500;

  /** The points along an entity. */
  record Stroke(Entity entity, List<Vector2> points) {}

  private record Trace(Stroke centre, Polyline line, Placement placement) {}

  final List<Stroke> strokes = new ArrayList<>();
  final List<Geometry> fills = new ArrayList<>();
  private final List<Trace> traces = new ArrayList<>();
  private final Envelope box = new Envelope();
  private int points;

  Marks(List<DxfFile.Placed> entities, Remarks remarks) {
    entities.forEach(placed -> add(placed.entity(), placed.placement()));
    double size = size();
    for (Trace trace : traces) {
      if (trace.line.widest() * trace.placement.largestScale() < size / HAIRLINE) {
        strokes.add(trace.centre);
        remarks.skip("the pen's width of a hairline " + trace.centre.entity.type());
      } else {
        fill(trace.line.area(), trace.placement);
      }
    }
  }

  static void requireFew(int points) {
    if (points > Outlines.MOST_POINTS) {
      throw new DesignException(
          "Its curves have "
              + points
              + " points or more, and the limit is "
              + Outlines.MOST_POINTS
              + ". Save one cell alone.");
    }
  }

  /** The longer side of the box around it all. */
  double size() {
    return Math.max(box.getWidth(), box.getHeight());
  }

  private void add(Entity entity, Placement outer) {
    switch (entity.type()) {
      case "LWPOLYLINE", "POLYLINE" -> {
        Polyline line = Polyline.of(entity);
        Placement placement = Polyline.frame(entity).then(outer);
        Stroke centre = new Stroke(entity, placed(line.points(), placement));
        if (line.widest() > 0) {
          traces.add(new Trace(centre, line, placement));
        } else {
          strokes.add(centre);
        }
      }
      case "HATCH" -> {
        Placement placement = entity.frame().then(outer);
        List<List<Vector2>> paths =
            Hatches.paths(entity).stream().map(path -> placed(path, placement)).toList();
        fill(Hatches.area(entity, paths), Placement.IDENTITY);
      }
      // The corners of these two run in a Z, not round the outline.
      case "SOLID", "TRACE" -> fillCorners(entity, entity.frame().then(outer), 10, 11, 13, 12);
      case "3DFACE" -> fillCorners(entity, outer, 10, 11, 12, 13);
      default -> strokes.add(new Stroke(entity, placed(CurvedEntities.of(entity), outer)));
    }
  }

  private void fillCorners(Entity entity, Placement placement, int... codes) {
    List<Vector2> corners =
        Arrays.stream(codes)
            .filter(code -> code != 13 || entity.text(code).isPresent())
            .mapToObj(entity::point)
            .toList();
    fill(Linework.inside(placed(corners, placement)), Placement.IDENTITY);
  }

  private void fill(Geometry area, Placement placement) {
    Geometry moved = Outlines.moved(area, placement);
    if (moved.getArea() > 0) {
      fills.add(moved.isValid() ? moved : Linework.evenOdd(Outlines.sides(moved)));
      box.expandToInclude(moved.getEnvelopeInternal());
    }
  }

  private List<Vector2> placed(List<Vector2> own, Placement placement) {
    points += own.size();
    requireFew(points);
    List<Vector2> moved = own.stream().map(placement::point).toList();
    moved.forEach(point -> box.expandToInclude(point.x(), point.y()));
    return moved;
  }
}
