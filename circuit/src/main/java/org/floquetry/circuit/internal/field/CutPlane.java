package org.floquetry.circuit.internal.field;

import org.floquetry.fft.internal.affine.Vector2;

/**
 * Points on a plane that holds the z axis' direction.
 *
 * @param alongX whether the plane is y = offset, or else x = offset
 * @param along the points' x or y
 * @param depths their z, rising
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CutPlane(boolean alongX, double offset, double[] along, double[] depths) {
  /** The numbers at one point: the real and imaginary parts of Ex, Ey, Ez, Hx, Hy and Hz. */
  public static final int VALUES = 12;

  /** A vector's part along the plane. */
  double tangent(Vector2 vector) {
    return alongX ? vector.x() : vector.y();
  }

  /** Its part across the plane. */
  double normal(Vector2 vector) {
    return alongX ? vector.y() : vector.x();
  }
}
