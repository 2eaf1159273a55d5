package org.floquetry.profile.internal.geometry;

/** Rounds values to coarse steps, so that most small changes of a design reuse its mesh. */
public final class Steps {
  private Steps() {}

  /**
   * Rounds to one of a few steps per octave, mostly up or mostly down. The offsets keep round
   * numbers, which users give, away from the edges of the steps.
   */
  public static double rounded(double value, int stepsPerOctave, boolean up) {
    double exponent = stepsPerOctave * Math.log(value) / Math.log(2);
    return Math.pow(
        2, (up ? Math.ceil(exponent - 0.3) : Math.floor(exponent + 0.45)) / stepsPerOctave);
  }
}
