package org.floquetry.design.internal.stackfile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.text.Text;

/**
 * What the {@code optimize} of a stack file asks for.
 *
 * @param evaluations the most designs to solve
 */
public record SearchBrief(List<Bounds> bounds, List<Goal> goals, int seed, int evaluations) {
  /**
   * The values that a parameter may take. A search knows them by their share of the way from the
   * first to the last.
   *
   * @param stock rising values to choose from, or none for any in the range
   */
  public record Bounds(String name, double from, double to, List<Double> stock) {
    /** Values are rounded to this many digits of their range, to be fit for a stack file. */
    private static final int DIGITS = 6;

    /** The share from one stock value to the next, or zero for a range. */
    public double grain() {
      return stock.isEmpty() ? 0 : 1.0 / (stock.size() - 1);
    }

    /** That of the allowed value which is nearest to one. */
    public double share(double value) {
      if (stock.isEmpty()) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
      }
      return grain()
          * stock.indexOf(
              Collections.min(stock, Comparator.comparingDouble(one -> Math.abs(one - value))));
    }

    /** The allowed value that is nearest to a share, as a setting. */
    public String value(double share) {
      if (!stock.isEmpty()) {
        return Text.coordinate(stock.get((int) Math.round(share / grain())));
      }
      return BigDecimal.valueOf(from + share * (to - from))
          .setScale(DIGITS - (int) Math.floor(Math.log10(to - from)), RoundingMode.HALF_EVEN)
          .max(BigDecimal.valueOf(from))
          .min(BigDecimal.valueOf(to))
          .stripTrailingZeros()
          .toPlainString();
    }
  }

  /**
   * Limits on a quantity, over a band in hertz.
   *
   * @param incidences none for those of the stack file
   * @param above minus infinity for no lower limit
   * @param below infinity for no upper limit
   */
  public record Goal(
      NamedQuantity quantity,
      double from,
      double to,
      List<Incidence> incidences,
      double above,
      double below,
      double weight) {
    /** Frequencies that differ by this share differ only by rounding. */
    public static final double ROUNDING = 1e-10;

    /** Whether a frequency is in the band. */
    public boolean covers(double frequency) {
      return frequency >= from * (1 - ROUNDING) && frequency <= to * (1 + ROUNDING);
    }

    /** How far a value is beyond the nearer limit. It is negative for a value that has room. */
    public double shortfall(double value) {
      return Math.max(above - value, value - below);
    }
  }
}
