package org.floquetry.profile.internal.map;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The samples of a map that lie on its support. On the screen's plane the tangential field drops
 * from its edge singularity to noise within one step. A map without that drop has no mask.
 */
final class Mask {
  /** The median ratio across the edge that tells a true edge from a contour of a smooth field. */
  private static final double SHARP = 20;

  private static final double AGREEMENT = 0.8;

  private final Samples samples;
  private final int width;
  private final int height;
  private final boolean[] inside;
  private final double threshold;

  private Mask(Samples samples, double threshold) {
    this.samples = samples;
    this.threshold = threshold;
    width = samples.x.length;
    height = samples.y.length;
    inside = new boolean[samples.magnitude.length];
    for (int point = 0; point < inside.length; point++) {
      inside[point] = samples.magnitude[point] > threshold;
    }
  }

  /** The mask, if some threshold separates metal from air. */
  static Optional<Mask> of(Samples samples) {
    double[] sorted = samples.magnitude.clone();
    Arrays.sort(sorted);
    double best = samples.map.coversOnlySupport() ? 0 : -1;
    int fewest = Integer.MAX_VALUE;
    for (int step = 0; step <= 18 && !samples.map.coversOnlySupport(); step++) {
      double threshold = Math.pow(10, step / 4.0 - 6);
      int doubtful = rank(sorted, 3 * threshold) - rank(sorted, threshold / 3);
      if (doubtful < fewest && new Mask(samples, threshold).separates()) {
        fewest = doubtful;
        best = threshold;
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(new Mask(samples, best).mended());
  }

  private static int rank(double[] sorted, double value) {
    return Math.abs(Arrays.binarySearch(sorted, value) + 1);
  }

  boolean at(int i, int j) {
    return i >= 0 && j >= 0 && i < width && j < height && inside[j * width + i];
  }

  /** Looks away from the border, where solvers write zeros of their own. */
  private boolean separates() {
    DoubleStream.Builder ratios = DoubleStream.builder();
    int outside = 0;
    for (int j = 1; j < height - 1; j++) {
      for (int point = j * width + 1; point < (j + 1) * width - 1; point++) {
        if (!inside[point]) {
          outside++;
          for (int step : new int[] {-1, 1, -width, width}) {
            if (inside[point + step]) {
              ratios.add(samples.magnitude[point] / samples.magnitude[point + step]);
            }
          }
        }
      }
    }
    double[] sorted = ratios.build().sorted().toArray();
    return outside > 0.005 * inside.length
        && sorted.length > 0
        && sorted[3 * sorted.length / 4] < 1 / SHARP;
  }

  /** Fills in samples that fell on a null of the field, and drops lone specks of noise. */
  private Mask mended() {
    boolean[] next = inside.clone();
    for (int point = 0; point < next.length; point++) {
      int i = point % width;
      int j = point / width;
      int neighbours = count(at(i - 1, j), at(i + 1, j), at(i, j - 1), at(i, j + 1));
      next[point] =
          inside[point]
              ? neighbours > 0
              : neighbours == 4 || isNull(i, j, 1, 0) || isNull(i, j, 0, 1);
    }
    System.arraycopy(next, 0, inside, 0, next.length);
    return this;
  }

  private static int count(boolean a, boolean b, boolean c, boolean d) {
    return (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0) + (d ? 1 : 0);
  }

  /** Whether the field passes through zero here, where at a thin strip of metal it would peak. */
  private boolean isNull(int i, int j, int di, int dj) {
    if (!IntStream.of(-2, -1, 1, 2).allMatch(n -> at(i + n * di, j + n * dj))) {
      return false;
    }
    int point = j * width + i;
    int step = dj * width + di;
    double sum = 0;
    double difference = 0;
    for (double[] current : samples.currents) {
      for (int axis = 0; axis < 2; axis++) {
        sum += Math.abs(current[2 * (point + step) + axis] + current[2 * (point - step) + axis]);
        difference +=
            Math.abs(current[2 * (point + step) + axis] - current[2 * (point - step) + axis]);
      }
    }
    double[] size = samples.magnitude;
    return sum < 0.3 * difference
        && size[point - 2 * step] + size[point + 2 * step]
            > 1.45 * (size[point - step] + size[point + step]);
  }

  /**
   * Whether the outermost samples lie on the edge itself, as in a solver's dump at its own nodes.
   * There the current across a straight edge is zero, though one step further in it is not.
   */
  boolean edgeOnSamples() {
    int votes = 0;
    int onEdge = 0;
    for (int point = 0; point < inside.length; point++) {
      for (int side = 0; inside[point] && side < 4; side++) {
        int di = side < 2 ? 2 * side - 1 : 0;
        int dj = side < 2 ? 0 : 2 * side - 5;
        if (isStraightEdge(point % width, point / width, di, dj)) {
          double inner = across(point - dj * width - di, side / 2);
          if (inner > Math.max(10 * threshold, 1e-3)) {
            votes++;
            onEdge += across(point, side / 2) < 0.03 * inner ? 1 : 0;
          }
        }
      }
    }
    return votes >= 4 && onEdge > AGREEMENT * votes;
  }

  private boolean isStraightEdge(int i, int j, int di, int dj) {
    boolean inMap = i + di >= 0 && j + dj >= 0 && i + di < width && j + dj < height;
    return inMap
        && at(i - di, j - dj)
        && IntStream.of(-1, 0, 1)
            .allMatch(n -> at(i + n * dj, j + n * di) && !at(i + di + n * dj, j + dj + n * di));
  }

  /**
   * Whether the square between four samples is inside, when the edge runs through samples. A sample
   * at a convex corner is zero, as both its components run along an edge. Such a square still has a
   * side that current crosses, and a square of metal in a concave corner has none.
   */
  boolean holdsSquare(int i, int j) {
    return count(at(i, j), at(i + 1, j), at(i, j + 1), at(i + 1, j + 1)) == 4
        || (crosses(i, j, 1) && crosses(i + 1, j, 1))
        || (crosses(i, j + 1, 1) && crosses(i + 1, j + 1, 1))
        || (crosses(i, j, 0) && crosses(i, j + 1, 0))
        || (crosses(i + 1, j, 0) && crosses(i + 1, j + 1, 0));
  }

  private boolean crosses(int i, int j, int axis) {
    if (!at(i, j)) {
      return false;
    }
    double current = across(j * width + i, axis);
    return isInterior(i, j) || current > 0.1 * across(j * width + i, 1 - axis);
  }

  /** Whether a sample and its four neighbours are inside. */
  boolean isInterior(int i, int j) {
    return at(i, j) && count(at(i - 1, j), at(i + 1, j), at(i, j - 1), at(i, j + 1)) == 4;
  }

  private double across(int point, int axis) {
    return samples.currents.stream()
        .mapToDouble(current -> Math.abs(current[2 * point + axis]))
        .sum();
  }
}
