package org.floquetry.importer.internal.samples;

import java.util.List;

/** A rectangle in the plane of the screen. */
public record Box(double left, double right, double bottom, double top) {
  /** The bounds of some layers' points. With no points, no box is near it. */
  public static Box around(List<PlaneSamples> layers) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = left;
    double top = right;
    for (PlaneSamples layer : layers) {
      for (int point = 0; point < layer.size(); point++) {
        left = Math.min(left, layer.u[point]);
        right = Math.max(right, layer.u[point]);
        bottom = Math.min(bottom, layer.v[point]);
        top = Math.max(top, layer.v[point]);
      }
    }
    return new Box(left, right, bottom, top);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public double longerSide() {
    return Math.max(width(), height());
  }

  public boolean isNear(Box other, double tolerance) {
    return Math.max(
            Math.max(Math.abs(left - other.left), Math.abs(right - other.right)),
            Math.max(Math.abs(bottom - other.bottom), Math.abs(top - other.top)))
        <= tolerance;
  }
}
