package org.floquetry.fft.internal.closed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * Profiles of a round shape. At k = |k| (cos ψ, sin ψ), a mode of order m has the component j^(m−1)
 * l(|k|) cos(mψ − χ) along k, and −j^(m−1) t(|k|) sin(mψ − χ) along z × k.
 */
final class PolarSpectra implements Spectra {
  private final List<Mode> modes;
  private final int pairs;
  private final Supplier<Radial> radial;

  /**
   * One profile.
   *
   * @param phase χ
   * @param pair the index of its two radial functions
   */
  record Mode(int order, double phase, int pair) {}

  /** Fills l and t for every pair of radial functions, for one thread. */
  @FunctionalInterface
  interface Radial {
    void at(double k, double[] out);
  }

  PolarSpectra(List<Mode> modes, int pairs, Supplier<Radial> radial) {
    this.modes = List.copyOf(modes);
    this.pairs = pairs;
    this.radial = radial;
  }

  /**
   * Adds the cosine and sine forms of a pair; at order 0, only the one that is not zero. A circling
   * current flows around the centre, and any other along the radius.
   */
  static void addBoth(List<Mode> modes, int order, boolean circling, int pair) {
    if (order > 0 || !circling) {
      modes.add(new Mode(order, 0, pair));
    }
    if (order > 0 || circling) {
      modes.add(new Mode(order, Math.PI / 2, pair));
    }
  }

  @Override
  public int count() {
    return modes.size();
  }

  @Override
  public Evaluator evaluator() {
    int count = count();
    int[] order = modes.stream().mapToInt(Mode::order).toArray();
    int[] pair = modes.stream().mapToInt(Mode::pair).toArray();
    double[] cosPhase = modes.stream().mapToDouble(mode -> Math.cos(mode.phase)).toArray();
    double[] sinPhase = modes.stream().mapToDouble(mode -> Math.sin(mode.phase)).toArray();
    double[] cos = new double[Arrays.stream(order).max().orElse(0) + 1];
    double[] sin = new double[cos.length];
    double[] values = new double[2 * pairs];
    Radial functions = radial.get();
    return (kx, ky, out) -> {
      double k = Math.sqrt(kx * kx + ky * ky);
      double ux = k == 0 ? 1 : kx / k;
      double uy = k == 0 ? 0 : ky / k;
      cos[0] = 1;
      for (int m = 1; m < cos.length; m++) {
        cos[m] = cos[m - 1] * ux - sin[m - 1] * uy;
        sin[m] = sin[m - 1] * ux + cos[m - 1] * uy;
      }
      functions.at(k, values);
      Arrays.fill(out, 0);
      for (int p = 0; p < count; p++) {
        int m = order[p];
        double along = values[2 * pair[p]] * (cos[m] * cosPhase[p] + sin[m] * sinPhase[p]);
        double across = values[2 * pair[p] + 1] * (cos[m] * sinPhase[p] - sin[m] * cosPhase[p]);
        int slot = m % 2 == 1 ? p : p + count;
        out[slot] = along * ux - across * uy;
        out[slot + 2 * count] = along * uy + across * ux;
      }
    };
  }
}
