package org.floquetry.circuit;

/** Converts engineers' units to the SI units and radians that the library takes. */
public final class Units {
  private Units() {}

  /** Millimetres to metres. */
  public static double mm(double millimetres) {
    return millimetres * 1e-3;
  }

  /** Gigahertz to hertz. */
  public static double ghz(double gigahertz) {
    return gigahertz * 1e9;
  }

  /** Degrees to radians. */
  public static double degrees(double degrees) {
    return Math.toRadians(degrees);
  }
}
