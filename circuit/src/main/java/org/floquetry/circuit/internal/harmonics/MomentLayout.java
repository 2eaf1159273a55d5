package org.floquetry.circuit.internal.harmonics;

import java.util.Arrays;
import org.floquetry.base.internal.numeric.Dense;

/**
 * How a moment, a sum of conj(Nᵃ) Nᵇ under real weights, is held in a real matrix. At normal
 * incidence the moment is real, and if it is symmetric only its lower triangle counts. A Hermitian
 * one is kept as the sum of its real and its imaginary part, which their symmetries tell apart. Any
 * other has the real parts of a row and then the imaginary.
 *
 * @param alike whether both sides have the same ratios, so that the moment is Hermitian
 * @param paired whether one of each pair ±G stands for both, as at normal incidence
 */
record MomentLayout(int rows, int columns, boolean alike, boolean paired) {
  /** The rows of a moment that are found together. */
  private static final int STRIP = 24;

  static MomentLayout of(Moments.Pair pair, FarHarmonics.Range range) {
    return new MomentLayout(
        pair.first().size(), pair.second().size(), pair.isAlike(), range.isPaired());
  }

  /** The length of a row. */
  int width() {
    return columns * (paired || alike ? 1 : 2);
  }

  /**
   * Turns the real and the imaginary part of one harmonic's Nᵇ, which start two rows of this width,
   * into what the two parts of its Nᵃ are multiplied by.
   */
  void toRightFactor(double[] re, double[] im) {
    for (int q = 0, to = width() - columns; q < columns && !paired; q++, to++) {
      double real = re[q];
      double imaginary = im[q];
      re[to] = alike ? real + imaginary : imaginary;
      im[to] = alike ? imaginary - real : -real;
    }
  }

  /** Adds the products of the first rows of two factors to a moment. */
  void addProduct(double[][] moment, double[][] left, double[][] right, int inner) {
    int strip = alike && paired ? STRIP : rows;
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

  /** Copies a moment into one array, row by row, and leaves it zero. */
  void take(double[][] moment, double[] flat) {
    for (int row = 0; row < rows; row++) {
      System.arraycopy(moment[row], 0, flat, row * width(), width());
      Arrays.fill(moment[row], 0);
    }
  }

  /**
   * Adds Σ H G to one of some blocks, and Σ H Gᴴ to that below the diagonal if there is one.
   *
   * @param byRe the sum of the moments G with the real part of H
   * @param ofReal the factor on the real part of G
   * @param ofImaginary that on its imaginary part
   */
  void addTo(
      FarLink.Blocks blocks,
      int index,
      double[] byRe,
      double[] byIm,
      double ofReal,
      double ofImaginary) {
    add(blocks.upper().get(index), false, byRe, byIm, ofReal, paired ? 0 : ofImaginary);
    if (!blocks.lower().isEmpty()) {
      add(blocks.lower().get(index), true, byRe, byIm, ofReal, -ofImaginary);
    }
  }

  private void add(
      double[] block, boolean opposite, double[] byRe, double[] byIm, double ofReal, double sign) {
    int width = width();
    double own = alike && !paired ? 0.5 : 1;
    double shared = 1 - own;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int at = alike && paired && j > i ? j * width + i : i * width + j;
        int other = alike ? j * width + i : at + width - columns;
        double imaginaryByRe = alike ? (byRe[at] - byRe[other]) / 2 : byRe[other];
        double imaginaryByIm = alike ? (byIm[at] - byIm[other]) / 2 : byIm[other];
        int to = 2 * (opposite ? j * rows + i : i * columns + j);
        block[to] += ofReal * (own * byRe[at] + shared * byRe[other]) - sign * imaginaryByIm;
        block[to + 1] += ofReal * (own * byIm[at] + shared * byIm[other]) + sign * imaginaryByRe;
      }
    }
  }
}
