package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exactGhz;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.Arrays;
import org.floquetry.fft.DesignException;

/** The frequencies of a run, in hertz and in rising order. Immutable. */
public final class Sweep {
  private static final int MOST_POINTS = 200_000;

  private final double[] frequencies;

  private Sweep(double[] frequencies) {
    this.frequencies = frequencies;
  }

  /** These frequencies, sorted, each once. */
  public static Sweep of(double... frequencies) {
    checkCount(frequencies.length);
    Arrays.stream(frequencies).forEach(Sweep::checkRange);
    return new Sweep(Arrays.stream(frequencies).sorted().distinct().toArray());
  }

  /** Even steps, with both ends. */
  public static Sweep linear(double from, double to, int points) {
    checkCount(points);
    checkRange(from);
    checkRange(to);
    require(
        points == 1 ? from == to : from < to,
        points == 1
            ? "One point cannot span a band. Give more points, or a single frequency."
            : "The band runs from "
                + exactGhz(from)
                + " to "
                + exactGhz(to)
                + ". Put the lower end first.");
    double[] values = new double[points];
    Arrays.setAll(values, i -> i == points - 1 ? to : from + (to - from) * i / (points - 1));
    return of(values);
  }

  private static void checkCount(int points) {
    require(
        points >= 1 && points <= MOST_POINTS,
        "The sweep has " + points + " frequencies. Give from 1 to " + MOST_POINTS + ".");
  }

  private static void checkRange(double frequency) {
    if (!(frequency >= 1 && frequency <= 1e16)) {
      throw new DesignException(
          "A frequency is " + exactGhz(frequency) + ". Give one above zero, from 1 Hz to 1e16 Hz.");
    }
  }

  /** A copy of the frequencies. */
  public double[] frequencies() {
    return frequencies.clone();
  }
}
