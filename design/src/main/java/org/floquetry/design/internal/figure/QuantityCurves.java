package org.floquetry.design.internal.figure;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.NamedQuantity;

/** The curves and the axis of a quantity, as every plot draws them. */
public final class QuantityCurves {
  /** Axial ratios are plotted up to this many dB, as that of a linear wave is infinite. */
  private static final double LARGEST_AXIAL_RATIO = 10;

  /** The least span of an axis. Without it, a constant would be drawn as its rounding errors. */
  private static final double NARROWEST = 1e-6;

  private QuantityCurves() {}

  /** The same curve, broken wherever a wrapped phase jumps. */
  public static Curve broken(NamedQuantity quantity, Curve whole) {
    List<Double> x = new ArrayList<>();
    List<Double> y = new ArrayList<>();
    for (int i = 0; i < whole.x().size(); i++) {
      if (quantity.scale() == NamedQuantity.Scale.PHASE
          && i > 0
          && Math.abs(whole.y().get(i) - whole.y().get(i - 1)) > 180) {
        x.add(whole.x().get(i));
        y.add(Double.NaN);
      }
      x.add(whole.x().get(i));
      y.add(whole.y().get(i));
    }
    return new Curve(whole.label(), x, y, whole.colour(), whole.dashed(), whole.spread());
  }

  /** The vertical axis for some curves. */
  public static PlotAxis axis(NamedQuantity quantity, List<Curve> curves) {
    if (quantity.scale() == NamedQuantity.Scale.LEVEL) {
      return CurvePanel.decibels(quantity.axis(), curves);
    }
    PlotAxis span = CurvePanel.spanning(quantity.axis(), curves, Curve::y);
    return range(quantity, span.low(), span.high()).padded();
  }

  /** The range to show of values between two ends, for any scale but a level. */
  public static PlotAxis range(NamedQuantity quantity, double low, double high) {
    if (quantity.scale() == NamedQuantity.Scale.AXIAL_RATIO) {
      return new PlotAxis(quantity.axis(), 0, LARGEST_AXIAL_RATIO);
    }
    if (quantity.scale() == NamedQuantity.Scale.PHASE && high - low > 180) {
      return new PlotAxis(quantity.axis(), -180, 180)
          .marked(List.of(-180.0, -90.0, 0.0, 90.0, 180.0));
    }
    double middle = (low + high) / 2;
    return high - low < NARROWEST
        ? new PlotAxis(quantity.axis(), middle - 1, middle + 1)
        : new PlotAxis(quantity.axis(), low, high);
  }
}
