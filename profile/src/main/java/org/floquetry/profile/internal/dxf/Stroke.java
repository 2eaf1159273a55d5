package org.floquetry.profile.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;

/** The points along one entity. A closed one ends where it starts. */
record Stroke(Entity entity, List<Vector2> points) {
  private static final int STEPS_PER_TURN = 256;
  private static final int CLOSED = 1;

  /** Spline-fitted polylines, and meshes. */
  private static final int NOT_AN_OUTLINE = 4 | 16 | 64;

  private record Vertex(Vector2 point, double bulge) {}

  /** The stroke of an entity. A POLYLINE has its VERTEX records behind it. */
  static Stroke of(Entity entity, List<Entity> vertices) {
    List<Vector2> points =
        switch (entity.type()) {
          case "LINE" -> List.of(point(entity, 10), point(entity, 11));
          case "CIRCLE" -> facing(entity, circular(entity, 0, 360));
          case "ARC" -> facing(entity, circular(entity, entity.number(50), entity.number(51)));
          case "ELLIPSE" -> ellipse(entity);
          case "LWPOLYLINE" -> facing(entity, polyline(entity, List.of(entity)));
          case "POLYLINE" -> facing(entity, polyline(entity, vertices));
          default ->
              throw entity.fault(
                  "is not a line, polyline, arc, circle or ellipse, and would be lost. Explode it"
                      + " into those, or move it to another layer.");
        };
    return new Stroke(entity, points);
  }

  private static Vector2 point(Entity entity, int code) {
    return new Vector2(entity.number(code), entity.number(code + 10));
  }

  /** 1 for an entity that is drawn from above, and −1 from below, as mirroring leaves it. */
  private static double side(Entity entity) {
    if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-9) {
      throw entity.fault("does not lie in the xy plane. Flatten the drawing.");
    }
    return Math.signum(entity.number(230, 1));
  }

  private static List<Vector2> facing(Entity entity, List<Vector2> points) {
    double side = side(entity);
    return points.stream().map(point -> new Vector2(side * point.x(), point.y())).toList();
  }

  private static List<Vector2> circular(Entity entity, double from, double to) {
    double sweep = to - from - 360 * Math.ceil((to - from) / 360 - 1);
    double radius = entity.number(40);
    return arc(
        point(entity, 10),
        new Vector2(radius, 0),
        new Vector2(0, radius),
        Math.toRadians(from),
        Math.toRadians(sweep));
  }

  private static List<Vector2> ellipse(Entity entity) {
    Vector2 major = point(entity, 11);
    Vector2 minor = new Vector2(-major.y(), major.x()).times(side(entity) * entity.number(40));
    double from = entity.number(41, 0);
    double turns = (entity.number(42, 2 * Math.PI) - from) / (2 * Math.PI);
    return arc(
        point(entity, 10), major, minor, from, 2 * Math.PI * (turns - Math.ceil(turns - 1 - 1e-9)));
  }

  private static List<Vector2> arc(
      Vector2 centre, Vector2 first, Vector2 second, double from, double sweep) {
    int steps =
        Math.max(1, (int) Math.ceil(Math.abs(sweep) * STEPS_PER_TURN / (2 * Math.PI) - 1e-6));
    List<Vector2> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double angle = from + sweep * i / steps;
      points.add(centre.plus(first.times(Math.cos(angle))).plus(second.times(Math.sin(angle))));
    }
    return points;
  }

  private static List<Vector2> polyline(Entity entity, List<Entity> holders) {
    if (entity.hasFlag(NOT_AN_OUTLINE)) {
      throw entity.fault("is a spline or a mesh. Convert it to a plain polyline.");
    }
    List<Vertex> vertices = new ArrayList<>();
    boolean wide = entity.number(40, 0) != 0;
    double x = 0;
    for (Entity.Tag tag : holders.stream().flatMap(holder -> holder.tags().stream()).toList()) {
      if (tag.code() == 10) {
        x = entity.parse(tag.value());
      } else if (tag.code() == 20) {
        vertices.add(new Vertex(new Vector2(x, entity.parse(tag.value())), 0));
      } else if (tag.code() == 42 && !vertices.isEmpty()) {
        vertices.add(
            new Vertex(vertices.remove(vertices.size() - 1).point, entity.parse(tag.value())));
      } else if (tag.code() == 40 || tag.code() == 41 || tag.code() == 43) {
        wide |= entity.parse(tag.value()) != 0;
      }
    }
    if (wide || vertices.size() < 2) {
      throw entity.fault(
          wide
              ? "has a width, which would be lost. Draw the edges of the trace instead."
              : "has fewer than two points. Delete it.");
    }
    List<Vector2> points = new ArrayList<>(List.of(vertices.get(0).point));
    for (int i = 0; i < vertices.size() - (entity.hasFlag(CLOSED) ? 0 : 1); i++) {
      Vector2 end = vertices.get((i + 1) % vertices.size()).point;
      points.addAll(bulging(vertices.get(i), end));
      points.add(end);
    }
    return points;
  }

  /** The inner points of an arc. Its bulge is the tangent of a quarter of its angle. */
  private static List<Vector2> bulging(Vertex start, Vector2 end) {
    if (Math.abs(start.bulge) < 1e-7) {
      return List.of();
    }
    Vector2 half = end.minus(start.point).times(0.5);
    Vector2 centre =
        start
            .point
            .plus(half)
            .plus(new Vector2(-half.y(), half.x()).times((1 / start.bulge - start.bulge) / 2));
    Vector2 radius = start.point.minus(centre);
    List<Vector2> points =
        arc(centre, radius, new Vector2(-radius.y(), radius.x()), 0, 4 * Math.atan(start.bulge));
    return points.subList(1, points.size() - 1);
  }
}
