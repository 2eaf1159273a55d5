package org.floquetry.importer;

import java.util.List;

/** A rectangle in the plane of the screen. */
record Box(double left, double right, double bottom, double top) {
  /** The bounds of some layers' points. With no points, no box is near it. */
  static Box around(List<Layer> layers) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = left;
    double top = right;
    for (Layer layer : layers) {
      for (int point = 0; point < layer.size(); point++) {
        left = Math.min(left, layer.u[point]);
        right = Math.max(right, layer.u[point]);
        bottom = Math.min(bottom, layer.v[point]);
        top = Math.max(top, layer.v[point]);
      }
    }
    return new Box(left, right, bottom, top);
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  double longerSide() {
    return Math.max(width(), height());
  }

  boolean isNear(Box other, double tolerance) {
    return Math.max(
            Math.max(Math.abs(left - other.left), Math.abs(right - other.right)),
            Math.max(Math.abs(bottom - other.bottom), Math.abs(top - other.top)))
        <= tolerance;
  }
}
