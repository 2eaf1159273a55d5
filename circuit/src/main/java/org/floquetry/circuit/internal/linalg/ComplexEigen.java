package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.circuit.Phasor;

/**
 * The eigenvalues and eigenvectors of a small complex matrix, by the shifted QR algorithm with
 * Givens rotations (Golub and Van Loan, Matrix Computations, chapter 7). Neither EJML nor
 * Hipparchus takes complex matrices here.
 */
final class ComplexEigen {

  /** The limit on QR sweeps for one eigenvalue, which usually takes a few. */
  private static final int MOST_SWEEPS = 200;

  /**
   * Wilkinson's shift can cycle without converging. An occasional different shift breaks the cycle.
   */
  private static final int EXCEPTIONAL_SHIFT_EVERY = 12;

  /**
   * Eigenvalues that are closer than this are treated as this far apart, to avoid dividing by zero.
   */
  private static final double SMALLEST_GAP = 1e-11;

  private final int size;

  /** The matrix by rows, which becomes triangular. */
  private final double[][] schur;

  /**
   * For each rotation in turn, its first row, its real cosine and its complex sine. Few vectors are
   * wanted, so those are not multiplied out.
   */
  private double[] rotations = new double[1024];

  private int recorded;

  /** An eigenvalue, and its place in a decomposition. */
  record Pair(Phasor value, ComplexEigen owner, int index) {
    /** Its vector, of unit length. */
    double[] vector() {
      return owner.vector(index);
    }
  }

  private ComplexEigen(double[][] matrix) {
    size = matrix.length;
    schur = matrix;
  }

  /** Decomposes a matrix, given by rows, and destroys it. */
  static List<Pair> of(double[][] matrix) {
    ComplexEigen eigen = new ComplexEigen(matrix);
    eigen.toHessenberg();
    eigen.toTriangular();
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < eigen.size; i++) {
      pairs.add(new Pair(eigen.at(i, i), eigen, i));
    }
    return pairs;
  }

  private Phasor at(int row, int column) {
    return new Phasor(schur[row][2 * column], schur[row][2 * column + 1]);
  }

  private static double size(Phasor value) {
    return Math.abs(value.re()) + Math.abs(value.im());
  }

  private double size(int row, int column) {
    return Math.abs(schur[row][2 * column]) + Math.abs(schur[row][2 * column + 1]);
  }

  private void toHessenberg() {
    for (int column = 0; column < size - 2; column++) {
      for (int row = size - 1; row > column + 1; row--) {
        if (size(row, column) > 0) {
          annul(row, column, size - 1);
        }
      }
    }
  }

  /** The similarity that makes an entry zero, by rotating its row with the one above. */
  private void annul(int row, int column, int lastRow) {
    rotate(row - 1, schur[row - 1][2 * column], schur[row - 1][2 * column + 1], column, lastRow);
  }

  private void toTriangular() {
    int sweeps = 0;
    for (int last = size - 1; last > 0; ) {
      int first = last;
      while (first > 0
          && size(first, first - 1)
              > 1e-15 * (size(first, first) + size(first - 1, first - 1)) + 1e-20) {
        first--;
      }
      if (first == last) {
        last--;
        sweeps = 0;
        continue;
      }
      if (++sweeps > MOST_SWEEPS) {
        throw new IllegalStateException("The eigenvalues of a Bloch cell did not converge.");
      }
      Phasor shift =
          sweeps % EXCEPTIONAL_SHIFT_EVERY == 0
              ? at(last, last).plus(new Phasor(size(last, last - 1), 0))
              : wilkinson(last);
      Phasor shifted = at(first, first).minus(shift);
      rotate(first, shifted.re(), shifted.im(), first, Math.min(last, first + 2));
      for (int row = first + 1; row < last; row++) {
        annul(row + 1, row - 1, Math.min(last, row + 2));
      }
    }
  }

  /** The eigenvalue of the last 2 × 2 block that is nearer to its last entry. */
  private Phasor wilkinson(int last) {
    Phasor half = at(last - 1, last - 1).minus(at(last, last)).times(0.5);
    Phasor root = half.times(half).plus(at(last - 1, last).times(at(last, last - 1))).sqrt();
    return at(last, last)
        .plus(size(half.plus(root)) < size(half.minus(root)) ? half.plus(root) : half.minus(root));
  }

  /**
   * The similarity by the rotation of rows i and i + 1 that takes (a, b) to (r, 0), where b is the
   * entry of the lower row in the first column that changes.
   */
  private void rotate(int i, double aRe, double aIm, int firstColumn, int lastRow) {
    double[] upper = schur[i];
    double[] lower = schur[i + 1];
    double bRe = lower[2 * firstColumn];
    double bIm = lower[2 * firstColumn + 1];
    double first = aRe * aRe + aIm * aIm;
    double both = first + bRe * bRe + bIm * bIm;
    if (both < 1e-300) {
      return;
    }
    double cos = Math.sqrt(first / both);
    // The sine is conj(b) times the phase of a, over the length of both.
    boolean lone = first < 1e-300;
    double scale = lone ? 1 / Math.sqrt(both) : cos / first;
    double sinRe = scale * (lone ? bRe : aRe * bRe + aIm * bIm);
    double sinIm = scale * (lone ? -bIm : aIm * bRe - aRe * bIm);
    for (int at = 2 * firstColumn; at < 2 * size; at += 2) {
      mix(upper, at, lower, at, cos, sinRe, sinIm);
    }
    for (int row = 0; row <= lastRow; row++) {
      mix(schur[row], 2 * i, schur[row], 2 * i + 2, cos, sinRe, -sinIm);
    }
    rotations = recorded < rotations.length ? rotations : Arrays.copyOf(rotations, 2 * recorded);
    rotations[recorded++] = i;
    rotations[recorded++] = cos;
    rotations[recorded++] = sinRe;
    rotations[recorded++] = sinIm;
  }

  /** (x, y) becomes (c x + s y, c y − conj(s) x). */
  private static void mix(double[] x, int i, double[] y, int j, double c, double sr, double si) {
    double xr = x[i];
    double xi = x[i + 1];
    double yr = y[j];
    double yi = y[j + 1];
    x[i] = c * xr + sr * yr - si * yi;
    x[i + 1] = c * xi + sr * yi + si * yr;
    y[j] = c * yr - sr * xr - si * xi;
    y[j + 1] = c * yi - sr * xi + si * xr;
  }

  private double[] vector(int index) {
    double[] own = new double[2 * size];
    own[2 * index] = 1;
    for (int row = index - 1; row >= 0; row--) {
      Phasor gap = at(index, index).minus(at(row, row));
      // Equal eigenvalues get independent vectors.
      Phasor entry =
          Complexes.product(schur[row], 0, own)
              .over(size(gap) < SMALLEST_GAP ? new Phasor(SMALLEST_GAP, 0) : gap);
      own[2 * row] = entry.re();
      own[2 * row + 1] = entry.im();
      if (size(entry) > 1e20) {
        Complexes.normalise(own);
      }
    }
    Complexes.normalise(own);
    for (int at = recorded - 4; at >= 0; at -= 4) {
      int row = 2 * (int) rotations[at];
      mix(own, row, own, row + 2, rotations[at + 1], -rotations[at + 2], -rotations[at + 3]);
    }
    return own;
  }
}
