package org.floquetry.fft.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.runtime.Parallel;

/**
 * The means of {@link ShortRangeKernel}s between the triangles of two meshes, as sparse matrices.
 * Kernel 0 has a given range, and each further one has half the range of the last. Immutable.
 */
public final class Couplings {
  /** The matrix for sources that are uniform on each triangle. */
  static final int UNIFORM = 0;

  /** The matrices for the divergence of a field along x, and along y, on the second mesh. */
  static final int DIVERGENCE_X = 1;

  static final int DIVERGENCE_Y = 2;

  private static final int ROWS_PER_TASK = 64;

  /** By kernel and by triangle of the first mesh, the triangles of the second that it reaches. */
  private final int[][][] columns;

  /** The same by matrix. */
  private final double[][][][] means;

  private final int width;

  /** The couplings within one mesh. */
  static Couplings within(List<Triangle> mesh, double range, int kernels) {
    Facet[] facets = facets(mesh);
    Couplings couplings = new Couplings(facets, facets, t -> t + 1, 1, range, kernels);
    Parallel.forEach(kernels, couplings::addUpperHalf);
    return couplings;
  }

  /** The couplings between two meshes that are given in the same frame. */
  static Couplings between(
      List<Triangle> first,
      List<Triangle> second,
      boolean withDivergence,
      double range,
      int kernels) {
    return new Couplings(
        facets(first), facets(second), t -> second.size(), withDivergence ? 3 : 1, range, kernels);
  }

  private static Facet[] facets(List<Triangle> mesh) {
    return mesh.stream().map(Facet::new).toArray(Facet[]::new);
  }

  private Couplings(
      Facet[] first,
      Facet[] second,
      IntUnaryOperator rowLength,
      int matrices,
      double range,
      int kernels) {
    width = second.length;
    columns = new int[kernels][first.length][];
    means = new double[matrices][kernels][first.length][];
    Parallel.forEach(
        (first.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int[] reached = new int[second.length];
          double[][] values = new double[matrices][second.length];
          for (int t = task * ROWS_PER_TASK;
              t < Math.min(first.length, (task + 1) * ROWS_PER_TASK);
              t++) {
            Arrays.setAll(reached, s -> s);
            int count = rowLength.applyAsInt(t);
            for (int m = 0; m < kernels; m++) {
              count = keepReached(first[t], second, Math.scalb(range, -m), reached, count, values);
              columns[m][t] = Arrays.copyOf(reached, count);
              for (int matrix = 0; matrix < matrices; matrix++) {
                means[matrix][m][t] = Arrays.copyOf(values[matrix], count);
              }
            }
          }
        });
  }

  /** Shortens a list of triangles to those within range, and returns its new length. */
  private static int keepReached(
      Facet own, Facet[] others, double range, int[] reached, int count, double[][] values) {
    int kept = 0;
    double[] divergence = new double[2];
    for (int n = 0; n < count; n++) {
      Facet other = others[reached[n]];
      if (own.reaches(other, range)) {
        values[UNIFORM][kept] = own.mean(other, 0, 0, range);
        if (values.length > DIVERGENCE_X) {
          own.ofDivergence(other, range, divergence);
          values[DIVERGENCE_X][kept] = divergence[0];
          values[DIVERGENCE_Y][kept] = divergence[1];
        }
        if (values[UNIFORM][kept] != 0 || divergence[0] != 0 || divergence[1] != 0) {
          reached[kept++] = reached[n];
        }
      }
    }
    return kept;
  }

  private void addUpperHalf(int kernel) {
    int[][] indices = columns[kernel];
    double[][] values = means[UNIFORM][kernel];
    int[] lower = Arrays.stream(indices).mapToInt(row -> row.length).toArray();
    int[] lengths = lower.clone();
    for (int t = 0; t < lower.length; t++) {
      for (int s : indices[t]) {
        lengths[s] += s < t ? 1 : 0;
      }
    }
    int[] filled = lower.clone();
    for (int t = 0; t < lower.length; t++) {
      indices[t] = Arrays.copyOf(indices[t], lengths[t]);
      values[t] = Arrays.copyOf(values[t], lengths[t]);
      for (int n = 0; n < lower[t] && indices[t][n] < t; n++) {
        int s = indices[t][n];
        indices[s][filled[s]] = t;
        values[s][filled[s]++] = values[t][n];
      }
    }
  }

  /** The triangles of the first mesh that a kernel joins to any of the second. */
  int[] rowsInReach(int kernel) {
    return IntStream.range(0, columns[kernel].length)
        .filter(t -> columns[kernel][t].length > 0)
        .toArray();
  }

  /** Adds the potentials of sources on the second mesh to some triangles of the first. */
  void addOnFirst(
      int matrix, int kernel, double[][] sources, int[] triangles, double[][] potentials) {
    for (int r = 0; r < triangles.length; r++) {
      Dense.addRows(
          potentials[r],
          means[matrix][kernel][triangles[r]],
          columns[kernel][triangles[r]],
          sources);
    }
  }

  /** The potentials on the second mesh of sources on the first: the transposed product. */
  double[][] onSecond(int matrix, int kernel, double[][] sources) {
    int count = sources[0].length;
    double[][] potentials = new double[width][count];
    for (int t = 0; t < sources.length; t++) {
      for (int n = 0; n < columns[kernel][t].length; n++) {
        Dense.addOne(
            potentials[columns[kernel][t][n]], means[matrix][kernel][t][n], sources[t], 0, count);
      }
    }
    return potentials;
  }

  /** The memory that these couplings take. */
  long bytes() {
    return Arrays.stream(columns)
        .flatMap(Arrays::stream)
        .mapToLong(r -> 48 + (4 + 8L * means.length) * r.length)
        .sum();
  }
}
