package org.floquetry.circuit.internal.harmonics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.circuit.internal.screen.Screen;

/**
 * How a moment, a sum of conj(Nᵃ) Nᵇ under real weights, is held in real numbers for some profiles
 * of two screens. A real sum that is symmetric keeps its lower triangle alone. A Hermitian one is
 * kept as the sum of its real and its imaginary part, which their symmetries tell apart. Any other
 * has the real parts of a row and then the imaginary.
 *
 * @param alike whether both sides have the same ratios, so that the moment is Hermitian
 * @param real whether the sum is real: at normal incidence, or where each profile's ratios are real
 *     or imaginary throughout
 */
record MomentLayout(Side first, Side second, boolean alike, boolean real) {
  /** The rows of a symmetric moment that are found together. */
  private static final int STRIP = 24;

  /**
   * Some profiles of one screen.
   *
   * @param imaginary for each of the screen's profiles, whether a real sum takes its ratios over j
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Side(int[] profiles, boolean[] imaginary) {
    static Side all(Screen screen) {
      return new Side(IntStream.range(0, screen.size()).toArray(), new boolean[screen.size()]);
    }
  }

  /** That of all profiles. */
  static MomentLayout of(Moments.Pair pair, FarHarmonics.Range range) {
    return new MomentLayout(
        Side.all(pair.first()), Side.all(pair.second()), pair.isAlike(), range.isPaired());
  }

  int rows() {
    return first.profiles.length;
  }

  int columns() {
    return second.profiles.length;
  }

  /** The length of a row. */
  int width() {
    return columns() * (real || alike ? 1 : 2);
  }

  /** The numbers that a moment takes in one array. */
  int length() {
    return start(rows());
  }

  private int start(int row) {
    return alike && real ? row * (row + 1) / 2 : row * width();
  }

  /**
   * Turns the real and the imaginary part of one harmonic's Nᵇ, which start two rows of this width,
   * into what the two parts of its Nᵃ are multiplied by.
   */
  void toRightFactor(double[] re, double[] im) {
    int columns = real ? 0 : columns();
    for (int q = 0, to = width() - columns; q < columns; q++, to++) {
      double realPart = re[q];
      double imaginary = im[q];
      re[to] = alike ? realPart + imaginary : imaginary;
      im[to] = alike ? imaginary - realPart : -realPart;
    }
  }

  /** Adds the products of the first rows of two factors to a moment. */
  void addProduct(double[][] moment, double[][] left, double[][] right, int inner) {
    int rows = rows();
    int strip = alike && real ? STRIP : rows;
    for (int top = 0; top < rows; top += strip) {
      Dense.Span some = new Dense.Span(top, Math.min(rows, top + strip));
      Dense.addProduct(
          moment,
          new Dense.Factor(left, true, 1),
          right,
          some,
          Dense.Span.of(inner),
          Dense.Span.of(strip < rows ? some.to() : width()));
    }
  }

  /** Copies a moment into one array from an offset on, and leaves it zero. */
  void take(double[][] moment, double[] flat, int offset) {
    for (int row = 0; row < moment.length; row++) {
      System.arraycopy(moment[row], 0, flat, offset + start(row), start(row + 1) - start(row));
      Arrays.fill(moment[row], 0);
    }
  }

  /**
   * The sums of moments G with the real and with the imaginary part of H, from an offset on.
   *
   * @param ofReal a factor on the real part of G
   * @param ofImaginary that on its imaginary part
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Weighed(double[] byRe, double[] byIm, int offset, double ofReal, double ofImaginary) {}

  /** Adds Σ H G to one of some blocks, and Σ H Gᴴ to that below the diagonal if there is one. */
  void addTo(FarLink.Blocks blocks, int index, Weighed sums) {
    double[] upper = blocks.upper().get(index);
    double[] lower = blocks.lower().isEmpty() ? new double[0] : blocks.lower().get(index);
    double[] byRe = new double[2 * columns()];
    double[] byIm = new double[byRe.length];
    for (int i = 0; i < rows(); i++) {
      unpack(sums.byRe, sums.offset, i, byRe);
      unpack(sums.byIm, sums.offset, i, byIm);
      for (int j = 0; 2 * j < byRe.length; j++) {
        double evenRe = sums.ofReal * byRe[2 * j];
        double evenIm = sums.ofReal * byIm[2 * j];
        double oddRe = -sums.ofImaginary * byIm[2 * j + 1];
        double oddIm = sums.ofImaginary * byRe[2 * j + 1];
        int to = 2 * (first.profiles[i] * second.imaginary.length + second.profiles[j]);
        upper[to] += evenRe + oddRe;
        upper[to + 1] += evenIm + oddIm;
        if (lower.length > 0) {
          to = 2 * (second.profiles[j] * first.imaginary.length + first.profiles[i]);
          lower[to] += evenRe - oddRe;
          lower[to + 1] += evenIm - oddIm;
        }
      }
    }
  }

  /** Writes one row of a moment as complex numbers. */
  private void unpack(double[] flat, int offset, int i, double[] out) {
    int columns = columns();
    int own = offset + start(i);
    for (int j = 0; j < columns; j++) {
      if (real) {
        double value = flat[alike && j > i ? offset + j * (j + 1) / 2 + i : own + j];
        boolean imaginary = second.imaginary[second.profiles[j]];
        boolean like = imaginary == first.imaginary[first.profiles[i]];
        out[2 * j] = like ? value : 0;
        out[2 * j + 1] = like ? 0 : imaginary ? value : -value;
      } else if (alike) {
        double across = flat[offset + j * columns + i];
        out[2 * j] = (flat[own + j] + across) / 2;
        out[2 * j + 1] = (flat[own + j] - across) / 2;
      } else {
        out[2 * j] = flat[own + j];
        out[2 * j + 1] = flat[own + columns + j];
      }
    }
  }
}
