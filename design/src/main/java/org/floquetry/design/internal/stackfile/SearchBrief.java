package org.floquetry.design.internal.stackfile;

import java.util.List;
import org.floquetry.circuit.Incidence;

/**
 * What the {@code optimize} of a stack file asks for.
 *
 * @param evaluations the most designs to solve
 */
public record SearchBrief(List<Bounds> bounds, List<Goal> goals, int seed, int evaluations) {
  /** The range within which a parameter may move. */
  public record Bounds(String name, double from, double to) {}

  /**
   * Limits on a quantity, over a band in hertz.
   *
   * @param incidences none for those of the stack file
   * @param above minus infinity for no lower limit
   * @param below infinity for no upper limit
   */
  public record Goal(
      String quantity,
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
