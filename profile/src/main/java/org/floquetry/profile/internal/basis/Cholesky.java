package org.floquetry.profile.internal.basis;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.profile.internal.mesh.ColumnSets;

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

  /** Columns of the matrix, and of a set of vectors, that one thread takes at a time. */
  private static final int COLUMNS_PER_TASK = 384;

  private static final int VECTORS_PER_TASK = 160;

  /** Short rows are worked slowly, so fewer vectors, or shorter ones, are not shared out. */
  private static final int FEWEST_VECTORS = 24;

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
        throw new IllegalStateException("The kernel of a mesh is not positive definite.");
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

  long bytes() {
    return 4L * factor.length * factor.length;
  }

  /** L⁻ᵀ v. It takes potentials to states, whose squared length is an energy. */
  public double[][] whiten(double[][] columns) {
    return inParts(columns, part -> solve(part, true));
  }

  /** L⁻¹ v. It takes states to the sources that they stand for. */
  double[][] unwhiten(double[][] columns) {
    return inParts(columns, part -> solve(part, false));
  }

  /** A v. */
  double[][] times(double[][] columns) {
    return inParts(columns, part -> multiply(multiply(part, false), true));
  }

  private static double[][] inParts(double[][] columns, UnaryOperator<double[][]> work) {
    int count = ColumnSets.count(columns);
    int tasks =
        columns.length < FEWEST_SHARED_ROWS || count < 2 * FEWEST_VECTORS
            ? 1
            : 2 * ((count + 2 * VECTORS_PER_TASK - 1) / (2 * VECTORS_PER_TASK));
    return Parallel.map(
            tasks,
            task ->
                work.apply(
                    ColumnSets.range(columns, task * count / tasks, (task + 1) * count / tasks)))
        .stream()
        .reduce(Dense::joined)
        .orElseThrow();
  }

  private double[][] solve(double[][] x, boolean transposed) {
    Dense.Factor known = new Dense.Factor(factor, transposed, -1);
    for (int done = 0; done < x.length; done += PANEL) {
      addOffDiagonal(x, known, x, done, i -> Dense.scale(x[i], 1 / factor[i][i]));
    }
    return x;
  }

  private double[][] multiply(double[][] x, boolean transposed) {
    double[][] product = new double[x.length][ColumnSets.count(x)];
    Dense.Factor entries = new Dense.Factor(factor, transposed, 1);
    for (int done = 0; done < x.length; done += PANEL) {
      addOffDiagonal(
          product, entries, x, done, i -> Products.addScaled(product[i], factor[i][i], x[i]));
    }
    return product;
  }

  /**
   * Adds the part off the diagonal of a triangular product to the next panel of rows, and finishes
   * each row before the next uses it. L is worked from the top, and its transpose from the bottom.
   */
  private static void addOffDiagonal(
      double[][] sum, Dense.Factor matrix, double[][] x, int done, IntConsumer finish) {
    int size = x.length;
    int count = Math.min(PANEL, size - done);
    boolean upward = matrix.transposed();
    int first = upward ? size - done - count : done;
    Dense.Span columns = Dense.Span.of(ColumnSets.count(x));
    Dense.Span earlier = upward ? new Dense.Span(first + count, size) : Dense.Span.of(first);
    Dense.addProduct(sum, matrix, x, new Dense.Span(first, first + count), earlier, columns);
    for (int n = 0; n < count; n++) {
      int i = upward ? first + count - 1 - n : first + n;
      Dense.Span within = upward ? new Dense.Span(i + 1, first + count) : new Dense.Span(first, i);
      Dense.addProduct(sum, matrix, x, new Dense.Span(i, i + 1), within, columns);
      finish.accept(i);
    }
  }
}
