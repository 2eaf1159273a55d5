package org.floquetry.fft.internal.affine;

import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.refusal.Checks;

/** The map r' = A r + shift, where A has the rows (xx, xy) and (yx, yy). */
public record Placement(double xx, double xy, double yx, double yy, Vector2 shift) {
  /** Leaves a shape where it is. */
  public static final Placement IDENTITY = new Placement(1, 0, 0, 1, Vector2.ZERO);

  /** This map, then a scaling about the origin. A negative factor mirrors. */
  public Placement scaled(double x, double y) {
    for (double factor : new double[] {x, y}) {
      Checks.require(
          Math.abs(factor) >= 1e-9 && Math.abs(factor) <= 1e9,
          "A scale of " + Words.exact(factor) + " leaves no shape. Give one from 1e-9 to 1e9.");
    }
    return then(new Placement(x, 0, 0, y, Vector2.ZERO));
  }

  /** This map, then a turn about the origin from +x toward +y. */
  public Placement rotated(double radians) {
    double cos = exact(Math.cos(Checks.finite("The rotation", radians)));
    double sin = exact(Math.sin(radians));
    return then(new Placement(cos, -sin, sin, cos, Vector2.ZERO));
  }

  /**
   * Rounds cos 90° to exactly 0, so that edges that touch their periodic copies still do after a
   * quarter turn.
   */
  private static double exact(double value) {
    return Math.abs(value) < 1e-15 ? 0 : value;
  }

  /** This map, then a shift. */
  public Placement shifted(double x, double y) {
    Vector2 step = new Vector2(Checks.finite("The shift", x), Checks.finite("The shift", y));
    return withShift(shift.plus(step));
  }

  /** The same matrix with another shift. */
  public Placement withShift(Vector2 other) {
    return new Placement(xx, xy, yx, yy, other);
  }

  /** This map, then another. */
  public Placement then(Placement next) {
    Vector2 first = next.direction(new Vector2(xx, yx));
    Vector2 second = next.direction(new Vector2(xy, yy));
    return new Placement(first.x(), second.x(), first.y(), second.y(), next.point(shift));
  }

  /** A v. */
  public Vector2 direction(Vector2 v) {
    return new Vector2(xx * v.x() + xy * v.y(), yx * v.x() + yy * v.y());
  }

  /** A r + shift. */
  public Vector2 point(Vector2 r) {
    return direction(r).plus(shift);
  }

  /** A⁻¹ v: a vector of the cell in the shape's own frame, before it was scaled and turned. */
  public Vector2 inOwnFrame(Vector2 v) {
    return new Vector2(yy * v.x() - xy * v.y(), xx * v.y() - yx * v.x()).times(1 / determinant());
  }

  /** The map that undoes this one. */
  public Placement inverse() {
    double d = determinant();
    return new Placement(yy / d, -xy / d, -yx / d, xx / d, inOwnFrame(shift).times(-1));
  }

  /**
   * The map with the matrix Aᵀ and no shift, which takes wave vectors and fields to the own frame.
   */
  public Placement transposed() {
    return new Placement(xx, yx, xy, yy, Vector2.ZERO);
  }

  /** Whether it keeps angles: it may turn, mirror and shift, but scales all lengths alike. */
  public boolean isSimilarity() {
    return largestScale() < smallestScale() * (1 + 1e-9);
  }

  public double determinant() {
    return xx * yy - xy * yx;
  }

  /** The most by which any length grows: the larger singular value of A. */
  public double largestScale() {
    return (Math.hypot(xx + yy, yx - xy) + Math.hypot(xx - yy, yx + xy)) / 2;
  }

  /** The least by which any length grows. */
  public double smallestScale() {
    return Math.abs(determinant()) / largestScale();
  }
}
