package org.floquetry.profile.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Segment;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;

/**
 * A constrained Delaunay triangulation that can be refined. Those of JTS take no further points,
 * and have flat triangles where corners lie in a row.
 */
final class Triangulation {
  /** An edge is halved from this multiple of the wanted size: just above a square's diagonal. */
  private static final double TOO_LONG = 1.5;

  /** The least distance from a new point to a side, over its length: that in the longest sliver. */
  private static final double LEAST_ROOM = 1.0 / 30;

  private final List<Vector2> points = new ArrayList<>();
  private final Map<Vector2, Integer> indices = new HashMap<>();

  /** For each directed edge, the third corner of the triangle on its left. */
  private final Map<Edge, Integer> apexes = new LinkedHashMap<>();

  /** Inner edges that must stay, in both directions. */
  private final Set<Edge> fixed = new HashSet<>();

  /** An edge of the triangle that was added last. */
  private Edge newest = new Edge(0, 0);

  /** A directed edge between two points. */
  record Edge(int from, int to) {
    /** That of a record collides for many pairs of small numbers. */
    @Override
    public int hashCode() {
      return 65_599 * from + to;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Edge edge && edge.from == from && edge.to == to;
    }

    Edge reversed() {
      return new Edge(to, from);
    }
  }

  /**
   * Inserts the corners into a triangle around them all, makes each side an edge, and keeps what
   * lies inside. No corner may lie on a side that does not end at it.
   */
  Triangulation(Polygon polygon) {
    List<Edge> sides = new ArrayList<>();
    Outlines.sides(polygon)
        .forEach(side -> sides.add(new Edge(index(side.from()), index(side.to()))));
    int corners = points.size();
    double size = Outlines.size(polygon);
    for (Vector2 far : List.of(new Vector2(-4, -3), new Vector2(4, -3), new Vector2(0, 5))) {
      points.add(Outlines.centre(polygon).plus(far.times(size)));
    }
    add(corners, corners + 1, corners + 2);
    for (int corner = 0; corner < corners; corner++) {
      Edge edge = locate(point(corner));
      restoreDelaunay(
          turn(edge, point(corner)) == 0
              ? split(edge, point(corner))
              : splitTriangle(edge, point(corner)));
    }
    for (Edge side : sides) {
      if (!fix(side)) {
        throw new IllegalStateException("A corner lies on the side " + segment(side));
      }
    }
    Set<Edge> inside = new HashSet<>(sides);
    for (Deque<Edge> queue = new ArrayDeque<>(sides); !queue.isEmpty(); ) {
      Edge edge = queue.remove();
      Edge next = new Edge(edge.to, apex(edge));
      Stream.of(next, fixed.contains(edge) ? next : edge.reversed())
          .filter(inside::add)
          .forEach(queue::add);
    }
    apexes.keySet().retainAll(inside);
    fixed.clear();
    points.subList(corners, points.size()).clear();
    restoreDelaunay(edges());
  }

  /**
   * An edge of the triangle that holds a point: the one that the point lies on, if any. It walks
   * from the newest triangle, and tries the edges in a seeded random order, with which it cannot
   * cycle (Devillers, Pion and Teillaud, Int. J. Found. Comput. Sci. 13(2), 2002).
   */
  private Edge locate(Vector2 point) {
    SplittableRandom random = new SplittableRandom(0);
    for (Edge edge = newest; ; ) {
      List<Edge> around =
          new ArrayList<>(
              List.of(edge, new Edge(edge.to, apex(edge)), new Edge(apex(edge), edge.from)));
      Collections.rotate(around, random.nextInt(3));
      edge = Collections.min(around, Comparator.comparingInt(side -> turn(side, point)));
      if (turn(edge, point) >= 0) {
        return edge;
      }
      edge = edge.reversed();
    }
  }

