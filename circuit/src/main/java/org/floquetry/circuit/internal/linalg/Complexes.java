package org.floquetry.circuit.internal.linalg;

import org.floquetry.base.internal.numeric.Products;
import org.floquetry.circuit.Phasor;

/** Operations on complex vectors, stored with real and imaginary parts alternating. */
public final class Complexes {
  private Complexes() {}

  /** Σ a b, for a run of a that starts at an offset. */
  public static Phasor product(double[] a, int offset, double[] b) {
    return sum(a, offset, b, 1);
  }

  /** Σ conj(a) b. */
  public static Phasor inner(double[] a, double[] b) {
    return sum(a, 0, b, -1);
  }

  private static Phasor sum(double[] a, int offset, double[] b, double sign) {
    double rr = 0;
    double ii = 0;
    double ri = 0;
    double ir = 0;
    for (int at = 0; at < b.length; at += 2) {
      rr += a[offset + at] * b[at];
      ii += a[offset + at + 1] * b[at + 1];
      ri += a[offset + at] * b[at + 1];
      ir += a[offset + at + 1] * b[at];
    }
    return new Phasor(rr - sign * ii, ri + sign * ir);
  }

  /** aᴴ M b, for a matrix that is given row by row. It skips the zeros of a. */
  public static Phasor form(double[] a, double[] matrix, double[] b) {
    double re = 0;
    double im = 0;
    for (int at = 0; at < a.length; at += 2) {
      if (a[at] != 0 || a[at + 1] != 0) {
        Phasor entry = product(matrix, at / 2 * b.length, b);
        re += a[at] * entry.re() + a[at + 1] * entry.im();
        im += a[at] * entry.im() - a[at + 1] * entry.re();
      }
    }
    return new Phasor(re, im);
  }

  /** The product of a matrix, given row by row, and a vector. */
  public static double[] apply(double[] matrix, double[] vector) {
    double[] result = new double[2 * matrix.length / vector.length];
    for (int row = 0; 2 * row < result.length; row++) {
      Phasor entry = product(matrix, row * vector.length, vector);
      result[2 * row] = entry.re();
      result[2 * row + 1] = entry.im();
    }
    return result;
  }

  public static void addScaled(double[] sum, Phasor factor, double[] term) {
    addScaled(sum, factor.re(), factor.im(), term);
  }

  /** The same for a factor in two parts. */
  public static void addScaled(double[] sum, double re, double im, double[] term) {
    for (int at = 0; at < sum.length; at += 2) {
      sum[at] += re * term[at] - im * term[at + 1];
      sum[at + 1] += re * term[at + 1] + im * term[at];
    }
  }

  /** Scales a vector to unit length, and returns the length that it had. */
  public static double normalise(double[] vector) {
    double length = Products.length(vector);
    for (int at = 0; at < vector.length && length > 0; at++) {
      vector[at] /= length;
    }
    return length;
  }

  public static void conjugate(double[] vector) {
    for (int at = 1; at < vector.length; at += 2) {
      vector[at] = -vector[at];
    }
  }

  /** Adds the transpose of one matrix to another of some rows. Both are given row by row. */
  public static void addTransposed(double[] sum, int rows, double[] term) {
    int columns = sum.length / (2 * rows);
    for (int i = 0, at = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++, at += 2) {
        sum[at] += term[2 * (j * rows + i)];
        sum[at + 1] += term[2 * (j * rows + i) + 1];
      }
    }
  }
}
