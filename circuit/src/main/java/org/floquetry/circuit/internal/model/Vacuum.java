package org.floquetry.circuit.internal.model;

/** The constants of free space. */
public final class Vacuum {
  /** In metres per second. */
  public static final double SPEED = 299_792_458;

  /** In ohms. */
  public static final double IMPEDANCE = 376.730313412;

  private Vacuum() {}

  public static double wavenumber(double frequency) {
    return 2 * Math.PI * frequency / SPEED;
  }

  public static double frequency(double wavenumber) {
    return wavenumber * SPEED / (2 * Math.PI);
  }
}
