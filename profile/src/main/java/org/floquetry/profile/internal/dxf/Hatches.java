package org.floquetry.profile.internal.dxf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Segment;
import org.locationtech.jts.geom.Geometry;

/** The area of a HATCH, whatever its pattern. */
final class Hatches {
  private static final int POLYLINE = 2;
  private static final int TEXT_BOX = 8;

  /** The codes of the style, the pattern and the seed points, which follow the last path. */
  private static final Set<Integer> AFTER_PATHS = Set.of(75, 76, 98);

  private Hatches() {}

  /** The closed paths of a hatch, in its own coordinates. */
  static List<List<Vector2>> paths(Entity hatch) {
    Entity boundary =
        new Entity(
            hatch.type(),
            hatch.place(),
            hatch.tags().stream().takeWhile(tag -> !AFTER_PATHS.contains(tag.code())).toList());
    List<List<Vector2>> paths = new ArrayList<>();
    int points = 0;
    for (Entity path : boundary.parts(92)) {
      int flags = (int) path.number(92);
      if ((flags & TEXT_BOX) == 0) {
        paths.add(
            (flags & POLYLINE) != 0
                ? Polyline.of(path.parts(10), true, 0, 0).points()
                : edges(path));
        points += paths.get(paths.size() - 1).size();
        Marks.requireFew(points);
      }
    }
    return paths;
  }

  /** Its style fills within an odd number of paths, within the outermost alone, or within any. */
  static Geometry area(Entity hatch, List<List<Vector2>> paths) {
    List<Geometry> insides = paths.stream().map(Linework::inside).toList();
    int style = (int) hatch.number(75, 0);
    if (insides.size() < 2 || style == 2) {
      return Outlines.union(insides);
    }
    List<Segment> sides = insides.stream().flatMap(area -> Outlines.sides(area).stream()).toList();
    return Linework.faces(sides, winding -> style == 1 ? winding == 1 : winding % 2 != 0);
  }

  private static List<Vector2> edges(Entity path) {
    List<Vector2> points = new ArrayList<>();
    for (Entity edge : path.parts(72)) {
      List<Vector2> next = new ArrayList<>(edge(edge));
      // Some programs write an edge against the sense of its path.
      if (!points.isEmpty()) {
        Vector2 last = points.get(points.size() - 1);
        if (next.get(next.size() - 1).minus(last).length() < next.get(0).minus(last).length() / 2) {
          Collections.reverse(next);
        }
      }
      points.addAll(next);
      Marks.requireFew(points.size());
    }
    return points;
  }

  private static List<Vector2> edge(Entity edge) {
    return switch ((int) edge.number(72)) {
      case 1 -> List.of(edge.point(10), edge.point(11));
      case 2 -> arc(edge, CurvedEntities.circle(edge), 1);
      case 3 -> arc(edge, CurvedEntities.ellipse(edge, 1), edge.number(40));
      case 4 -> Splines.points(edge, (int) edge.number(94, 3), edge.number(74, 0) != 0, 42);
      default -> throw edge.fault("has an edge of an unknown type. Save the drawing again.");
    };
  }

  /** A clockwise edge measures its angles clockwise. They are true angles, also on an ellipse. */
  private static List<Vector2> arc(Entity edge, Placement map, double ratio) {
    double from = Math.toRadians(edge.number(50));
    double to = Math.toRadians(edge.number(51));
    return CurvedEntities.arc(
        Placement.IDENTITY.scaled(1, edge.number(73, 1) == 0 ? -1 : 1).then(map),
        parameter(from, ratio),
        parameter(to, ratio));
  }

  /** The parameter at which an ellipse has an angle, in the same turn. */
  private static double parameter(double angle, double ratio) {
    double parameter = Math.atan2(Math.sin(angle), ratio * Math.cos(angle));
    return angle + Math.IEEEremainder(parameter - angle, 2 * Math.PI);
  }
}
