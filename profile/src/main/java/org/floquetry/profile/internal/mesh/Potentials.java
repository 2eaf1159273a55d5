package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.TriangleSpectra.Triangle;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.compute.GaussRule;
import org.floquetry.fft.internal.compute.Parallel;
import org.floquetry.fft.internal.compute.Products.Rows;

/**
 * The mean of 1/R over each pair of triangles: the static kernel of both charge and current. It
 * only shapes the profiles, which the network then weighs exactly, so one per cent is enough.
 *
 * <p>Where copies are near, they are summed under a Gaussian window. That keeps the kernel positive
 * definite, and differs from the true periodic one by a smooth field only.
 */
final class Potentials {
  private static final double WINDOW = 0.55;
  private static final double WINDOW_REACH = 2.6;

  private final List<Triangle> triangles;

  /** For each triangle: the centroid, the radius about it, and the moments xx, xy and yy. */
  private final double[] shapes;

  private final List<Vector2> shifts = new ArrayList<>(List.of(Vector2.ZERO));
  private final double window;

  private Potentials(Mesh mesh, Region region) {
    triangles = mesh.triangles.stream().map(Triangle::fromSharpestCorner).toList();
    shapes = new double[6 * triangles.size()];
    for (int t = 0; t < triangles.size(); t++) {
      Triangle triangle = triangles.get(t);
      Vector2 centroid = triangle.centroid();
      shapes[6 * t] = centroid.x();
      shapes[6 * t + 1] = centroid.y();
      for (Vector2 corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
        Vector2 arm = corner.minus(centroid);
        shapes[6 * t + 2] = Math.max(shapes[6 * t + 2], arm.length());
        shapes[6 * t + 3] += arm.x() * arm.x() / 12;
        shapes[6 * t + 4] += arm.x() * arm.y() / 12;
        shapes[6 * t + 5] += arm.y() * arm.y() / 12;
      }
    }
    List<Vector2> periods = Copies.independent(region.ties());
    window =
        periods.isEmpty()
            ? Double.POSITIVE_INFINITY
            : WINDOW * Math.min(region.size(), periods.get(periods.size() - 1).length());
    if (!periods.isEmpty()) {
      shifts.addAll(Copies.within(periods, 1.5 * region.size() + WINDOW_REACH * window));
    }
  }

  static Rows of(Mesh mesh, Region region) {
    Potentials kernel = new Potentials(mesh, region);
    int size = mesh.size();
    double[] matrix = new double[size * size];
    Parallel.forEach(size, t -> kernel.fillRow(t, matrix));
    for (int t = 0; t < size; t++) {
      for (int s = 0; s < t; s++) {
        matrix[s * size + t] = matrix[t * size + s];
      }
    }
    return new Rows(matrix, size, size);
  }

  private void fillRow(int t, double[] matrix) {
    double reach = WINDOW_REACH * window;
    for (Vector2 shift : shifts) {
      for (int s = 0; s <= t; s++) {
        double dx = shapes[6 * t] - shapes[6 * s] - shift.x();
        double dy = shapes[6 * t + 1] - shapes[6 * s + 1] - shift.y();
        double square = dx * dx + dy * dy;
        if (square < reach * reach) {
          double weight = shifts.size() == 1 ? 1 : Math.exp(-square / (window * window));
          matrix[t * triangles.size() + s] += weight * mean(t, s, shift, dx, dy);
        }
      }
    }
  }

  private double mean(int t, int s, Vector2 shift, double dx, double dy) {
    double square = dx * dx + dy * dy;
    double radii = shapes[6 * t + 2] + shapes[6 * s + 2];
    if (square > 2 * radii * radii) {
      double xx = shapes[6 * t + 3] + shapes[6 * s + 3];
      double xy = shapes[6 * t + 4] + shapes[6 * s + 4];
      double yy = shapes[6 * t + 5] + shapes[6 * s + 5];
      double along = (xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy) / square;
      return (1 + (3 * along - xx - yy) / (2 * square)) / Math.sqrt(square);
    }
    if (square == 0 && t == s) {
      return self(triangles.get(t));
    }
    int order = square < 0.6 * radii * radii ? 5 : 2;
    return shapes[6 * t + 2] < shapes[6 * s + 2]
        ? near(triangles.get(t), triangles.get(s), shift.times(-1), order)
        : near(triangles.get(s), triangles.get(t), shift, order);
  }

  /** Eibert and Hansen, IEEE Trans. Antennas Propag. 43(12), 1995. */
  private static double self(Triangle t) {
    double[] sides = {
      t.b().minus(t.a()).length(), t.c().minus(t.b()).length(), t.a().minus(t.c()).length()
    };
    double perimeter = sides[0] + sides[1] + sides[2];
    double sum = 0;
    for (double side : sides) {
      sum += Math.log(perimeter / Math.max(perimeter - 2 * side, 1e-15 * perimeter)) / side;
    }
    return 4 * sum / 3;
  }

  /** Gauss points on the shifted outer triangle, and the exact potential of the inner one. */
  private static double near(Triangle outer, Triangle inner, Vector2 shift, int order) {
    Vector2 start = outer.a().plus(shift);
    Vector2 side = outer.b().minus(outer.a());
    Vector2 base = outer.c().minus(outer.b());
    GaussRule along = GaussRule.of(order);
    GaussRule across = GaussRule.of(order == 2 || base.length() < 0.3 * side.length() ? 2 : 3);
    double sum = 0;
    for (int i = 0; i < along.size(); i++) {
      double s = along.node(i);
      for (int j = 0; j < across.size(); j++) {
        double x = start.x() + s * (side.x() + across.node(j) * base.x());
        double y = start.y() + s * (side.y() + across.node(j) * base.y());
        double potential =
            fromSide(inner.a(), inner.b(), x, y)
                + fromSide(inner.b(), inner.c(), x, y)
                + fromSide(inner.c(), inner.a(), x, y);
        sum += 2 * s * along.weight(i) * across.weight(j) * potential;
      }
    }
    return sum / inner.area();
  }

  /** One side's share of ∫ dS/R in the triangle's plane (Wilton et al., same journal, 32(3)). */
  private static double fromSide(Vector2 from, Vector2 to, double x, double y) {
    double ax = from.x() - x;
    double ay = from.y() - y;
    double bx = to.x() - x;
    double by = to.y() - y;
    double length = Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
    double both = Math.sqrt(ax * ax + ay * ay) + Math.sqrt(bx * bx + by * by);
    return both <= length
        ? 0
        : (ax * by - ay * bx) / length * Math.log((both + length) / (both - length));
  }
}
