package org.floquetry.circuit.internal.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A full-wave block as the user gave it.
 *
 * @param margin the depth of plain medium behind both reference planes
 */
public record BlockData(
    String name, Medium front, Medium back, double margin, List<BlockTable> tables) {
  /** In radians. Files give an angle to about four digits. */
  private static final double SAME_ANGLE = 1e-3;

  private static final int MOST_LISTED = 6;

  /** The table for a wave. Refuses a wave that it has none for. */
  public BlockTable table(Wave wave) {
    double sine = wave.slope() / Math.sqrt(front.epsr());
    Checks.require(
        Math.abs(wave.slope()) < Math.sqrt(Math.min(front.epsr(), back.epsr())),
        name
            + ": At this angle no wave travels in the medium of its ports. Lower theta, or correct"
            + " its 'front' and 'back'.");
    Incidence wanted =
        new Incidence(Math.asin(sine), Math.atan2(wave.azimuth().y(), wave.azimuth().x()));
    return tables.stream()
        .filter(table -> distance(table.incidence, wanted) < SAME_ANGLE)
        .min(Comparator.comparingDouble(table -> distance(table.incidence, wanted)))
        .orElseThrow(
            () ->
                new DesignException(
                    name
                        + ": It has no data for "
                        + words(wanted)
                        + ", only for "
                        + tables.stream()
                            .limit(MOST_LISTED)
                            .map(table -> words(table.incidence))
                            .collect(Collectors.joining("; "))
                        + (tables.size() > MOST_LISTED ? " and more" : "")
                        + ". Add a file for that angle. One that states no angle needs its"
                        + " 'incidence'."));
  }

  /** Refuses a wave or a band of rising frequencies that it has no data for. */
  public void check(Wave wave, double[] frequencies) {
    table(wave).requireBand(name, frequencies[0], frequencies[frequencies.length - 1]);
  }

  private static double distance(Incidence one, Incidence other) {
    return Math.hypot(
        one.theta() - other.theta(), Math.IEEEremainder(one.phi() - other.phi(), 2 * Math.PI));
  }

  private static String words(Incidence incidence) {
    return "θ = "
        + Words.brief(Math.toDegrees(incidence.theta()))
        + "°, φ = "
        + Words.brief(Math.toDegrees(incidence.phi()))
        + "°";
  }
}
