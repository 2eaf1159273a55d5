package org.floquetry.circuit.internal.screen;

/** The values of |k| at which sums over harmonics start and end. */
public final class Wavenumbers {
  /** Screens are taken not to couple through a harmonic that decays by this many nepers. */
  private static final double NEGLIGIBLE = 11;

  /**
   * The same for a meshed screen. What is left out is then under a tenth of the 0.07 % to which its
   * own sum is taken, as little of its energy lies so far out.
   */
  private static final double NEGLIGIBLE_ON_A_MESH = 7;

  private Wavenumbers() {}

  /** The |k| beyond which screens that are a distance apart do not couple. */
  public static double reach(double distance) {
    return roundUp(NEGLIGIBLE / distance, 2);
  }

  /** The same for two screens of which one or both may be meshed. */
  public static double reach(double distance, boolean meshed) {
    return meshed ? roundUp(NEGLIGIBLE_ON_A_MESH / distance, 3) : reach(distance);
  }

  /** Rounds up to one of a few steps per octave, so that small changes leave kept sums valid. */
  public static double roundUp(double value, int stepsPerOctave) {
    double steps = stepsPerOctave / Math.log(2);
    return Math.exp((Math.ceil(Math.log(value) * steps - 0.37) + 0.37) / steps);
  }
}
