package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;

/**
 * The LU factors of a large complex matrix, with partial pivoting, by the products of {@link
 * Dense}.
 *
 * <p>A complex row b is held with its real and imaginary parts in turn. Beside it stands j b, so
 * that adding (x + j y) b to another row is the real sum x b + y (j b).
 */
final class ComplexLu {
  /** The columns that are eliminated before the rest of the matrix is updated. */
  private static final int PANEL = 16;

  /** The rows that one thread updates at a time, where there are at least twice as many. */
  private static final int ROWS_PER_TASK = 128;

  /** L below the diagonal, and U on and above it. */
  private final double[][] rows;

  /** The row of the matrix that each row of the factors came from. */
  private final int[] order;

  ComplexLu(ZMatrixRMaj matrix) {
    int size = matrix.numRows;
    rows = rowsOf(matrix);
    order = IntStream.range(0, size).toArray();
    double[][] pivots = new double[2 * size][];
    double[][] turned = new double[PANEL][2 * size];
    Dense.Factor multipliers = new Dense.Factor(rows, false, -1);
    for (int first = 0; first < size; first += PANEL) {
      int end = Math.min(size, first + PANEL);
      factorPanel(first, end);
      Dense.Span right = new Dense.Span(2 * end, 2 * size);
      for (int k = first; k < end; k++) {
        Dense.addProduct(
            rows,
            multipliers,
            pivots,
            new Dense.Span(k, k + 1),
            new Dense.Span(2 * first, 2 * k),
            right);
        pivots[2 * k] = rows[k];
        pivots[2 * k + 1] = timesJ(rows[k], 2 * end, turned[k - first]);
      }
      Dense.Span panel = new Dense.Span(2 * first, 2 * end);
      int tasks = Math.max(1, (size - end) / ROWS_PER_TASK);
      Parallel.forEach(
          tasks,
          task -> {
            Dense.Span below =
                new Dense.Span(
                    end + (size - end) * task / tasks, end + (size - end) * (task + 1) / tasks);
            Dense.addProduct(rows, multipliers, pivots, below, panel, right);
          });
    }
  }

  private void factorPanel(int first, int end) {
    for (int k = first; k < end; k++) {
      int best = k;
      for (int i = k + 1; i < rows.length; i++) {
        best = size(rows[i], k) > size(rows[best], k) ? i : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      int index = order[best];
      order[best] = order[k];
      order[k] = index;
      Phasor inverse = new Phasor(1, 0).over(new Phasor(pivot[2 * k], pivot[2 * k + 1]));
      for (int i = k + 1; i < rows.length; i++) {
        double[] row = rows[i];
        double re = row[2 * k] * inverse.re() - row[2 * k + 1] * inverse.im();
        double im = row[2 * k] * inverse.im() + row[2 * k + 1] * inverse.re();
        row[2 * k] = re;
        row[2 * k + 1] = im;
        for (int at = 2 * k + 2; at < 2 * end; at += 2) {
          row[at] -= re * pivot[at] - im * pivot[at + 1];
          row[at + 1] -= re * pivot[at + 1] + im * pivot[at];
        }
      }
    }
  }

  private static double size(double[] row, int column) {
    return Math.abs(row[2 * column]) + Math.abs(row[2 * column + 1]);
  }

  private static double[] timesJ(double[] row, int from, double[] out) {
    for (int at = from; at < row.length; at += 2) {
      out[at] = -row[at + 1];
      out[at + 1] = row[at];
    }
    return out;
  }

  private static double[][] rowsOf(ZMatrixRMaj matrix) {
    return new Rows(matrix.data, matrix.numRows, 2 * matrix.numCols).toArrays();
  }

  private static void store(double[][] rows, ZMatrixRMaj matrix) {
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, matrix.data, i * rows[i].length, rows[i].length);
    }
  }

  /** Replaces a block by the inverse of the matrix times it. */
  void divide(ZMatrixRMaj block) {
    int size = rows.length;
    double[][] given = rowsOf(block);
    double[][] x = Arrays.stream(order).mapToObj(i -> given[i]).toArray(double[][]::new);
    double[][] known = new double[2 * size][];
    Dense.Factor factors = new Dense.Factor(rows, false, -1);
    Dense.Span columns = Dense.Span.of(2 * block.numCols);
    for (int first = 0; first < size; first += PANEL) {
      int end = Math.min(size, first + PANEL);
      Dense.addProduct(
          x, factors, known, new Dense.Span(first, end), Dense.Span.of(2 * first), columns);
      for (int i = first; i < end; i++) {
        Dense.addProduct(
            x, factors, known, new Dense.Span(i, i + 1), new Dense.Span(2 * first, 2 * i), columns);
        known[2 * i] = x[i];
        known[2 * i + 1] = timesJ(x[i], 0, new double[x[i].length]);
      }
    }
    for (int end = size; end > 0; end -= PANEL) {
      int first = Math.max(0, end - PANEL);
      Dense.addProduct(
          x,
          factors,
          known,
          new Dense.Span(first, end),
          new Dense.Span(2 * end, 2 * size),
          columns);
      for (int i = end - 1; i >= first; i--) {
        Dense.addProduct(
            x,
            factors,
            known,
            new Dense.Span(i, i + 1),
            new Dense.Span(2 * i + 2, 2 * end),
            columns);
        Phasor inverse = new Phasor(1, 0).over(new Phasor(rows[i][2 * i], rows[i][2 * i + 1]));
        timesJ(x[i], 0, known[2 * i + 1]);
        Dense.scale(x[i], inverse.re());
        Products.addScaled(x[i], inverse.im(), known[2 * i + 1]);
        timesJ(x[i], 0, known[2 * i + 1]);
      }
    }
    store(x, block);
  }

  /** Takes a b from a block. */
  static void subtractProduct(ZMatrixRMaj a, ZMatrixRMaj b, ZMatrixRMaj from) {
    double[][] right = rowsOf(b);
    double[][] both = new double[2 * right.length][];
    Arrays.setAll(
        both, k -> k % 2 == 0 ? right[k / 2] : timesJ(right[k / 2], 0, new double[2 * b.numCols]));
    double[][] sum = rowsOf(from);
    Dense.addProduct(
        sum,
        new Dense.Factor(rowsOf(a), false, -1),
        both,
        Dense.Span.of(sum.length),
        Dense.Span.of(both.length),
        Dense.Span.of(2 * b.numCols));
    store(sum, from);
  }
}
