package org.floquetry.circuit.internal.harmonics;

import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * One sum over far harmonics that couples two planes, or a plane to itself.
 *
 * <p>The layers enter it only through its <em>kernel</em>: the values of k0 H at a few
 * interpolation nodes in |k|. A kernel holds four numbers for each node, the real and imaginary
 * parts for TE and then for TM. More follow at its end, which each kind of link uses in its own
 * way.
 */
public sealed interface FarLink permits SpectralLink, SplitLink {
  /** The index of the plane that is nearer to the front. */
  int first();

  int second();

  Moments.Pair pair();

  /** The harmonics that it sums, given those of the stack. */
  FarHarmonics.Range range(FarHarmonics.Range ofStack);

  /** The number of its nodes. */
  int nodes(FarHarmonics.Range ofStack);

  /** A line that must be solved, and the weights with which its H is added to a node. */
  record Sample(int node, double wavenumber, double weightTe, double weightTm) {}

  List<Sample> samples(FarHarmonics.Range ofStack);

  /**
   * The kernel of a sheet impedance alone. Each of {@link ScreenSpec#impedances} is given as k0 Zs
   * over the impedance of free space.
   */
  double[] sheetKernel(FarHarmonics.Range ofStack, List<Phasor> sheets);

  /** The kernel that gives the electric plus the magnetic energy in free space. */
  double[] energyKernel(FarHarmonics.Range ofStack, double k0);

  /** The complex blocks above the diagonal and, where they differ, those below it. */
  record Blocks(List<double[]> upper, List<double[]> lower) {
    /** Those above the diagonal (0) or below it. A screen's own block is both. */
    List<double[]> side(int side) {
      return side == 0 || lower.isEmpty() ? upper : lower;
    }

    static Blocks zeros(Moments.Pair pair, int count, boolean twoSided) {
      int length = 2 * pair.first().size() * pair.second().size();
      return new Blocks(
          Stream.generate(() -> new double[length]).limit(count).toList(),
          Stream.generate(() -> new double[length]).limit(twoSided ? count : 0).toList());
    }
  }

  /** Its blocks for each of some kernels, each under its own tilt of the incident wave. */
  Blocks blocks(Tilts tilts, List<double[]> kernels);

  /** Gives the k0 H with which a sum takes one harmonic: TE and then TM, each complex. */
  @FunctionalInterface
  interface Weights {
    void at(Vector2 harmonic, double[] out);
  }

  /** The weights of single harmonics under a kernel. They vanish beyond the end of its pair. */
  Weights weights(FarHarmonics.Range ofStack, double[] kernel);

  /** Interpolates a kernel between its nodes, and undoes the scaling of {@link Moments#scale}. */
  default void interpolate(FarHarmonics.Range range, double[] kernel, double k, double[] out) {
    double position = Math.max(0, range.position(k));
    double[] weights = new double[FarHarmonics.OCTAVE.size()];
    FarHarmonics.OCTAVE.weights(position - (int) position, weights);
    for (int part = 0; part < 4; part++) {
      out[part] = 0;
      for (int m = 0; m < weights.length; m++) {
        out[part] += weights[m] * kernel[4 * (weights.length * (int) position + m) + part];
      }
      out[part] *= pair().scale(part / 2, k);
    }
  }
}
