package org.floquetry.importer.internal.samples;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The samples of one field on one plane, in the plane's own frame (u, v, n). */
public final class PlaneSamples {
  /** Fu re, Fu im, Fv re, Fv im, Fn re, Fn im. */
  public static final int PARTS = 6;

  /** The first of those parts, which are tangential. */
  public static final int TANGENTIAL = 4;

  public final double[] u;
  public final double[] v;
  public final double[] values;

  /** The area that each point stands for, or empty. */
  public final double[] areas;

  /** The line of the file that gave each point, or 0. */
  public final int[] lines;

  /** Whether each three points in turn are the corners of a triangle. */
  public final boolean triangles;

  public PlaneSamples(int size, boolean withAreas, boolean triangles) {
    u = new double[size];
    v = new double[size];
    values = new double[PARTS * size];
    areas = new double[withAreas ? size : 0];
    lines = new int[size];
    this.triangles = triangles;
  }

  public int size() {
    return u.length;
  }

  public boolean hasAreas() {
    return areas.length > 0;
  }

  /** The largest tangential part of a point's value, or NaN where the solver had no solution. */
  public double strength(int point) {
    double largest = 0;
    for (int part = 0; part < TANGENTIAL; part++) {
      largest = Math.max(largest, Math.abs(values[PARTS * point + part]));
    }
    return largest;
  }

  public boolean isDefined(int point) {
    return !Double.isNaN(strength(point));
  }

  public double peak() {
    double peak = 0;
    for (int point = 0; point < size(); point++) {
      peak = isDefined(point) ? Math.max(peak, strength(point)) : peak;
    }
    return peak;
  }

  /** Twice the area between three points, positive if they run anticlockwise. */
  public double doubleArea(int a, int b, int c) {
    return (u[b] - u[a]) * (v[c] - v[a]) - (u[c] - u[a]) * (v[b] - v[a]);
  }

  /** Whether the points span an area, by the determinant of their covariance. */
  public boolean spansPlane() {
    double meanU = 0;
    double meanV = 0;
    for (int i = 0; i < size(); i++) {
      meanU += u[i] / size();
      meanV += v[i] / size();
    }
    double uu = 0;
    double vv = 0;
    double uv = 0;
    for (int i = 0; i < size(); i++) {
      uu += (u[i] - meanU) * (u[i] - meanU);
      vv += (v[i] - meanV) * (v[i] - meanV);
      uv += (u[i] - meanU) * (v[i] - meanV);
    }
    return size() >= 3 && uu * vv - uv * uv > 1e-8 * (uu + vv) * (uu + vv);
  }

  public PlaneSamples select(IntPredicate wanted) {
    int[] points = IntStream.range(0, size()).filter(wanted).toArray();
    PlaneSamples chosen = new PlaneSamples(points.length, hasAreas(), triangles);
    for (int i = 0; i < points.length; i++) {
      chosen.u[i] = u[points[i]];
      chosen.v[i] = v[points[i]];
      chosen.lines[i] = lines[points[i]];
      System.arraycopy(values, PARTS * points[i], chosen.values, PARTS * i, PARTS);
      if (hasAreas()) {
        chosen.areas[i] = areas[points[i]];
      }
    }
    return chosen;
  }
}
