package org.floquetry.fft.internal.affine;

/** A vector in the plane of a screen. */
public record Vector2(double x, double y) {
  /** The origin. */
  public static final Vector2 ZERO = new Vector2(0, 0);

  public Vector2 plus(Vector2 other) {
    return new Vector2(x + other.x, y + other.y);
  }

  public Vector2 minus(Vector2 other) {
    return new Vector2(x - other.x, y - other.y);
  }

  public Vector2 times(double factor) {
    return new Vector2(x * factor, y * factor);
  }

  public double dot(Vector2 other) {
    return x * other.x + y * other.y;
  }

  /** The z component of the vector product. */
  public double cross(Vector2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }
}
