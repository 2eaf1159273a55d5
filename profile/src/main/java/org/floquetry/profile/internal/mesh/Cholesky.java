package org.floquetry.profile.internal.mesh;

import java.util.List;
import org.floquetry.fft.internal.compute.Parallel;
import org.floquetry.fft.internal.compute.Products;
import org.floquetry.fft.internal.compute.Products.Rows;
import org.floquetry.fft.internal.compute.Products.Run;

/**
 * A = L Lᵀ, with L and its transpose applied to many vectors at once. EJML solves for one vector at
 * a time, on one thread.
 */
final class Cholesky {
  private static final int PANEL = 32;
  private static final int ROWS_PER_TASK = 64;

  /** L below the diagonal, and Lᵀ above it. */
  private final Rows factor;

  private final int size;

  /**
   * Factors a copy. Quadrature may leave a sliver's mode indefinite, so the diagonal may be raised.
   */
  Cholesky(Rows matrix) {
    size = matrix.count();
    factor = Rows.zeros(size, size);
    double loading = 0;
    while (!factorise(matrix, loading)) {
      loading = Math.max(1e-4, 5 * loading);
      if (loading > 1) {
        throw new IllegalStateException("The kernel of a mesh is not positive definite.");
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        factor.data()[j * size + i] = factor.data()[i * size + j];
      }
    }
  }

  private boolean factorise(Rows matrix, double loading) {
    double[] data = factor.data();
    System.arraycopy(matrix.data(), 0, data, 0, data.length);
    for (int first = 0; first < size; first += PANEL) {
      Run panel = new Run(factor, first, Math.min(PANEL, size - first));
      subtract(panel, panel, 0, first);
      for (int i = first; i < first + panel.count(); i++) {
        forwardWithin(data, i * size, first, i);
        double pivot =
            data[i * size + i]
                + loading * matrix.data()[i * size + i]
                - Products.dot(data, i * size + first, data, i * size + first, i - first);
        if (!(pivot > 0)) {
          return false;
        }
        data[i * size + i] = Math.sqrt(pivot);
      }
      int below = first + panel.count();
      Parallel.forEach(tasks(size - below), task -> forward(share(factor, below, task), panel));
    }
    return true;
  }

  /** L⁻¹ v for each vector. */
  List<double[]> whiten(List<double[]> vectors) {
    Rows rows = Rows.of(vectors, size);
    Parallel.forEach(
        tasks(rows.count()),
        task -> {
          for (int first = 0; first < size; first += PANEL) {
            forward(share(rows, 0, task), new Run(factor, first, Math.min(PANEL, size - first)));
          }
        });
    return rows.toList();
  }

  /** L⁻ᵀ v for each vector. */
  List<double[]> unwhiten(List<double[]> vectors) {
    Rows rows = Rows.of(vectors, size);
    Parallel.forEach(
        tasks(rows.count()),
        task -> {
          for (int end = size; end > 0; end -= PANEL) {
            backward(
                share(rows, 0, task),
                new Run(factor, Math.max(0, end - PANEL), Math.min(PANEL, end)));
          }
        });
    return rows.toList();
  }

  private static int tasks(int rows) {
    return (rows + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
  }

  private static Run share(Rows rows, int from, int task) {
    int first = from + task * ROWS_PER_TASK;
    return new Run(rows, first, Math.min(ROWS_PER_TASK, rows.count() - first));
  }

  private void forward(Run vectors, Run panel) {
    subtract(vectors, panel, 0, panel.first());
    for (int v = vectors.first(); v < vectors.first() + vectors.count(); v++) {
      forwardWithin(vectors.rows().data(), v * size, panel.first(), panel.first() + panel.count());
    }
  }

  private void forwardWithin(double[] data, int start, int from, int to) {
    for (int j = from; j < to; j++) {
      double known = Products.dot(data, start + from, factor.data(), j * size + from, j - from);
      data[start + j] = (data[start + j] - known) / factor.data()[j * size + j];
    }
  }

  private void backward(Run vectors, Run panel) {
    int end = panel.first() + panel.count();
    subtract(vectors, panel, end, size);
    double[] data = vectors.rows().data();
    for (int v = vectors.first(); v < vectors.first() + vectors.count(); v++) {
      for (int j = end - 1; j >= panel.first(); j--) {
        double known =
            Products.dot(data, v * size + j + 1, factor.data(), j * size + j + 1, end - j - 1);
        data[v * size + j] = (data[v * size + j] - known) / factor.data()[j * size + j];
      }
    }
  }

  /** Takes from the panel's columns of each vector what its solved columns account for. */
  private void subtract(Run vectors, Run panel, int from, int to) {
    double[] known = new double[vectors.count() * panel.count()];
    Products.addDots(vectors, panel, from, to, false, known);
    for (int v = 0; v < vectors.count(); v++) {
      for (int j = 0; j < panel.count(); j++) {
        vectors.rows().data()[(vectors.first() + v) * size + panel.first() + j] -=
            known[v * panel.count() + j];
      }
    }
  }
}
