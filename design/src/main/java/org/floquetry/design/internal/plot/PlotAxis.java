package org.floquetry.design.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.design.internal.text.Text;

/**
 * A linear axis, with its quantity and unit as its label.
 *
 * @param marks rising values to label in place of round ones, if there is room for them all
 */
public record PlotAxis(String label, double low, double high, List<Double> marks) {
  /** A mark with more digits would run into its neighbours. */
  private static final int MOST_DIGITS = 5;

  /** An axis with round ticks. */
  public PlotAxis(String label, double low, double high) {
    this(label, low, high, List.of());
  }

  /** This axis with its ticks at some rising values. */
  public PlotAxis marked(List<Double> values) {
    return new PlotAxis(label, low, high, values);
  }

  /** Widens a range of no width. */
  public PlotAxis {
    if (!(high - low > 1e-9 * Math.max(Math.abs(low), Math.abs(high)))) {
      double margin = low == 0 ? 1 : 0.05 * Math.abs(low);
      high = low + margin;
      low -= margin;
    }
  }

  /** This axis with a little room at both ends. */
  public PlotAxis padded() {
    return new PlotAxis(label, low - 0.04 * (high - low), high + 0.04 * (high - low), marks);
  }

  /** Where a value lies, from 0 to 1. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  /** At most about this many values: the marks, or else round ones. */
  List<Double> ticks(double most) {
    double rough = (high - low) / most;
    boolean apart =
        IntStream.range(1, marks.size())
            .allMatch(i -> marks.get(i) - marks.get(i - 1) > 0.7 * rough);
    if (!marks.isEmpty()
        && apart
        && marks.stream()
            .allMatch(mark -> new BigDecimal(Text.coordinate(mark)).precision() <= MOST_DIGITS)) {
      return marks;
    }
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    List<Double> ticks = new ArrayList<>();
    for (long n = (long) Math.ceil(low / step - 1e-9); n <= high / step + 1e-9; n++) {
      ticks.add(n * step);
    }
    return ticks;
  }

  static String label(double tick) {
    return BigDecimal.valueOf(tick)
        .round(new MathContext(10))
        .stripTrailingZeros()
        .toPlainString()
        .replace('-', '−');
  }
}
