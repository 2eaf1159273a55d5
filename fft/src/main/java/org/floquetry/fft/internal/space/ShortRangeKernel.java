package org.floquetry.fft.internal.space;

import org.floquetry.base.internal.numeric.Bessel;

/**
 * The static kernel 1/R, less the smooth part that makes it long in range. With u = R²/a², it is
 * 1/R − P(u)/a within a range a, and zero beyond. P is a polynomial of degree 4, with which the
 * kernel and two of its derivatives vanish at the range.
 *
 * <p>This is Ewald's split, with a polynomial in the place of the error function so that the
 * integral over a triangle has a closed form. The spectrum of the kernel over 2π tends to 1/k.
 */
public final class ShortRangeKernel {
  /** The product k a from which the spectrum is within 0.07 % of 1/k. */
  public static final double SETTLED = 8.5;

  /**
   * P by rising powers of 1 − u. The first three are those of 1/√u. The others are the minimax
   * choice for the departure of k times the spectrum from one, weighted by k^1.5, beyond k a = 8.
   */
  private static final double[] C = {1, 0.5, 0.375, 0.12107, 0.29703};

  /** P by rising powers of u. */
  static final double P0 = C[0] + C[1] + C[2] + C[3] + C[4];

  static final double P1 = -(C[1] + 2 * C[2] + 3 * C[3] + 4 * C[4]);
  static final double P2 = C[2] + 3 * C[3] + 6 * C[4];
  static final double P3 = -(C[3] + 4 * C[4]);
  static final double P4 = C[4];

  /** The integral of the kernel times R dR, over a. */
  static final double TOTAL = 1 - (P0 / 2 + P1 / 4 + P2 / 6 + P3 / 8 + P4 / 10);

  /** The product k a from which the spectrum is 1/k to four parts in a million. */
  private static final int TABULATED = 64;

  private static final int STEPS_PER_UNIT = 16;
  private static final double[] TABLE = tabulate();

  private ShortRangeKernel() {}

  /** The kernel at a squared distance, given the inverse of its range. Zero gives the plain 1/R. */
  static double at(double square, double inverseRange) {
    double u = square * inverseRange * inverseRange;
    return u >= 1
        ? 0
        : 1 / Math.sqrt(square) - inverseRange * (P0 + u * (P1 + u * (P2 + u * (P3 + u * P4))));
  }

  /** The 2-D Fourier transform of the kernel over 2π. */
  public static double spectrum(double wavenumber, double range) {
    double x = wavenumber * range;
    if (x >= TABULATED) {
      return 1 / wavenumber;
    }
    int at = (int) (x * STEPS_PER_UNIT);
    double t = x * STEPS_PER_UNIT - at;
    // Lagrange's cubic through the entries at −1, 0, 1 and 2. The spectrum is even in k.
    double outer = t * (t - 1) / 6 * ((t + 1) * TABLE[at + 2] - (t - 2) * TABLE[Math.abs(at - 1)]);
    double inner = (t + 1) * (t - 2) / 2 * ((t - 1) * TABLE[at] - t * TABLE[at + 1]);
    return range * (outer + inner);
  }

  /** By DLMF 10.22.9 for the part 1/R, and by Sonine's integral, 10.22.19, for the polynomial. */
  private static double[] tabulate() {
    double[] table = new double[TABULATED * STEPS_PER_UNIT + 3];
    table[0] = TOTAL;
    for (int at = 1; at < table.length; at++) {
      double x = (double) at / STEPS_PER_UNIT;
      double[] bessel = new double[(int) (1.3 * x) + 20];
      Bessel.cylindrical(x, bessel);
      for (int order = 1; order < bessel.length; order += 2) {
        table[at] += 2 * bessel[order] / x;
      }
      double factor = 1 / x;
      for (int power = 0; power <= 4; power++) {
        table[at] -= C[power] * factor * bessel[power + 1];
        factor *= (2 * power + 2) / x;
      }
    }
    return table;
  }
}
