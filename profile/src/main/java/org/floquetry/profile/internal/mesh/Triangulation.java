package org.floquetry.profile.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.floquetry.fft.internal.Vector2;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/**
 * A constrained Delaunay triangulation that can be refined. JTS makes the first one, but can add no
 * points to it.
 */
final class Triangulation {
  private final List<Vector2> points = new ArrayList<>();
  private final Map<Vector2, Integer> indices = new HashMap<>();

  /** For each directed edge, the third corner of the triangle on its left. */
  private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

  /** A directed edge between two points. */
  record Edge(int from, int to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  Triangulation(Polygon polygon) {
    for (Polygon triangle : Outlines.pieces(PolygonTriangulator.triangulate(polygon))) {
      List<Vector2> corners = Outlines.rings(triangle).get(0);
      add(index(corners.get(0)), index(corners.get(1)), index(corners.get(2)));
    }
    restoreDelaunay(edges());
  }

  int index(Vector2 point) {
    return indices.computeIfAbsent(
        point,
        fresh -> {
          points.add(fresh);
          return points.size() - 1;
        });
  }

  Vector2 point(int index) {
    return points.get(index);
  }

  int pointCount() {
    return points.size();
  }

  List<Edge> edges() {
    return new ArrayList<>(apexes.keySet());
  }

  /** The third corner on the left of an edge, or −1. */
  int apex(Edge edge) {
    return apexes.getOrDefault(edge, -1);
  }

  boolean isBoundary(Edge edge) {
    return apex(edge) >= 0 != apex(edge.reversed()) >= 0;
  }

  private void add(int a, int b, int c) {
    apexes.put(new Edge(a, b), c);
    apexes.put(new Edge(b, c), a);
    apexes.put(new Edge(c, a), b);
  }

  private void remove(int a, int b, int c) {
    apexes.remove(new Edge(a, b));
    apexes.remove(new Edge(b, c));
    apexes.remove(new Edge(c, a));
  }

  /** Puts a new point on an edge, and returns the edges that may no longer be Delaunay. */
  List<Edge> split(Edge edge, Vector2 point) {
    int middle = index(point);
    List<Edge> around = new ArrayList<>();
    for (Edge side : List.of(edge, edge.reversed())) {
      int apex = apex(side);
      if (apex >= 0) {
        remove(side.from, side.to, apex);
        add(side.from, middle, apex);
        add(middle, side.to, apex);
        around.addAll(List.of(new Edge(side.to, apex), new Edge(apex, side.from)));
      }
    }
    return around;
  }

  /** Lawson's flips. */
  void restoreDelaunay(List<Edge> suspects) {
    Deque<Edge> queue = new ArrayDeque<>(suspects);
    while (!queue.isEmpty()) {
      Edge edge = queue.poll();
      int left = apex(edge);
      int right = apex(edge.reversed());
      if (left >= 0 && right >= 0 && angle(edge, left) + angle(edge, right) > Math.PI + 1e-4) {
        remove(edge.from, edge.to, left);
        remove(edge.to, edge.from, right);
        add(edge.from, right, left);
        add(edge.to, left, right);
        for (int end : new int[] {edge.from, edge.to}) {
          queue.addAll(List.of(new Edge(end, left), new Edge(end, right)));
        }
      }
    }
  }

  private double angle(Edge edge, int apex) {
    Vector2 a = point(edge.from).minus(point(apex));
    Vector2 b = point(edge.to).minus(point(apex));
    return Math.atan2(Math.abs(a.cross(b)), a.dot(b));
  }

  /** Halves inner edges, longest first, until none is much longer than the size wanted there. */
  void refine(ToDoubleFunction<Vector2> size, int mostPoints) {
    while (points.size() < mostPoints) {
      Edge worst = null;
      double longest = 0;
      for (Edge edge : apexes.keySet()) {
        Segment side = new Segment(point(edge.from), point(edge.to));
        double length = side.length();
        if (edge.from < edge.to
            && length > longest * (1 + 1e-6)
            && !isBoundary(edge)
            && length > 1.5 * size.applyAsDouble(side.at(0.5))) {
          longest = length;
          worst = edge;
        }
      }
      if (worst == null) {
        return;
      }
      restoreDelaunay(split(worst, point(worst.from).plus(point(worst.to)).times(0.5)));
    }
  }

  /** Moves each point from a given index on to the mean of its neighbours, unless that folds. */
  void smooth(int firstFree) {
    List<List<Edge>> spokes = new ArrayList<>();
    points.forEach(point -> spokes.add(new ArrayList<>()));
    apexes.keySet().forEach(edge -> spokes.get(edge.from).add(edge));
    for (int i = firstFree; i < points.size(); i++) {
      Vector2 sum = Vector2.ZERO;
      for (Edge spoke : spokes.get(i)) {
        sum = sum.plus(point(spoke.to));
      }
      Vector2 mean = sum.times(1.0 / spokes.get(i).size());
      Vector2 old = point(i);
      if (spokes.get(i).stream().allMatch(s -> twiceArea(mean, s) > 0.3 * twiceArea(old, s))) {
        points.set(i, mean);
      }
    }
    restoreDelaunay(edges());
  }

  private double twiceArea(Vector2 hub, Edge spoke) {
    return point(spoke.to).minus(hub).cross(point(apex(spoke)).minus(hub));
  }
}
