package org.floquetry.fft.internal.spectrum;

/**
 * The Fourier transforms F(k) = ∫ f(r) exp(+j k·r) dr of a set of real vector profiles f.
 * Immutable.
 */
public interface Spectra {
  /** The number of profiles. */
  int count();

  /** A new evaluator, which owns its work arrays and so serves one thread. */
  Evaluator evaluator();

  /** Evaluates every profile at one wave vector. */
  @FunctionalInterface
  interface Evaluator {
    /**
     * Overwrites {@code out} with four consecutive blocks of {@link #count} values: Re Fx, Im Fx,
     * Re Fy, Im Fy.
     */
    void at(double kx, double ky, double[] out);
  }

  /** Multiplies evaluated spectra by exp(j angle). */
  static void turnPhase(double[] values, int count, double angle) {
    if (angle == 0) {
      return;
    }
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int start = 0; start < 4 * count; start += 2 * count) {
      for (int p = start; p < start + count; p++) {
        double re = values[p];
        double im = values[p + count];
        values[p] = re * cos - im * sin;
        values[p + count] = re * sin + im * cos;
      }
    }
  }
}
