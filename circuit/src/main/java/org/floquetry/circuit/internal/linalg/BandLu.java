package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * The LU factors of some unknowns of a {@link BlockMatrix}, as one {@link Front} after another down
 * its band. It serves one matrix of a shape after another, for one thread.
 *
 * <p>Pivot blocks are never inverted. That would lose digits, as a line near resonance makes a
 * block large and nearly of rank one.
 */
final class BandLu {
  /** For each row of blocks, the indices of its unknowns. */
  private final int[][] unknowns;

  /** Where each row of blocks starts among all unknowns, and then their number. */
  private final int[] starts;

  private final List<Step> steps = new ArrayList<>();
  private final double[] work;

  /** A front, and the first and the last row of blocks in it. */
  private record Step(Front front, int first, int last) {}

  BandLu(BlockMatrix shape, int[][] unknowns) {
    this.unknowns = unknowns;
    starts = new int[unknowns.length + 1];
    for (int row = 0; row < unknowns.length; row++) {
      starts[row + 1] = starts[row] + unknowns[row].length;
    }
    for (int first = 0, end = 0; first < unknowns.length; first = end) {
      int last = shape.lastColumn(first);
      while (end < unknowns.length && shape.lastColumn(end) == last) {
        end++;
      }
      steps.add(
          new Step(
              new Front(starts[last + 1] - starts[first], starts[end] - starts[first]),
              first,
              last));
    }
    work = new double[Front.STRIDE * starts[unknowns.length]];
  }

  void factor(BlockMatrix matrix) {
    for (int s = 0; s < steps.size(); s++) {
      Step step = steps.get(s);
      int lastCarried = s == 0 ? -1 : steps.get(s - 1).last;
      if (s > 0) {
        Front before = steps.get(s - 1).front;
        for (int i = before.pivots; i < before.rows.length; i++) {
          System.arraycopy(
              before.rows[i],
              2 * before.pivots,
              step.front.rows[i - before.pivots],
              0,
              2 * (before.rows.length - before.pivots));
        }
      }
      for (int row = step.first; row <= step.last; row++) {
        for (int column = row > lastCarried ? step.first : lastCarried + 1;
            column <= step.last;
            column++) {
          load(matrix, row, column, step);
        }
      }
      step.front.factor();
    }
  }

  private void load(BlockMatrix matrix, int row, int column, Step step) {
    double[] block = matrix.block(row, column);
    int[] columns = unknowns[column];
    int left = 2 * (starts[column] - starts[step.first]);
    boolean leading = columns.length > 0 && columns[columns.length - 1] == columns.length - 1;
    for (int p = 0; p < unknowns[row].length; p++) {
      double[] target = step.front.rows[starts[row] - starts[step.first] + p];
      int from = 2 * unknowns[row][p] * matrix.size(column);
      if (leading) {
        System.arraycopy(block, from, target, left, 2 * columns.length);
        continue;
      }
      for (int q = 0; q < columns.length; q++) {
        target[left + 2 * q] = block[from + 2 * columns[q]];
        target[left + 2 * q + 1] = block[from + 2 * columns[q] + 1];
      }
    }
  }

  /** Replaces the sides of its unknowns by their solutions. */
  void solve(ZMatrixRMaj[] sides, boolean transposed) {
    for (int column = 0; column < sides[0].numCols; column += Front.CASES) {
      Arrays.fill(work, 0);
      copy(sides, column, true);
      for (Step step : steps) {
        step.front.forward(work, Front.STRIDE * starts[step.first], transposed);
      }
      for (int s = steps.size() - 1; s >= 0; s--) {
        steps.get(s).front.backward(work, Front.STRIDE * starts[steps.get(s).first], transposed);
      }
      copy(sides, column, false);
    }
  }

  private void copy(ZMatrixRMaj[] sides, int column, boolean toWork) {
    int length = 2 * Math.min(Front.CASES, sides[0].numCols - column);
    for (int row = 0, at = 0; row < unknowns.length; row++) {
      for (int p : unknowns[row]) {
        int place = 2 * (p * sides[row].numCols + column);
        if (toWork) {
          System.arraycopy(sides[row].data, place, work, at, length);
        } else {
          System.arraycopy(work, at, sides[row].data, place, length);
        }
        at += Front.STRIDE;
      }
    }
  }
}
