package org.floquetry.design.internal.yaml;

import java.util.Map;
import org.floquetry.base.internal.runtime.Words;

/**
 * The units of a stack file, for the labels of plots.
 *
 * @param hertz the size of its unit of frequency
 * @param ofParameters the unit of each parameter whose use shows what it measures
 */
public record PlotUnits(double hertz, Map<String, String> ofParameters) {
  /** For curves that have no stack file. */
  public static final PlotUnits DEFAULT = new PlotUnits(1e9, Map.of());

  /** The label of an axis of frequency. */
  public String frequencyAxis() {
    return "Frequency (" + UnitNames.of(UnitKind.FREQUENCY, hertz) + ")";
  }

  /** A frequency in hertz, in words. */
  public String frequency(double value) {
    return Words.brief(value / hertz) + " " + UnitNames.of(UnitKind.FREQUENCY, hertz);
  }

  /** The unit of a parameter, or an empty text. */
  public String of(String parameter) {
    return ofParameters.getOrDefault(parameter, "");
  }
}
