package org.floquetry.circuit.internal.linalg;

import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.runtime.Parallel;

/**
 * One step of the elimination of a banded complex matrix: the dense part of it that some pivots
 * reach. Its first unknowns are eliminated, with partial pivoting among them, which leaves the
 * Schur complement on the others. For one thread.
 *
 * <p>A complex row b is held with its real and imaginary parts in turn. Beside a pivot's row stands
 * j b, so that adding (x + j y) b to another row is the real sum x b + y (j b), as {@link Dense}
 * needs.
 */
final class Front {
  /** The number of right-hand sides that are solved together. */
  static final int CASES = 4;

  /** The real numbers that one unknown has in those sides. */
  static final int STRIDE = 2 * CASES;

  /** Rows of up to this many entries are updated before vector loops would have started. */
  private static final int SHORT = 10;

  /**
   * The most columns that are eliminated before the rest is updated. A wider panel passes over the
   * matrix less often, but is itself worked without vector instructions.
   */
  private static final int WIDEST_PANEL = 12;

  private static final int ROWS_PER_PANEL_COLUMN = 20;

  /** The rows that one thread updates at a time, where there are at least twice as many. */
  private static final int ROWS_PER_TASK = 128;

  /**
   * The matrix, and then L below the diagonal, and U on and above it with its diagonal inverted.
   */
  final double[][] rows;

  final int pivots;

  /** For each pivot in turn, the row that it was exchanged with. */
  private final int[] exchanges;

  private final int panel;
  private final double[][] turned;
  private final double[][] known;

  Front(int size, int pivots) {
    this.pivots = pivots;
    rows = new double[size][2 * size];
    exchanges = new int[pivots];
    panel = Math.min(WIDEST_PANEL, 3 + size / (3 * ROWS_PER_PANEL_COLUMN) * 3);
    turned = new double[size > SHORT ? panel : 0][2 * size];
    known = new double[2 * pivots][];
  }

  void factor() {
    int first = 0;
    for (; first < pivots && rows.length - first > SHORT; first += panel) {
      int end = Math.min(pivots, first + panel);
      eliminate(first, end, end);
      update(first, end);
    }
    eliminate(first, pivots, rows.length);
  }

  /** Eliminates some unknowns from the columns up to a limit. */
  private void eliminate(int first, int end, int columns) {
    for (int k = first; k < end; k++) {
      double[] pivot = choosePivot(k);
      double norm = 1 / (pivot[2 * k] * pivot[2 * k] + pivot[2 * k + 1] * pivot[2 * k + 1]);
      double inverseRe = pivot[2 * k] * norm;
      double inverseIm = -pivot[2 * k + 1] * norm;
      pivot[2 * k] = inverseRe;
      pivot[2 * k + 1] = inverseIm;
      for (int i = k + 1; i < rows.length; i++) {
        double[] row = rows[i];
        double re = row[2 * k] * inverseRe - row[2 * k + 1] * inverseIm;
        double im = row[2 * k] * inverseIm + row[2 * k + 1] * inverseRe;
        row[2 * k] = re;
        row[2 * k + 1] = im;
        for (int at = 2 * k + 2; at < 2 * columns; at += 2) {
          double pivotRe = pivot[at];
          double pivotIm = pivot[at + 1];
          row[at] -= re * pivotRe - im * pivotIm;
          row[at + 1] -= re * pivotIm + im * pivotRe;
        }
      }
    }
  }

