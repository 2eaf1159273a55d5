package org.floquetry.base.internal.numeric;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.floquetry.base.internal.runtime.Parallel;

/**
 * The factorisation A = Lᵀ L of a symmetric matrix, with L lower triangular. Only the lower half is
 * stored, and L is applied to many columns at once.
 *
 * <p>On one thread it factors and solves faster than EJML's, as the benchmark {@code Kernels}
 * shows.
 */
public final class Cholesky {
  /** Rows that are finished together. */
  private static final int PANEL = 24;

  /** The same where the vectors are rows. Within a panel, those get no vector instructions. */
  private static final int ROW_PANEL = 12;

  /** Columns of the matrix, and of a set of vectors, that one thread takes at a time. */
  private static final int COLUMNS_PER_TASK = 384;

  private static final int VECTORS_PER_TASK = 160;

  /** Short rows are worked slowly, so fewer vectors, or shorter ones, are not shared out. */
  private static final int FEWEST_VECTORS = 8;

  private static final int FEWEST_SHARED_ROWS = 600;

  /** Row i has i + 1 entries. */
  private final double[][] factor;

  private Cholesky(double[][] factor) {
    this.factor = factor;
  }

  /**
   * Factors the lower half of a matrix in place. Quadrature may leave the mode of a sliver slightly
   * indefinite, and the matrix is then asked for again and its diagonal raised.
   */
  public static Cholesky of(double[][] lowerHalf, Supplier<double[][]> again) {
    Cholesky cholesky = new Cholesky(lowerHalf);
    for (double loading = 1e-3; !cholesky.factorise(); loading *= 5) {
      if (loading > 1) {
        throw new IllegalStateException("A matrix of energies is not positive definite.");
      }
      cholesky = new Cholesky(again.get());
      for (double[] row : cholesky.factor) {
        row[row.length - 1] *= 1 + loading;
      }
    }
    return cholesky;
  }

  /** Works from the last row up, so that every update adds multiples of whole rows. */
  private boolean factorise() {
    Dense.Factor known = new Dense.Factor(factor, true, -1);
    for (int end = factor.length; end > 0; end -= PANEL) {
      Dense.Span panel = new Dense.Span(Math.max(0, end - PANEL), end);
      Dense.Span done = new Dense.Span(end, factor.length);
      int shared = panel.from() + 1;
      Parallel.forEach(
          (shared + COLUMNS_PER_TASK - 1) / COLUMNS_PER_TASK,
          task -> {
            int left = task * COLUMNS_PER_TASK;
            Dense.Span columns = new Dense.Span(left, Math.min(shared, left + COLUMNS_PER_TASK));
            Dense.addProduct(factor, known, factor, panel, done, columns);
          });
      for (int i = end - 1; i >= panel.from(); i--) {
        Dense.Span row = new Dense.Span(i, i + 1);
        Dense.addProduct(factor, known, factor, row, done, new Dense.Span(shared, i + 1));
        Dense.addProduct(
            factor, known, factor, row, new Dense.Span(i + 1, end), Dense.Span.of(i + 1));
        if (!(factor[i][i] > 0)) {
          return false;
        }
        Dense.scale(factor[i], 1 / Math.sqrt(factor[i][i]));
      }
    }
    return true;
  }

  /** The memory that it takes. */
  public long bytes() {
    return 4L * factor.length * factor.length;
  }

  /** L⁻ᵀ v. It takes potentials to states, whose squared length is an energy. */
  public double[][] whiten(double[][] columns) {
    return inParts(columns, part -> asRows(part, this::solveTransposed));
  }

  /** L⁻¹ v. It takes states to the sources that they stand for. */
  public double[][] unwhiten(double[][] columns) {
    return inParts(columns, part -> solve(Dense.columns(part, 0, part[0].length)));
  }

  /** A v. */
  public double[][] times(double[][] columns) {
    return inParts(columns, part -> asRows(multiply(part), this::multiplyTransposed));
  }

