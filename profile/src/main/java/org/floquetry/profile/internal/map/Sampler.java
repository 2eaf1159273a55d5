package org.floquetry.profile.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.tracing.MapSamples;

/**
 * Reads a map's current at any point of its support, from the nearest samples that lie well inside.
 *
 * @param shifts lattice vectors by which a point outside the map may be brought into it
 */
record Sampler(MapSamples samples, int current, IntPredicate usable, List<Vector2> shifts)
    implements UnaryOperator<Vector2> {

  @Override
  public Vector2 apply(Vector2 given) {
    Vector2 point = given;
    for (int s = 0; s < shifts.size() && !covers(point); s++) {
      point = covers(given.plus(shifts.get(s))) ? given.plus(shifts.get(s)) : given;
    }
    double u = position(samples.x, point.x());
    double v = position(samples.y, point.y());
    double[] values = samples.currents.get(current);
    // Bilinear weights, widened at the rim until they reach a usable sample.
    for (int reach = 1; reach <= 3; reach++) {
      double x = 0;
      double y = 0;
      double total = 0;
      for (int j = Math.max(0, (int) v - reach + 1); j < samples.y.length && j <= v + reach; j++) {
        for (int i = Math.max(0, (int) u - reach + 1);
            i < samples.x.length && i <= u + reach;
            i++) {
          int at = j * samples.x.length + i;
          double weight =
              usable.test(at) ? (reach - Math.abs(i - u)) * (reach - Math.abs(j - v)) : 0;
          x += weight * values[2 * at];
          y += weight * values[2 * at + 1];
          total += weight;
        }
      }
      if (total > 1e-9) {
        return new Vector2(x / total, y / total);
      }
    }
    return Vector2.ZERO;
  }

  private boolean covers(Vector2 point) {
    double u = position(samples.x, point.x());
    double v = position(samples.y, point.y());
    return u > -0.6 && v > -0.6 && u < samples.x.length - 0.4 && v < samples.y.length - 0.4;
  }

  private static double position(double[] lines, double value) {
    int found = Arrays.binarySearch(lines, value);
    int below = Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
    return below + (value - lines[below]) / (lines[below + 1] - lines[below]);
  }
}
