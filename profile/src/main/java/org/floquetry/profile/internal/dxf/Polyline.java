package org.floquetry.profile.internal.dxf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Arcs;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Segment;
import org.locationtech.jts.geom.Geometry;

/** Straight and circular spans, each of which may have a width that changes along it. */
record Polyline(List<Span> spans) {
  private static final int CLOSED = 1;
  private static final int SPATIAL = 8;
  private static final int MESH = 16 | 64;

  /** The flag of a vertex that steers a fitted spline, and does not lie on it. */
  private static final int CONTROL = 16;

  /** A joint is bevelled once its mitre would be this many widths long. */
  private static final double MITRE_LIMIT = 10;

  /** The bulge is the tangent of a quarter of the angle through which a span turns left. */
  record Span(Segment chord, double bulge, double startWidth, double endWidth) {
    private boolean isStraight() {
      return Math.abs(bulge) < 1e-7;
    }

    private Vector2 centre() {
      return chord.at(0.5).plus(chord.inward().times(chord.length() * (1 / bulge - bulge) / 4));
    }

    private List<Vector2> points() {
      if (isStraight()) {
        return List.of(chord.from(), chord.to());
      }
      Vector2 arm = chord.from().minus(centre());
      List<Vector2> points =
          Arcs.points(
              new Placement(arm.x(), -arm.y(), arm.y(), arm.x(), centre()),
              0,
              4 * Math.atan(bulge));
      points.set(0, chord.from());
      points.set(points.size() - 1, chord.to());
      return points;
    }

    /** The point at a distance to the left of one of its own. It stops at an arc's centre. */
    private Vector2 beside(Vector2 point, double distance) {
      boolean past =
          !isStraight()
              && distance * Math.signum(bulge) > (1 - 1e-9) * centre().minus(point).length();
      return past ? centre() : point.plus(left(point).times(distance));
    }

    private Vector2 left(Vector2 point) {
      if (isStraight()) {
        return chord.inward();
      }
      Vector2 inward = centre().minus(point);
      return inward.times(Math.signum(bulge) / inward.length());
    }

    private Geometry area() {
      List<Vector2> points = points();
      double length = Linework.segments(points).stream().mapToDouble(Segment::length).sum();
      Deque<Vector2> ring = new ArrayDeque<>();
      double passed = 0;
      for (int i = 0; i < points.size(); i++) {
        passed += points.get(i).minus(points.get(Math.max(0, i - 1))).length();
        double half = (startWidth + (endWidth - startWidth) * passed / length) / 2;
        ring.addFirst(beside(points.get(i), half));
        ring.addLast(beside(points.get(i), -half));
      }
      return Linework.inside(List.copyOf(ring));
    }
  }

  /** An LWPOLYLINE, or a POLYLINE with its vertices. */
  static Polyline of(Entity entity) {
    if (entity.type().equals("LWPOLYLINE")) {
      double width = entity.number(43, 0);
      // A constant width stands for all of a polyline whose vertices have none.
      List<Entity> vertices = entity.parts(10);
      boolean varies =
          vertices.stream().anyMatch(v -> v.number(40, 0) != 0 || v.number(41, 0) != 0);
      Polyline line = of(vertices, entity.hasFlag(CLOSED), width, width);
      return varies || width == 0
          ? line
          : new Polyline(
              line.spans.stream().map(s -> new Span(s.chord, s.bulge, width, width)).toList());
    }
    if (entity.hasFlag(MESH)) {
      throw entity.fault("is a mesh. Convert it to a plain polyline.");
    }
    return of(
        entity.vertices().stream().filter(vertex -> !vertex.hasFlag(CONTROL)).toList(),
        entity.hasFlag(CLOSED),
        entity.number(40, 0),
        entity.number(41, 0));
  }

  /** The polyline through some vertices, with the widths of those that state none. */
  static Polyline of(List<Entity> vertices, boolean closed, double start, double end) {
    List<Span> spans = new ArrayList<>();
    for (int i = 0; i < vertices.size() - (closed ? 0 : 1); i++) {
      Entity vertex = vertices.get(i);
      Segment chord =
          new Segment(vertex.point(10), vertices.get((i + 1) % vertices.size()).point(10));
      if (chord.length() > 0) {
        spans.add(
            new Span(
                chord,
                vertex.number(42, 0),
                Math.abs(vertex.number(40, start)),
                Math.abs(vertex.number(41, end))));
      }
    }
    return new Polyline(spans);
  }

  /** From a polyline's own coordinates to those around it. One in three dimensions has none. */
  static Placement frame(Entity entity) {
    return entity.hasFlag(SPATIAL) ? Placement.IDENTITY : entity.frame();
  }

  /** The points of its centre line. A closed one ends where it starts. */
  List<Vector2> points() {
    List<Vector2> points = new ArrayList<>();
    for (Span span : spans) {
      List<Vector2> own = span.points();
      points.addAll(own.subList(points.isEmpty() ? 0 : 1, own.size()));
      Marks.requireFew(points.size());
    }
    return points;
  }

  double widest() {
    return spans.stream().mapToDouble(s -> Math.max(s.startWidth, s.endWidth)).max().orElse(0);
  }

  /** The area that it covers, with flat ends and mitred joints. */
  Geometry area() {
    List<Geometry> parts = new ArrayList<>();
    boolean loops = spans.get(0).chord.from().equals(spans.get(spans.size() - 1).chord.to());
    for (int i = 0; i < spans.size(); i++) {
      parts.add(spans.get(i).area());
      if (i + 1 < spans.size() || loops) {
        parts.add(Linework.inside(joint(spans.get(i), spans.get((i + 1) % spans.size()))));
      }
    }
    return Outlines.union(parts);
  }

  /** The wedge that two spans leave open on the outside of their turn. */
  private static List<Vector2> joint(Span before, Span after) {
    Vector2 point = after.chord.from();
    Vector2 first = before.left(point);
    Vector2 second = after.left(point);
    if (Math.abs(first.cross(second)) < 1e-9) {
      return List.of();
    }
    double outward = -Math.signum(first.cross(second)) / 2;
    Vector2 start = before.beside(point, outward * before.endWidth);
    Vector2 end = after.beside(point, outward * after.startWidth);
    Vector2 mitre = first.plus(second).times(1 / (1 + first.dot(second)));
    return before.endWidth == after.startWidth && mitre.length() < MITRE_LIMIT
        ? List.of(point, start, point.plus(mitre.times(outward * after.startWidth)), end)
        : List.of(point, start, end);
  }
}
