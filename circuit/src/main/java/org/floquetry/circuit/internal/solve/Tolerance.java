package org.floquetry.circuit.internal.solve;

import java.util.List;

/**
 * The error that the profiles of a stack may leave in S. On the flank of a sharp resonance the
 * slightest shift changes S a great deal, so a shift of frequency is allowed besides.
 *
 * @param error the largest |ΔS|
 * @param shift the share of the frequency by which the curve may be moved to meet that
 */
public record Tolerance(double error, double shift) {
  /**
   * By level. Each is about a third of what the manual promises, which leaves the rest to the mesh.
   */
  private static final List<Tolerance> BY_LEVEL =
      List.of(
          new Tolerance(0.01, 3e-3),
          new Tolerance(0.003, 1e-3),
          new Tolerance(0.001, 3e-4),
          new Tolerance(3e-4, 1e-4));

  /**
   * What the default mesh leaves on a smooth curve, and what it adds on a resonance as sharp as the
   * slope below. They were set to cover the random designs of {@code benchmarks/hunt}.
   */
  private static final double SMOOTH_MESH_ERROR = 0.005;

  private static final double SHARP_MESH_ERROR = 0.02;
  private static final double SHARP_SLOPE = 500;

  /** By level, the error of the mesh over that of the default one. */
  private static final List<Double> COARSENESS = List.of(2.5, 1.0, 0.5, 0.3);

  /** Closed forms have no mesh, and the reference cases show their sums to be this much better. */
  private static final double CLOSED_FORM_SHARE = 0.3;

  /** That of a level of accuracy from 0 to 3. */
  public static Tolerance of(int level) {
    return BY_LEVEL.get(level);
  }

  /** The |ΔS| that is allowed where S changes by this much for each unit of ln f. */
  public double allowed(double slope) {
    return error + shift * slope;
  }

  /**
   * An allowance for what the check of the profiles cannot see: the mesh itself, and the end of the
   * harmonic sums. These mostly shift the curve, but they also change the depth of a sharp
   * resonance.
   *
   * @param slope how much S changes for each unit of ln f
   */
  static double unchecked(int level, boolean meshed, double slope) {
    double ofMesh = SMOOTH_MESH_ERROR + SHARP_MESH_ERROR * Math.min(1, slope / SHARP_SLOPE);
    return ofMesh * COARSENESS.get(level) * (meshed ? 1 : CLOSED_FORM_SHARE);
  }
}