  private double[] choosePivot(int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < pivots; i++) {
      double size = Math.abs(rows[i][2 * k]) + Math.abs(rows[i][2 * k + 1]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    double[] pivot = rows[best];
    rows[best] = rows[k];
    rows[k] = pivot;
    exchanges[k] = best;
    return pivot;
  }

  /** Carries the elimination of one panel to the columns beyond it. */
  private void update(int first, int end) {
    int size = rows.length;
    Dense.Factor multipliers = new Dense.Factor(rows, false, -1);
    Dense.Span right = new Dense.Span(2 * end, 2 * size);
    for (int k = first; k < end; k++) {
      Dense.addProduct(
          rows,
          multipliers,
          known,
          new Dense.Span(k, k + 1),
          new Dense.Span(2 * first, 2 * k),
          right);
      double[] row = rows[k];
      double[] timesJ = turned[k - first];
      for (int at = 2 * end; at < row.length; at += 2) {
        timesJ[at] = -row[at + 1];
        timesJ[at + 1] = row[at];
      }
      known[2 * k] = row;
      known[2 * k + 1] = timesJ;
    }
    Dense.Span inner = new Dense.Span(2 * first, 2 * end);
    int tasks = Math.max(1, (size - end) / ROWS_PER_TASK);
    Parallel.forEach(
        tasks,
        task -> {
          Dense.Span below =
              new Dense.Span(
                  end + (size - end) * task / tasks, end + (size - end) * (task + 1) / tasks);
          Dense.addProduct(rows, multipliers, known, below, inner, right);
        });
  }

  /** Applies L⁻¹, or for the transposed system U⁻ᵀ, to the sides from an index on. */
  void forward(double[] sides, int start, boolean transposed) {
    if (transposed) {
      for (int k = 0; k < pivots; k++) {
        divide(sides, start, k);
        spread(sides, start, k, k + 1, rows.length);
      }
      return;
    }
    for (int k = 0; k < pivots; k++) {
      exchange(sides, start, k);
    }
    for (int i = 1; i < rows.length; i++) {
      gather(sides, start, i, 0, Math.min(i, pivots));
    }
  }

  /** Applies U⁻¹, or for the transposed system L⁻ᵀ, once all later unknowns are solved. */
  void backward(double[] sides, int start, boolean transposed) {
    if (transposed) {
      for (int i = rows.length - 1; i > 0; i--) {
        spread(sides, start, i, 0, Math.min(i, pivots));
      }
      for (int k = pivots - 1; k >= 0; k--) {
        exchange(sides, start, k);
      }
      return;
    }
    for (int i = pivots - 1; i >= 0; i--) {
      gather(sides, start, i, i + 1, rows.length);
      divide(sides, start, i);
    }
  }

  private void exchange(double[] x, int start, int k) {
    int step = STRIDE * (exchanges[k] - k);
    for (int at = start + STRIDE * k, end = at + STRIDE; step > 0 && at < end; at++) {
      double kept = x[at];
      x[at] = x[at + step];
      x[at + step] = kept;
    }
  }

  private void divide(double[] x, int start, int k) {
    double re = rows[k][2 * k];
    double im = rows[k][2 * k + 1];
    for (int at = start + STRIDE * k, end = at + STRIDE; at < end; at += 2) {
      double old = x[at];
      x[at] = old * re - x[at + 1] * im;
      x[at + 1] = old * im + x[at + 1] * re;
    }
  }

  /** Takes Σ a[i, k] x[k] over a range of k from x[i]. */
  private void gather(double[] x, int start, int i, int from, int to) {
    double[] row = rows[i];
    double r0 = 0, i0 = 0, r1 = 0, i1 = 0, r2 = 0, i2 = 0, r3 = 0, i3 = 0;
    for (int k = from; k < to; k++) {
      int at = start + STRIDE * k;
      double re = row[2 * k], im = row[2 * k + 1];
      r0 += re * x[at] - im * x[at + 1];
      i0 += re * x[at + 1] + im * x[at];
      r1 += re * x[at + 2] - im * x[at + 3];
      i1 += re * x[at + 3] + im * x[at + 2];
      r2 += re * x[at + 4] - im * x[at + 5];
      i2 += re * x[at + 5] + im * x[at + 4];
      r3 += re * x[at + 6] - im * x[at + 7];
      i3 += re * x[at + 7] + im * x[at + 6];
    }
    take(x, start + STRIDE * i, r0, i0, r1, i1);
    take(x, start + STRIDE * i + 4, r2, i2, r3, i3);
  }

  /** Takes a[i, k] x[i] from x[k] for a range of k. */
  private void spread(double[] x, int start, int i, int from, int to) {
    double[] row = rows[i];
    for (int own = start + STRIDE * i, half = 0; half < STRIDE; half += 4) {
      double r0 = x[own + half],
          i0 = x[own + half + 1],
          r1 = x[own + half + 2],
          i1 = x[own + half + 3];
      for (int k = from; k < to; k++) {
        double re = row[2 * k], im = row[2 * k + 1];
        take(
            x,
            start + STRIDE * k + half,
            re * r0 - im * i0,
            re * i0 + im * r0,
            re * r1 - im * i1,
            re * i1 + im * r1);
      }
    }
  }

  private static void take(double[] x, int at, double r0, double i0, double r1, double i1) {
    x[at] -= r0;
    x[at + 1] -= i0;
    x[at + 2] -= r1;
    x[at + 3] -= i1;
  }
}
