package org.floquetry.fft.internal.space;

import java.util.Arrays;
import java.util.List;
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

  /**
   * The couplings within one mesh. Only those of the first of its mirror images are integrated, and
   * each pair of triangles once.
   */
  static Couplings within(List<Triangle> mesh, int images, double range, int kernels) {
    Facet[] facets = facets(mesh);
    int run = facets.length / images;
    Couplings couplings = new Couplings(facets, facets, images, true, 1, range, kernels);
    Parallel.forEach(kernels, kernel -> couplings.unfold(kernel, run));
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
        facets(first), facets(second), 1, false, withDivergence ? 3 : 1, range, kernels);
  }

  private static Facet[] facets(List<Triangle> mesh) {
    return mesh.stream().map(Facet::new).toArray(Facet[]::new);
  }

  private Couplings(
      Facet[] first,
      Facet[] second,
      int images,
      boolean lowerHalf,
      int matrices,
      double range,
      int kernels) {
    width = second.length;
    columns = new int[kernels][first.length][];
    means = new double[matrices][kernels][first.length][];
    int run = first.length / images;
    Parallel.forEach(
        (run + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int[] reached = new int[second.length];
          double[][] values = new double[matrices][second.length];
          for (int t = task * ROWS_PER_TASK; t < Math.min(run, (task + 1) * ROWS_PER_TASK); t++) {
            int count = 0;
            for (int start = 0; start < width; start += width / images) {
              for (int s = start; s < (lowerHalf ? start + t + 1 : width); s++) {
                reached[count++] = s;
              }
            }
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

  /** Completes the rows of the first run by reciprocity, and the others as their images. */
  private void unfold(int kernel, int run) {
    int[][] indices = columns[kernel];
    double[][] values = means[UNIFORM][kernel];
    int[] lower = new int[run];
    int[] lengths = new int[run];
    for (int t = 0; t < run; t++) {
      lower[t] = indices[t].length;
      lengths[t] += lower[t];
      for (int s : indices[t]) {
        lengths[s % run] += s % run < t ? 1 : 0;
      }
    }
    int[] filled = lower.clone();
    for (int t = 0; t < run; t++) {
      indices[t] = Arrays.copyOf(indices[t], lengths[t]);
      values[t] = Arrays.copyOf(values[t], lengths[t]);
      for (int n = 0; n < lower[t]; n++) {
        int s = indices[t][n] % run;
        if (s < t) {
          indices[s][filled[s]] = indices[t][n] - s + t;
          values[s][filled[s]++] = values[t][n];
        }
      }
    }
    for (int image = 1; image * run < indices.length; image++) {
      int[] mirrored = new int[indices.length];
      for (int s = 0; s < mirrored.length; s++) {
        mirrored[s] = ((s / run) ^ image) * run + s % run;
      }
      for (int t = 0; t < run; t++) {
        int[] own = indices[t].clone();
        for (int n = 0; n < own.length; n++) {
          own[n] = mirrored[own[n]];
        }
        indices[image * run + t] = own;
        values[image * run + t] = values[t];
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
