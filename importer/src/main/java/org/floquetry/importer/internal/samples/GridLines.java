package org.floquetry.importer.internal.samples;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Coordinates along one axis, with those that differ only by rounding merged into one line. */
public final class GridLines {
  /** Differences below this share of an export's size are the rounding of single precision. */
  public static final double ROUNDING = 2e-6;

  private final double[] positions;
  private final double[] starts;

  public GridLines(double[] sorted, double tolerance) {
    int count = 1;
    for (int i = 1; i < sorted.length; i++) {
      count += sorted[i] - sorted[i - 1] > tolerance ? 1 : 0;
    }
    positions = new double[count];
    starts = new double[count];
    int line = 0;
    int start = 0;
    for (int i = 1; i <= sorted.length; i++) {
      if (i == sorted.length || sorted[i] - sorted[i - 1] > tolerance) {
        starts[line] = sorted[start];
        positions[line++] = sorted[(start + i) / 2];
        start = i;
      }
    }
  }

  /** Merges only what single precision or six printed digits cannot tell apart. */
  public static GridLines strict(double[] sorted) {
    return new GridLines(sorted, ROUNDING * (sorted[sorted.length - 1] - sorted[0]));
  }

  /**
   * Merges coordinates within a few percent of the usual step. That step is the median gap by
   * length, which the many tiny gaps of rounding do not sway.
   */
  public static GridLines lenient(double[] sorted) {
    double span = sorted[sorted.length - 1] - sorted[0];
    double[] gaps = gaps(sorted);
    Arrays.sort(gaps);
    int median = gaps.length - 1;
    for (double covered = gaps[median]; covered < span / 2 && median > 0; covered += gaps[median]) {
      median--;
    }
    return new GridLines(
        sorted, Math.max(ROUNDING * span, Math.min(0.03 * gaps[median], 5e-4 * span)));
  }

  public static double[] gaps(double[] ascending) {
    double[] gaps = new double[ascending.length - 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = ascending[i + 1] - ascending[i];
    }
    return gaps;
  }

  /** The index of the position nearest to a coordinate. */
  public static int nearest(double[] ascending, double coordinate) {
    int found = Arrays.binarySearch(ascending, coordinate);
    if (found >= 0) {
      return found;
    }
    int above = Math.min(-found - 1, ascending.length - 1);
    return above > 0 && coordinate - ascending[above - 1] <= ascending[above] - coordinate
        ? above - 1
        : above;
  }

  public double[] positions() {
    return positions;
  }

  public int size() {
    return positions.length;
  }

  /** The line of a coordinate that was among those merged. */
  public int indexOf(double coordinate) {
    int found = Arrays.binarySearch(starts, coordinate);
    return found >= 0 ? found : -found - 2;
  }

  public double smallestStep() {
    return Arrays.stream(gaps(positions)).min().orElse(0);
  }

  /**
   * These lines with those that no point lies on: one beyond each end, and those within a gap
   * between separate pieces of metal.
   */
  public double[] withEmptyLines() {
    double[] gaps = gaps(positions);
    double smallest = smallestStep();
    boolean multiples = true;
    int single = 0;
    for (double gap : gaps) {
      multiples &= Math.abs(gap / smallest - Math.rint(gap / smallest)) < 0.05;
      single += gap < 1.5 * smallest ? 1 : 0;
    }
    DoubleStream.Builder lines = DoubleStream.builder().add(positions[0] - gaps[0]);
    for (int i = 0; i < gaps.length; i++) {
      double before = i > 0 ? gaps[i - 1] : 0;
      double after = i + 1 < gaps.length ? gaps[i + 1] : 0;
      double beside = Math.max(before, after);
      // A graded mesh grows gradually, while a gap stands out from the steps on both its sides.
      boolean gap = beside > 0 && gaps[i] > (multiples ? 1.5 : 2.5) * beside;
      boolean even = multiples && 4 * single >= 3 * gaps.length;
      long steps = even ? Math.round(gaps[i] / smallest) : gap ? Math.round(gaps[i] / beside) : 1;
      for (long step = 0; step < steps; step++) {
        lines.add(positions[i] + gaps[i] * (double) step / (double) steps);
      }
    }
    double last = positions[positions.length - 1];
    return lines.add(last).add(last + gaps[gaps.length - 1]).build().toArray();
  }
}
