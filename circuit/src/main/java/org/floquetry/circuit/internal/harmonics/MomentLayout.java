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

    boolean isLike(Side other) {
      return Arrays.equals(profiles, other.profiles) && Arrays.equals(imaginary, other.imaginary);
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

  /** The sums of moments G with the real and with the imaginary part of H. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Weighed(double[] byRe, double[] byIm) {}

  /**
   * Adds Σ H G to one of some blocks, and Σ H Gᴴ to that below the diagonal if there is one. The
   * sums are read from an offset on.
   *
   * @param even the sums that give the real part of G
   * @param odd those that give its imaginary part
   */
  void addTo(FarLink.Blocks blocks, int index, Weighed even, Weighed odd, int offset) {
    double[] upper = blocks.upper().get(index);
    double[] lower = blocks.lower().isEmpty() ? new double[0] : blocks.lower().get(index);
    double[] evenRow = new double[2 * columns()];
    double[] oddRow = new double[evenRow.length];
    for (int i = 0; i < rows(); i++) {
      if (real) {
        unpackReal(even, odd, offset, i, evenRow, oddRow);
      } else {
        unpack(even, odd, offset, i, evenRow, oddRow);
      }
      add(upper, 2 * first.profiles[i] * second.imaginary.length, 2, evenRow, 1, oddRow);
      if (lower.length > 0) {
        add(lower, 2 * first.profiles[i], 2 * first.imaginary.length, evenRow, -1, oddRow);
      }
    }
  }

  /**
   * Adds a row, or a column, whose entries lie a step apart for each profile of the second side.
   */
  private void add(double[] block, int start, int step, double[] even, double sign, double[] odd) {
    int[] profiles = second.profiles;
    for (int j = 0; j < profiles.length; j++) {
      int to = start + step * profiles[j];
      block[to] += even[2 * j] + sign * odd[2 * j];
      block[to + 1] += even[2 * j + 1] + sign * odd[2 * j + 1];
    }
  }

  /** Writes one row of H times the real part of G, and of H times j and its imaginary part. */
  private void unpack(
      Weighed even, Weighed odd, int offset, int i, double[] evenRow, double[] oddRow) {
    int columns = columns();
    for (int j = 0, own = offset + start(i); j < columns; j++, own++) {
      if (alike) {
        int across = offset + j * columns + i;
        evenRow[2 * j] = (even.byRe[own] + even.byRe[across]) / 2;
        evenRow[2 * j + 1] = (even.byIm[own] + even.byIm[across]) / 2;
        oddRow[2 * j] = (odd.byIm[across] - odd.byIm[own]) / 2;
        oddRow[2 * j + 1] = (odd.byRe[own] - odd.byRe[across]) / 2;
      } else {
        evenRow[2 * j] = even.byRe[own];
        evenRow[2 * j + 1] = even.byIm[own];
        oddRow[2 * j] = -odd.byIm[own + columns];
        oddRow[2 * j + 1] = odd.byRe[own + columns];
      }
    }
  }

  /** The same for a real sum, where each entry of G has one of the two parts alone. */
  private void unpackReal(
      Weighed even, Weighed odd, int offset, int i, double[] evenRow, double[] oddRow) {
    boolean own = first.imaginary[first.profiles[i]];
    double sign = own ? -1 : 1;
    int start = offset + start(i);
    for (int j = 0; 2 * j < evenRow.length; j++) {
      int at = alike && j > i ? offset + j * (j + 1) / 2 + i : start + j;
      boolean like = second.imaginary[second.profiles[j]] == own;
      evenRow[2 * j] = like ? even.byRe[at] : 0;
      evenRow[2 * j + 1] = like ? even.byIm[at] : 0;
      oddRow[2 * j] = like ? 0 : -sign * odd.byIm[at];
      oddRow[2 * j + 1] = like ? 0 : sign * odd.byRe[at];
    }
  }

  /** Whether another holds its numbers in the same places. */
  boolean isLike(MomentLayout other) {
    return alike == other.alike
        && real == other.real
        && first.isLike(other.first)
        && second.isLike(other.second);
  }
}