  /** Exactly whether a point lies left of an edge (1), on its line (0) or right of it (−1). */
  private int turn(Edge edge, Vector2 point) {
    return Orientation.index(
        Outlines.coordinate(point(edge.from)),
        Outlines.coordinate(point(edge.to)),
        Outlines.coordinate(point));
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

  Segment segment(Edge edge) {
    return new Segment(point(edge.from), point(edge.to));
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
    newest = new Edge(a, b);
    apexes.put(newest, c);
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

  /** Puts a new point at the centroid of the triangle on the left of an edge. */
  void splitAtCentroid(Edge edge) {
    splitTriangle(
        edge, new Triangle(point(edge.from), point(edge.to), point(apex(edge))).centroid());
  }

  private List<Edge> splitTriangle(Edge edge, Vector2 point) {
    int middle = index(point);
    int apex = apex(edge);
    List<Edge> around = List.of(edge, new Edge(edge.to, apex), new Edge(apex, edge.from));
    around.forEach(side -> add(side.from, side.to, middle));
    return around;
  }

  /**
   * Adds a point that lies inside, and returns its index. A point within a tolerance of it serves
   * in its place. Returns −1 if it lies outside, or on an edge that must stay.
   */
  int insert(Vector2 point, double tolerance) {
    for (int i = 0; i < points.size(); i++) {
      if (point(i).minus(point).length() < tolerance) {
        return i;
      }
    }
    for (Edge edge : edges()) {
      int apex = apex(edge);
      double own = height(edge, point);
      // Of a triangle's three edges, the one that the point is nearest to finds it.
      if (own > -1e-6 * tolerance
          && own
              <= Math.min(
                  height(new Edge(edge.to, apex), point),
                  height(new Edge(apex, edge.from), point))) {
        boolean onEdge = own < 1e-3 * tolerance;
        if (onEdge && (fixed.contains(edge) || isBoundary(edge))) {
          return -1;
        }
        restoreDelaunay(onEdge ? split(edge, point) : splitTriangle(edge, point));
        return index(point);
      }
    }
    return -1;
  }

  /** How far a point lies on the left of an edge's line. */
  private double height(Edge edge, Vector2 point) {
    return segment(edge).inward().dot(point.minus(point(edge.from)));
  }

  /**
   * Makes an inner edge between two points, by flipping those that cross it (Sloan, Computers and
   * Structures 47(3), 1993), and keeps it from then on. Returns whether that could be done.
   */
  boolean fix(Edge wanted) {
    Deque<Edge> crossing = new ArrayDeque<>();
    if (apex(wanted) < 0) {
      edges().stream()
          .filter(edge -> edge.from < edge.to && crosses(edge, wanted))
          .forEach(crossing::add);
    }
    if (crossing.stream().anyMatch(edge -> fixed.contains(edge) || apex(edge.reversed()) < 0)) {
      return false;
    }
    for (long idle = 0, left = 20L * crossing.size() * crossing.size();
        idle < crossing.size() && left > 0;
        left--) {
      Edge edge = crossing.remove();
      Edge other = new Edge(apex(edge), apex(edge.reversed()));
      boolean convex = crosses(edge, other);
      if (convex) {
        flip(edge);
      }
      if (!convex || crosses(other, wanted)) {
        crossing.add(convex ? other : edge);
      }
      idle = convex ? 0 : idle + 1;
    }
    boolean made = apex(wanted) >= 0 && apex(wanted.reversed()) >= 0;
    if (made) {
      fixed.addAll(List.of(wanted, wanted.reversed()));
    }
    return made;
  }

  /** Whether two edges cross, clear of their ends. */
  private boolean crosses(Edge first, Edge second) {
    return separates(first, second) && separates(second, first);
  }

  private boolean separates(Edge line, Edge ends) {
    double margin = 1e-9 * segment(line).length();
    double from = height(line, point(ends.from));
    double to = height(line, point(ends.to));
    return Math.min(from, to) < -margin && Math.max(from, to) > margin;
  }

  /** Replaces an edge by the other diagonal of its two triangles. */
  private void flip(Edge edge) {
    int left = apex(edge);
    int right = apex(edge.reversed());
    remove(edge.from, edge.to, left);
    remove(edge.to, edge.from, right);
    add(edge.from, right, left);
    add(edge.to, left, right);
  }

  /** Lawson's flips. */
  void restoreDelaunay(List<Edge> suspects) {
    Deque<Edge> queue = new ArrayDeque<>(suspects);
    while (!queue.isEmpty()) {
      Edge edge = queue.poll();
      int left = apex(edge);
      int right = apex(edge.reversed());
      if (left >= 0
          && right >= 0
          && !fixed.contains(edge)
          && angle(edge, left) + angle(edge, right) > Math.PI + 1e-4) {
        flip(edge);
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

  /**
   * Halves inner edges, longest first, until none is much longer than the size wanted there. It
   * ends in any case, as each halving counts against a number of points.
   */
  void refine(ToDoubleFunction<Vector2> size, int mostPoints) {
    // Lengths that agree to rounding are taken in the order of their points.
    PriorityQueue<Edge> tooLong =
        new PriorityQueue<>(
            Comparator.<Edge>comparingDouble(
                    edge -> -Math.rint(1e5 * Math.log(segment(edge).length())))
                .thenComparingInt(Edge::from)
                .thenComparingInt(Edge::to));
    Consumer<Edge> examine =
        edge -> {
          if (!isBoundary(edge)
              && !fixed.contains(edge)
              && segment(edge).length() > TOO_LONG * size.applyAsDouble(segment(edge).at(0.5))) {
            tooLong.add(edge);
          }
        };
    edges().stream().filter(edge -> edge.from < edge.to).forEach(examine);
    for (int left = mostPoints - points.size(); left > 0 && !tooLong.isEmpty(); ) {
      Edge edge = tooLong.remove();
      if (apex(edge) >= 0 && hasRoom(edge) && hasRoom(edge.reversed())) {
        left--;
        Vector2 middle = segment(edge).at(0.5);
        restoreDelaunay(split(edge, middle));
        // Every edge that the flips made ends on the new point, and the split edge's ends stay
        // joined to it.
        Edge first = new Edge(index(middle), edge.from);
        Edge spoke = first;
        while (apex(spoke) >= 0) {
          examine.accept(spoke);
          spoke = new Edge(first.from, apex(spoke));
          if (spoke.equals(first)) {
            break;
          }
        }
      }
    }
  }

  /**
   * Whether the middle of an edge keeps clear of the apex on its left, and of the sides there that
   * must stay. Beside a side that is longer than the wanted size, halving would otherwise go on
   * toward it without end.
   */
  private boolean hasRoom(Edge edge) {
    Vector2 middle = segment(edge).at(0.5);
    int apex = apex(edge);
    return point(apex).minus(middle).length() > LEAST_ROOM * segment(edge).length()
        && Stream.of(new Edge(edge.to, apex), new Edge(apex, edge.from))
            .filter(side -> isBoundary(side) || fixed.contains(side))
            .allMatch(side -> segment(side).distance(middle) > LEAST_ROOM * segment(side).length());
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
