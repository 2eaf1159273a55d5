package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.DisjointSets;

/**
 * Finds the sets of unknowns that a matrix does not couple. A mirror that a stack and its wave
 * share parts even profiles from odd ones, and the matrix itself shows that.
 */
public final class Uncoupled {
  /**
   * An entry under this share of the largest in its row of a block is rounding. The spectra of a
   * mesh keep its mirrors to about 1e-11.
   */
  private static final double ROUNDING = 1e-9;

  private Uncoupled() {}

  /**
   * The sets among some unknowns of each row of blocks, in the same form. The first entries of
   * every block are read first, as they join all if there is no symmetry.
   */
  public static List<int[][]> sets(BlockMatrix matrix, int[][] solved) {
    int[] starts = new int[solved.length + 1];
    double[][] scales = new double[solved.length][];
    for (int row = 0; row < solved.length; row++) {
      starts[row + 1] = starts[row] + solved[row].length;
      double[] block = matrix.block(row, row);
      scales[row] = new double[solved[row].length];
      for (int p = 0; p < solved[row].length; p++) {
        int at = 2 * solved[row][p] * (matrix.size(row) + 1);
        scales[row][p] =
            1 / Math.sqrt(Math.abs(block[at]) + Math.abs(block[at + 1]) + Double.MIN_NORMAL);
      }
    }
    DisjointSets joined = new DisjointSets(starts[solved.length]);
    double[] sizes = new double[Arrays.stream(solved).mapToInt(own -> own.length).max().orElse(0)];
    for (int p = 0; p < sizes.length && joined.count() > 1; p++) {
      for (int row = 0; row < solved.length; row++) {
        for (int column = 0; column < solved.length && p < solved[row].length; column++) {
          if (matrix.has(row, column)) {
            double limit =
                ROUNDING
                    * measure(
                        matrix.block(row, column),
                        solved[row][p] * matrix.size(column),
                        solved[column],
                        scales[column],
                        sizes);
            joined.joinAbove(starts[row] + p, starts[column], sizes, solved[column].length, limit);
          }
        }
      }
    }
    List<int[][]> found = new ArrayList<>();
    for (int[] members : joined.sets()) {
      int[][] set = new int[solved.length][];
      Arrays.setAll(
          set,
          row ->
              Arrays.stream(members)
                  .filter(m -> m >= starts[row] && m < starts[row + 1])
                  .map(m -> solved[row][m - starts[row]])
                  .toArray());
      found.add(set);
    }
    return found;
  }

  /** Writes the scaled sizes of the entries in one row of a block, and returns the largest. */
  private static double measure(
      double[] block, int first, int[] columns, double[] scales, double[] sizes) {
    double largest = 0;
    for (int q = 0; q < scales.length; q++) {
      int at = 2 * (first + columns[q]);
      sizes[q] = scales[q] * (Math.abs(block[at]) + Math.abs(block[at + 1]));
      largest = sizes[q] > largest ? sizes[q] : largest;
    }
    return largest;
  }
}
