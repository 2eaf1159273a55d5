package org.floquetry.base.internal.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gauss–Legendre quadrature on [0, 1].
 *
 * <p>It makes a rule faster than Hipparchus does, as the benchmark {@code Kernels} shows, and
 * spares each start the loading of that library.
 */
public final class GaussRule {
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

  private final double[] nodes;
  private final double[] weights;

  /** Computes a rule anew. Use {@link #of}, which keeps it. */
  public GaussRule(int size) {
    nodes = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      double x = -Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double slope = 1;
      for (int newton = 0; newton < 6; newton++) {
        double value = 1;
        double previous = 0;
        for (int n = 0; n < size; n++) {
          double next = ((2 * n + 1) * x * value - n * previous) / (n + 1);
          previous = value;
          value = next;
        }
        slope = size * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      nodes[i] = (1 + x) / 2;
      weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** The rule with this many nodes. */
  public static GaussRule of(int size) {
    return RULES.computeIfAbsent(size, GaussRule::new);
  }

  /** A rule that integrates exp(j phase s) to about 1e-7. */
  public static GaussRule forPhase(double phase) {
    return of((int) Math.ceil(phase / 4 + 2.1 * Math.cbrt(phase) + 1.5));
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }
}
