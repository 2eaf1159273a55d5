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

  /** By level, the error in S that the manual promises. */
  private static final List<Double> PROMISED = List.of(0.08, 0.03, 0.015, 0.01);

  /** What the default mesh leaves on a smooth curve, on the designs of {@code benchmarks/hunt}. */
  private static final double SMOOTH_MESH_ERROR = 0.005;

  /**
   * What it leaves besides where there are loads. Just below a part's series resonance its body, as
   * a capacitive sheet, has weak resonances of its own, which the mesh places only to 2 %.
   */
  private static final double LOADED_MESH_ERROR = 0.006;

  /**
   * What it adds for each unit of {@link Detuning}. The designs of that hunt with overlapping
   * resonances show 1e-4 to 4e-4.
   */
  private static final double DETUNING_BY_MESH = 3e-4;

  /**
   * Profiles that shift a curve by some share change S by up to 0.3 of that share times its {@link
   * Detuning}. This multiple of the error, over the detuning, keeps that within twice the error.
   */
  private static final double SHIFT_BY_DETUNING = 6;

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
   * The tolerance where resonances overlap, so that no one shift makes up for the errors of all.
   */
  Tolerance under(double detuning) {
    return new Tolerance(error, Math.min(shift, SHIFT_BY_DETUNING * error / detuning));
  }

  /** Whether a detuning is half of that from which the shift is limited. */
  boolean feels(double detuning) {
    return under(2 * detuning).shift < shift;
  }

  /** The largest error in S that a run at a level of accuracy may have without a warning. */
  static double promised(int level) {
    return PROMISED.get(level);
  }

  /**
   * An allowance for what the check of the profiles cannot see: the mesh itself, and the end of the
   * harmonic sums. These mostly shift the curve, but they also move resonances against each other.
   */
  static double unchecked(int level, boolean meshed, boolean loaded, double detuning) {
    double ofMesh =
        SMOOTH_MESH_ERROR + (loaded ? LOADED_MESH_ERROR : 0) + DETUNING_BY_MESH * detuning;
    return ofMesh * COARSENESS.get(level) * (meshed ? 1 : CLOSED_FORM_SHARE);
  }
}
