package org.floquetry.circuit.internal.screen;

import org.floquetry.base.internal.numeric.GaussRule;

/**
 * Ends a harmonic sum at a radius K and adds back its remainder.
 *
 * <p>With an edge singularity the terms between k and k + dk add up to c dk/k², with ripples. So
 * the sum is faded out smoothly, which cancels the ripples, and the same harmonics under a smooth
 * bump measure c. This is Richardson's extrapolation in 1/K, written as weights. All arguments are
 * k/K.
 */
public final class Taper {
  /** Where the fade and the bump begin. */
  public static final double START = 0.35;

  /** The middle of the bump, by weight. */
  public static final double MIDDLE = 0.6;

  private static final int RAMP_NODES = 6;
  private static final int OUTER_NODES = 8;
  private static final double LOST = 1 + rampIntegral(GaussRule.of(32), false);
  private static final double BUMP_HEIGHT = LOST / rampIntegral(GaussRule.of(32), true);

  private Taper() {}

  /** The weight of a harmonic for itself. */
  static double kept(double x) {
    return fade((x - START) / (1 - START));
  }

  /** Falls smoothly from 1 to 0 as its argument rises from 0 to 1. */
  public static double fade(double s) {
    return s <= 0 ? 1 : s >= 1 ? 0 : 1 - s + Math.sin(2 * Math.PI * s) / (2 * Math.PI);
  }

  /** Its weight as a stand-in for all the harmonics that are faded out or left out. */
  public static double standIn(double x) {
    return BUMP_HEIGHT * bump(x);
  }

  /** The whole weight of a harmonic. */
  public static double weight(double x) {
    return x <= START ? 1 : kept(x) + standIn(x);
  }

  private static double bump(double x) {
    double s = (x - START) / (1 - START);
    return s <= 0 || s >= 1 ? 0 : (1 - Math.cos(2 * Math.PI * s)) / 2;
  }

  private static double rampIntegral(GaussRule rule, boolean ofBump) {
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      double x = START + (1 - START) * rule.node(i);
      sum += (1 - START) * rule.weight(i) * (ofBump ? bump(x) : 1 - kept(x)) / (x * x);
    }
    return sum;
  }

  /**
   * Pairs of k/K and weight that average a function over the remainder. The lines are averaged so,
   * which keeps the remainder right beside a layer thinner than 1/K.
   */
  public static double[][] remainderRule() {
    double[][] rule = new double[RAMP_NODES + OUTER_NODES][];
    GaussRule ramp = GaussRule.of(RAMP_NODES);
    GaussRule outer = GaussRule.of(OUTER_NODES);
    double total = 1 + rampIntegral(ramp, false);
    for (int i = 0; i < RAMP_NODES; i++) {
      double x = START + (1 - START) * ramp.node(i);
      rule[i] = new double[] {x, (1 - START) * ramp.weight(i) * (1 - kept(x)) / (x * x * total)};
    }
    for (int i = 0; i < OUTER_NODES; i++) {
      double v = outer.node(i);
      rule[RAMP_NODES + i] = new double[] {1 / (v * v * v), 3 * v * v * outer.weight(i) / total};
    }
    return rule;
  }
}
