package org.floquetry.circuit.internal.lumped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Shunt.Site;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A part whose impedance was measured. Its reflection in 50 ohms is interpolated by cubics, as that
 * stays smooth through the resonances at which the impedance does not.
 */
public final class TabulatedPart implements Branch {
  private static final Phasor REFERENCE = new Phasor(50, 0);
  private static final Phasor ONE = new Phasor(1, 0);

  /** Measurements of a lossless part scatter this far above a reflection of one. */
  private static final double NOISE = 0.01;

  /** The solver moves a frequency by less than this share. */
  private static final double MARGIN = 1e-4;

  private final double[] frequencies;
  private final List<Phasor> reflections = new ArrayList<>();

  public TabulatedPart(double[] frequencies, List<Phasor> ohms) {
    Checks.require(
        frequencies.length > 0 && frequencies.length == ohms.size(),
        "The table needs one impedance for each frequency, and at least one. Correct it.");
    this.frequencies = frequencies.clone();
    for (int i = 0; i < frequencies.length; i++) {
      Checks.require(
          i == 0 || frequencies[i] > frequencies[i - 1],
          "The table's frequencies do not rise at " + Words.ghz(frequencies[i]) + ". Sort them.");
      Phasor reflection = ohms.get(i).minus(REFERENCE).over(ohms.get(i).plus(REFERENCE));
      Checks.require(
          reflection.abs() < 1 + NOISE,
          "At "
              + Words.ghz(frequencies[i])
              + " the part has a resistance of "
              + Words.brief(ohms.get(i).re())
              + " ohms, which is gain. Check the data, and how the part was mounted.");
      reflections.add(reflection);
    }
  }

  @Override
  public Phasor ohms(Conditions conditions) {
    double frequency = conditions.frequency();
    int count = frequencies.length;
    if (frequency < frequencies[0] * (1 - MARGIN)
        || frequency > frequencies[count - 1] * (1 + MARGIN)) {
      throw new DesignException(
          "Its table runs from "
              + Words.ghz(frequencies[0])
              + " to "
              + Words.ghz(frequencies[count - 1])
              + ", and does not cover "
              + Words.ghz(frequency)
              + ". Narrow the band, or give data that cover it.");
    }
    int found = Arrays.binarySearch(frequencies, frequency);
    int first = Math.max(0, Math.min(count - 4, (found < 0 ? -found - 1 : found) - 2));
    int end = Math.min(count, first + 4);
    Phasor reflection = new Phasor(0, 0);
    for (int i = first; i < end; i++) {
      double weight = 1;
      for (int j = first; j < end; j++) {
        weight *= i == j ? 1 : (frequency - frequencies[j]) / (frequencies[i] - frequencies[j]);
      }
      reflection = reflection.plus(reflections.get(i).times(weight));
    }
    Phasor ohms =
        REFERENCE.times(ONE.plus(reflection)).times(Branch.inverse(ONE.minus(reflection)));
    return new Phasor(Math.max(0, ohms.re()), ohms.im());
  }

  @Override
  public List<String> doubts(Site site, double highest) {
    return List.of();
  }
}
