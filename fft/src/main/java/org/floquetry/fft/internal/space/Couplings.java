package org.floquetry.fft.internal.space;

import java.util.Arrays;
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

  private static final int ROWS_PER_TASK = 32;

  /** By kernel and by triangle of the first mesh, the triangles of the second that it reaches. */
  private final int[][][] columns;

  /** The same by matrix. */
  private final double[][][][] means;

  private final int width;

  /** The couplings within one mesh. Each pair of its triangles is integrated once. */
  static Couplings within(Symmetries.Folded mesh, double range, int kernels) {
    return new Couplings(mesh, mesh, true, 1, range, kernels);
  }

  /** The couplings between two meshes that are given in the same frame. */
  static Couplings between(
      Symmetries.Folded first,
      Symmetries.Folded second,
      boolean withDivergence,
      double range,
      int kernels) {
    return withDivergence
        ? new Couplings(first.unfolded(), second, false, 3, range, kernels)
        : new Couplings(first, second, false, 1, range, kernels);
  }

  private static Facet[] facets(Symmetries.Folded mesh) {
    return mesh.triangles().stream().map(Facet::new).toArray(Facet[]::new);
  }

  /** Of the pairs that a symmetry maps onto each other, only one is integrated. */
  private Couplings(
      Symmetries.Folded one,
      Symmetries.Folded other,
      boolean same,
      int matrices,
      double range,
      int kernels) {
    Facet[] first = facets(one);
    Facet[] second = same ? first : facets(other);
    Symmetries symmetries = new Symmetries(one, other);
    width = second.length;
    columns = new int[kernels][first.length][];
    means = new double[matrices][kernels][first.length][];
    int run = symmetries.secondRun;
    int[] rows =
        IntStream.range(0, first.length)
            .filter(t -> symmetries.isLowest(t / symmetries.firstRun))
            .toArray();
    Parallel.forEach(
        (rows.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int[] reached = new int[width];
          double[][] values = new double[matrices][width];
          for (int t :
              Arrays.copyOfRange(
                  rows, task * ROWS_PER_TASK, Math.min(rows.length, (task + 1) * ROWS_PER_TASK))) {
            int count = 0;
            for (int start = 0; start < width; start += run) {
              for (int s = start, end = start + (same ? t % run + 1 : run); s < end; s++) {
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
    Parallel.forEach(
        kernels,
        kernel -> {
          if (same) {
            addUpperHalf(kernel, rows, symmetries);
          }
          addImages(kernel, symmetries);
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

  /**
   * Completes some rows by reciprocity. Each has the triangles up to its own place in every run.
   */
  private void addUpperHalf(int kernel, int[] rows, Symmetries symmetries) {
    int[][] indices = columns[kernel];
    double[][] values = means[UNIFORM][kernel];
    int run = symmetries.firstRun;
    int[] places = new int[width];
    int[] lowest = new int[width];
    int[][] exchanges = new int[width][];
    for (int s = 0; s < width; s++) {
      places[s] = s % run;
      exchanges[s] = places[s] == 0 ? symmetries.lowering(s / run).first() : exchanges[s - 1];
      lowest[s] = exchanges[s][s / run] * run + places[s];
    }
    int[] lower = new int[width];
    int[] lengths = new int[width];
    for (int t : rows) {
      lower[t] = indices[t].length;
      lengths[t] += lower[t];
      for (int s : indices[t]) {
        lengths[lowest[s]] += places[s] < places[t] ? 1 : 0;
      }
    }
    for (int t : rows) {
      indices[t] = Arrays.copyOf(indices[t], lengths[t]);
      values[t] = Arrays.copyOf(values[t], lengths[t]);
    }
    int[] filled = lower.clone();
    for (int t : rows) {
      for (int n = 0, own = t / run; n < lower[t]; n++) {
        int s = indices[t][n];
        if (places[s] < places[t]) {
          indices[lowest[s]][filled[lowest[s]]] = exchanges[s][own] * run + places[t];
          values[lowest[s]][filled[lowest[s]]++] = values[t][n];
        }
      }
    }
  }

  /** Fills the other rows as images, which share their means. */
  private void addImages(int kernel, Symmetries symmetries) {
    int run = symmetries.firstRun;
    for (int image = 0; image * run < columns[kernel].length; image++) {
      if (symmetries.isLowest(image)) {
        continue;
      }
      Symmetries.Exchange exchange = symmetries.lowering(image);
      int[] back = new int[width];
      for (int s = 0; s < width; s++) {
        back[
                exchange.second()[s / symmetries.secondRun] * symmetries.secondRun
                    + s % symmetries.secondRun] =
            s;
      }
      for (int t = image * run, from = exchange.first()[image] * run;
          t < (image + 1) * run;
          t++, from++) {
        int[] own = columns[kernel][from].clone();
        for (int n = 0; n < own.length; n++) {
          own[n] = back[own[n]];
        }
        columns[kernel][t] = own;
        means[UNIFORM][kernel][t] = means[UNIFORM][kernel][from];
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
