package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Geometry;

/**
 * The points at which a shape meets itself or a periodic copy. No current crosses such a point in a
 * mesh, so where it must, the shape gets a narrow neck.
 */
public final class Contacts {
  /**
   * How far a neck reaches along the sides, over 4 × area / perimeter, which is the side of a
   * pixel. A true point has no finite inductance. With this value two joined pixels respond like
   * the aperture round them, whose mesh conducts at the point, at normal accuracy.
   */
  private static final double NECK = 0.02;

  /** The least reach in tolerances, with which a neck to a copy is long enough for a seam. */
  private static final double SHORTEST_NECK = 16;

  /** A side as seen from a point on it. The inside lies counter-clockwise of one that leaves. */
  private record Ray(Segment line, boolean leaves, boolean own) {
    double angle() {
      return Math.atan2(line.span().y(), line.span().x());
    }
  }

  private final Geometry shape;
  private final double tolerance;

  /** For each point, its rays in counter-clockwise order. */
  private final Map<Vector2, List<Ray>> points = new LinkedHashMap<>();

  /** The contacts of a shape that has been snapped. */
  public Contacts(Geometry shape, List<Vector2> periods) {
    this.shape = shape;
    tolerance = Copies.TOUCH * Outlines.size(shape);
    List<Segment> sides = Outlines.sides(shape);
    List<Segment> copied = Copies.sidesBeside(shape, periods, tolerance);
    SegmentIndex own = new SegmentIndex(sides);
    SegmentIndex copies = new SegmentIndex(copied);
    List<Vector2> corners = new ArrayList<>(sides.stream().map(Segment::from).distinct().toList());
    for (Segment side : copied) {
      // A corner of a copy may stand on the middle of a side.
      List<Segment> near = own.near(side.from(), tolerance);
      if (near.size() == 1 && rays(near, side.from(), true).size() == 2) {
        corners.add(near.get(0).at(near.get(0).nearest(side.from())));
      }
    }
    for (Vector2 corner : corners) {
      List<Ray> rays = rays(own.near(corner, tolerance), corner, true);
      rays.addAll(rays(copies.near(corner, tolerance), corner, false));
      removeSeams(rays);
      if (rays.size() >= 4 && rays.stream().anyMatch(Ray::own)) {
        rays.sort(Comparator.comparingDouble(Ray::angle));
        points.put(corner, rays);
      }
    }
  }

  private List<Ray> rays(List<Segment> sides, Vector2 point, boolean own) {
    List<Ray> rays = new ArrayList<>();
    for (Segment side : sides) {
      if (side.to().minus(point).length() >= tolerance) {
        rays.add(new Ray(new Segment(point, side.to()), true, own));
      }
      if (side.from().minus(point).length() >= tolerance) {
        rays.add(new Ray(new Segment(point, side.from()), false, own));
      }
    }
    return rays;
  }

  /** Sides that lie on each other are no edge of the metal. */
  private void removeSeams(List<Ray> rays) {
    for (Ray ray : List.copyOf(rays)) {
      if (ray.leaves) {
        rays.stream()
            .filter(other -> !other.leaves)
            .filter(
                other ->
                    Math.min(other.line.distance(ray.line.to()), ray.line.distance(other.line.to()))
                        < tolerance)
            .findFirst()
            .ifPresent(other -> rays.removeAll(List.of(ray, other)));
      }
    }
  }

  public List<Vector2> points() {
    return List.copyOf(points.keySet());
  }

  /** The shape with a neck at each contact. Of a neck to a copy it gets its own half. */
  public Geometry joined() {
    double reach =
        Math.max(SHORTEST_NECK * tolerance, NECK * 4 * shape.getArea() / shape.getLength());
    List<Geometry> fillets = new ArrayList<>();
    points.forEach(
        (point, rays) -> {
          for (int i = 0; i < rays.size(); i++) {
            Ray first = rays.get(i);
            Ray second = rays.get((i + 1) % rays.size());
            double wedge = (second.angle() - first.angle() + 2 * Math.PI) % (2 * Math.PI);
            if (!first.leaves && wedge < 0.99 * Math.PI) {
              double depth = reach * Math.cos(Math.min(wedge, Math.PI / 2) / 2);
              Vector2 middle = toward(point, first.angle() + wedge / 2, depth);
              Stream.of(first, second)
                  .filter(Ray::own)
                  .map(ray -> List.of(point, toward(point, ray.angle(), reach), middle))
                  .forEach(corners -> fillets.add(Outlines.polygon(corners)));
            }
          }
        });
    return fillets.isEmpty()
        ? shape
        : Snapping.snapped(Outlines.union(shape, Outlines.union(fillets)));
  }

  private static Vector2 toward(Vector2 point, double angle, double distance) {
    return point.plus(new Vector2(Math.cos(angle), Math.sin(angle)).times(distance));
  }
}