  /** Lᵀ adds whole rows of L to a vector, so it is quickest on vectors that are rows too. */
  private static double[][] asRows(double[][] columns, UnaryOperator<double[][]> work) {
    return Dense.transposed(
        work.apply(Dense.transposed(columns, columns[0].length)), columns.length);
  }

  private static double[][] inParts(double[][] columns, UnaryOperator<double[][]> work) {
    int count = columns[0].length;
    int tasks =
        columns.length < FEWEST_SHARED_ROWS || count < 2 * FEWEST_VECTORS
            ? 1
            : 2 * ((count + 2 * VECTORS_PER_TASK - 1) / (2 * VECTORS_PER_TASK));
    if (tasks == 1) {
      return work.apply(columns);
    }
    return Parallel.map(
            tasks,
            task ->
                work.apply(
                    Dense.columns(columns, task * count / tasks, (task + 1) * count / tasks)))
        .stream()
        .reduce(Dense::joined)
        .orElseThrow();
  }

  private double[][] solve(double[][] x) {
    Dense.Factor known = new Dense.Factor(factor, false, -1);
    for (int first = 0; first < x.length; first += PANEL) {
      addOffDiagonal(x, known, x, first, i -> Dense.scale(x[i], 1 / factor[i][i]));
    }
    return x;
  }

  /** L v. It takes sources to their states. */
  public double[][] multiply(double[][] x) {
    double[][] product = new double[x.length][x[0].length];
    Dense.Factor entries = new Dense.Factor(factor, false, 1);
    for (int first = 0; first < x.length; first += PANEL) {
      addOffDiagonal(
          product, entries, x, first, i -> Products.addScaled(product[i], factor[i][i], x[i]));
    }
    return product;
  }

  /**
   * Adds the part off the diagonal of a triangular product to one panel of rows, and finishes each
   * row before the next uses it.
   */
  private static void addOffDiagonal(
      double[][] sum, Dense.Factor matrix, double[][] x, int first, IntConsumer finish) {
    int end = Math.min(x.length, first + PANEL);
    Dense.Span columns = Dense.Span.of(x[0].length);
    Dense.addProduct(sum, matrix, x, new Dense.Span(first, end), Dense.Span.of(first), columns);
    for (int i = first; i < end; i++) {
      Dense.addProduct(sum, matrix, x, new Dense.Span(i, i + 1), new Dense.Span(first, i), columns);
      finish.accept(i);
    }
  }

  private double[][] solveTransposed(double[][] vectors) {
    Dense.Factor known = new Dense.Factor(vectors, false, -1);
    for (int end = factor.length; end > 0; end -= ROW_PANEL) {
      int first = Math.max(0, end - ROW_PANEL);
      for (double[] vector : vectors) {
        for (int i = end - 1; i >= first; i--) {
          double[] row = factor[i];
          double value = vector[i] / row[i];
          vector[i] = value;
          for (int k = first; k < i; k++) {
            vector[k] -= value * row[k];
          }
        }
      }
      Dense.addProduct(
          vectors,
          known,
          factor,
          Dense.Span.of(vectors.length),
          new Dense.Span(first, end),
          Dense.Span.of(first));
    }
    return vectors;
  }

  private double[][] multiplyTransposed(double[][] vectors) {
    Dense.Factor given = new Dense.Factor(vectors, false, 1);
    for (int first = 0; first < factor.length; first += ROW_PANEL) {
      int end = Math.min(factor.length, first + ROW_PANEL);
      Dense.addProduct(
          vectors,
          given,
          factor,
          Dense.Span.of(vectors.length),
          new Dense.Span(first, end),
          Dense.Span.of(first));
      for (double[] vector : vectors) {
        for (int i = first; i < end; i++) {
          double[] row = factor[i];
          double value = vector[i];
          vector[i] = value * row[i];
          for (int k = first; k < i; k++) {
            vector[k] += value * row[k];
          }
        }
      }
    }
    return vectors;
  }
}
