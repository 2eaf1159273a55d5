package org.floquetry.design.internal.figure;

import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.Entry;

/** What a plot shows of an S-parameter. */
public enum Measure {
  MAGNITUDE,
  PHASE,
  DELAY,
  AXIAL_RATIO;

  /** Axial ratios are plotted up to this many dB, as that of a linear wave is infinite. */
  private static final double LARGEST_AXIAL_RATIO = 10;

  /** Below this magnitude an S-parameter is rounding, and its phase means nothing. */
  private static final double WEAKEST = 1e-12;

  /** The value at one frequency, in the unit of {@link #axis}; NaN where it has no meaning. */
  double of(Entry entry, Response response, int index) {
    if (this == AXIAL_RATIO) {
      return entry.axialRatio(response, index);
    }
    Phasor s = entry.of(response, index);
    if (this == MAGNITUDE) {
      return Entry.decibels(s.abs());
    }
    if (s.abs() < WEAKEST) {
      return Double.NaN;
    }
    if (this == PHASE) {
      return Math.toDegrees(s.phase());
    }
    int before = Math.max(0, index - 1);
    int after = Math.min(response.size() - 1, index + 1);
    double first = s.times(entry.of(response, before).conjugate()).phase();
    double second = entry.of(response, after).times(s.conjugate()).phase();
    // At a null, or between frequencies too far apart, the phase jumps and its slope is unknown.
    if (Math.max(Math.abs(first), Math.abs(second)) > Math.PI / 2) {
      return Double.NaN;
    }
    return -1e9
        * (first + second)
        / (2 * Math.PI * (response.frequency(after) - response.frequency(before)));
  }

  String heading() {
    return switch (this) {
      case MAGNITUDE -> "Magnitude";
      case PHASE -> "Phase";
      case DELAY -> "Group delay";
      case AXIAL_RATIO -> "Axial ratio";
    };
  }

  PlotAxis axis(String name, List<Curve> curves) {
    return switch (this) {
      case MAGNITUDE -> CurvePanel.decibels("|" + name + "| (dB)", curves);
      case PHASE -> new PlotAxis("Phase of " + name + " (°)", -180, 180).padded();
      case AXIAL_RATIO ->
          new PlotAxis("Axial ratio of " + name + " (dB)", 0, LARGEST_AXIAL_RATIO).padded();
      case DELAY ->
          CurvePanel.spanning("Group delay of " + name + " (ns)", curves, Curve::y).padded();
    };
  }
}
