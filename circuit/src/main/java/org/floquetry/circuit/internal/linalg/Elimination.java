package org.floquetry.circuit.internal.linalg;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * The two steps of block elimination, for one thread: dividing by a pivot block, and subtracting a
 * product. Large blocks go to {@link ComplexLu}.
 *
 * <p>EJML factors a small pivot block. Its solver and product work one column at a time, which took
 * half the time of solving a changed design, so the loops here work on tiles of 2 × 2 entries.
 */
final class Elimination {
  /** The size from which vector instructions gain more than copying the rows costs. */
  private static final int LARGE = 28;

  private final LUDecompositionAlt_ZDRM factors = new LUDecompositionAlt_ZDRM();
  private double[] rows = new double[0];

  private @Nullable ComplexLu large;

  void factor(ZMatrixRMaj pivot) {
    large = pivot.numRows < LARGE ? null : new ComplexLu(pivot);
    if (large == null) {
      factors.decompose(pivot);
    }
  }

  /** Replaces a block by the pivot's inverse times it. */
  void divide(ZMatrixRMaj block) {
    if (large != null) {
      large.divide(block);
      return;
    }
    int size = block.numRows;
    int width = 2 * block.numCols;
    double[] lu = factors.getLU().data;
    double[] x = block.data;
    rows = rows.length < x.length ? new double[x.length] : rows;
    System.arraycopy(x, 0, rows, 0, x.length);
    for (int i = 0; i < size; i++) {
      System.arraycopy(rows, factors.getPivot()[i] * width, x, i * width, width);
    }
    for (int i = 0; i < size; i += 2) {
      int next = Math.min(i + 1, size - 1);
      subtract(lu, 2 * size, i, next, 0, i, x, x, width);
      subtract(lu, 2 * size, next, next, i, next, x, x, width);
    }
    for (int i = size - 1; i >= 0; i -= 2) {
      int next = Math.max(i - 1, 0);
      subtract(lu, 2 * size, i, next, i + 1, size, x, x, width);
      divideRow(lu, 2 * i * (size + 1), x, i * width, width);
      if (next < i) {
        subtract(lu, 2 * size, next, next, i, i + 1, x, x, width);
        divideRow(lu, 2 * next * (size + 1), x, next * width, width);
      }
    }
  }

  private static void divideRow(double[] lu, int diagonal, double[] x, int start, int width) {
    double norm = 1 / (lu[diagonal] * lu[diagonal] + lu[diagonal + 1] * lu[diagonal + 1]);
    double re = lu[diagonal] * norm;
    double im = -lu[diagonal + 1] * norm;
    for (int at = start; at < start + width; at += 2) {
      double old = x[at];
      x[at] = old * re - x[at + 1] * im;
      x[at + 1] = old * im + x[at + 1] * re;
    }
  }

  /** Takes a b from a block. */
  static void subtractProduct(ZMatrixRMaj a, ZMatrixRMaj b, ZMatrixRMaj from) {
    if (Math.min(a.numRows, b.numCols) >= LARGE) {
      ComplexLu.subtractProduct(a, b, from);
      return;
    }
    for (int i = 0; i < a.numRows; i += 2) {
      subtract(
          a.data,
          2 * a.numCols,
          i,
          Math.min(i + 1, a.numRows - 1),
          0,
          a.numCols,
          b.data,
          from.data,
          2 * b.numCols);
    }
  }

  /** Takes Σ a[row, k] b[k, ·] over a range of k from two rows of c, which may be the same. */
  private static void subtract(
      double[] a,
      int stride,
      int first,
      int second,
      int from,
      int to,
      double[] b,
      double[] c,
      int width) {
    int upper = first * stride;
    int lower = second * stride;
    for (int left = 0; left < width && from < to; left += 4) {
      int right = Math.min(left + 2, width - 2);
      double r00 = 0, i00 = 0, r01 = 0, i01 = 0, r10 = 0, i10 = 0, r11 = 0, i11 = 0;
      for (int k = 2 * from, row = from * width; k < 2 * to; k += 2, row += width) {
        double ar0 = a[upper + k],
            ai0 = a[upper + k + 1],
            ar1 = a[lower + k],
            ai1 = a[lower + k + 1];
        double br0 = b[row + left],
            bi0 = b[row + left + 1],
            br1 = b[row + right],
            bi1 = b[row + right + 1];
        r00 += ar0 * br0 - ai0 * bi0;
        i00 += ar0 * bi0 + ai0 * br0;
        r01 += ar0 * br1 - ai0 * bi1;
        i01 += ar0 * bi1 + ai0 * br1;
        r10 += ar1 * br0 - ai1 * bi0;
        i10 += ar1 * bi0 + ai1 * br0;
        r11 += ar1 * br1 - ai1 * bi1;
        i11 += ar1 * bi1 + ai1 * br1;
      }
      take(c, first * width, left, right, r00, i00, r01, i01);
      if (second != first) {
        take(c, second * width, left, right, r10, i10, r11, i11);
      }
    }
  }

  private static void take(
      double[] c, int row, int left, int right, double r0, double i0, double r1, double i1) {
    c[row + left] -= r0;
    c[row + left + 1] -= i0;
    if (right != left) {
      c[row + right] -= r1;
      c[row + right + 1] -= i1;
    }
  }
}
