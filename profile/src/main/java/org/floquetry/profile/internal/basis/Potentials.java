package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.Facet;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.mesh.Mesh;

/**
 * The mean of 1/R over each pair of triangles: the static kernel of both charge and current in free
 * space. It only shapes the profiles, which the network then weighs in the true stack.
 *
 * <p>Where periodic copies are near, they are summed under a Gaussian window. That keeps the kernel
 * positive definite, and differs from the true periodic one by a smooth field only.
 */
final class Potentials {
  /** The window's width over the period, and the multiple of it at which its weight is 0.001. */
  private static final double WINDOW = 0.55;

  private static final double WINDOW_REACH = 2.6;

  /**
   * The squared distance, over the squared sum of the radii, from which the monopole and the
   * quadrupole of two triangles give 1/R to about 0.1 %.
   */
  private static final double MULTIPOLE = 5.3;

  private final Facet[] facets;

  /** For each triangle: the centroid, the radius about it, and the moments xx, xy and yy. */
  private final double[] shapes;

  private final List<Vector2> shifts = new ArrayList<>(List.of(Vector2.ZERO));
  private final double window;
  private final int run;

  Potentials(Mesh mesh, Region region) {
    facets = mesh.triangles.stream().map(Facet::new).toArray(Facet[]::new);
    run = facets.length / Math.min(4, mesh.images.size());
    shapes = new double[6 * facets.length];
    for (int t = 0; t < facets.length; t++) {
      Triangle triangle = mesh.triangles.get(t);
      shapes[6 * t] = facets[t].x;
      shapes[6 * t + 1] = facets[t].y;
      shapes[6 * t + 2] = facets[t].radius;
      for (Vector2 corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
        Vector2 arm = corner.minus(triangle.centroid());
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

  /**
   * Two mirrors at right angles part a mesh into quarters, and one into halves. For each part, this
   * is the lower half of the symmetric matrix between it and the first.
   */
  List<double[][]> lowerHalves() {
    return IntStream.range(0, facets.length / run)
        .mapToObj(image -> Parallel.map(run, t -> row(t, image * run)).toArray(double[][]::new))
        .toList();
  }

  private double[] row(int t, int first) {
    double[] row = new double[t + 1];
    double reach = WINDOW_REACH * window;
    boolean alone = shifts.size() == 1;
    for (Vector2 shift : shifts) {
      for (int s = first; s <= first + t; s++) {
        double dx = shapes[6 * t] - shapes[6 * s] - shift.x();
        double dy = shapes[6 * t + 1] - shapes[6 * s + 1] - shift.y();
        double square = dx * dx + dy * dy;
        if (square < reach * reach) {
          double weight = alone ? 1 : Math.exp(-square / (window * window));
          row[s - first] += weight * mean(t, s, shift, dx, dy);
        }
      }
    }
    return row;
  }

  private double mean(int t, int s, Vector2 shift, double dx, double dy) {
    double square = dx * dx + dy * dy;
    double radii = shapes[6 * t + 2] + shapes[6 * s + 2];
    if (square < MULTIPOLE * radii * radii) {
      return facets[t].mean(facets[s], shift.x(), shift.y(), Double.POSITIVE_INFINITY);
    }
    double xx = shapes[6 * t + 3] + shapes[6 * s + 3];
    double xy = shapes[6 * t + 4] + shapes[6 * s + 4];
    double yy = shapes[6 * t + 5] + shapes[6 * s + 5];
    double inverse = 1 / square;
    double along = (xx * dx * dx + 2 * xy * dx * dy + yy * dy * dy) * inverse;
    return (1 + (3 * along - xx - yy) * inverse / 2) * Math.sqrt(inverse);
  }
}
