package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.DisjointSets;

/**
 * Solves one {@link BlockMatrix} of a shape after another for some of its unknowns, for one thread.
 * Each matrix is factored once for any sides, and for its transpose too.
 *
 * <p>A mirror that a stack and its wave share parts even profiles from odd ones. Such sets of
 * unknowns are found from the matrix itself and solved apart, each in an eighth of the time.
 */
public final class BlockSolver {
  /** Smaller blocks are solved in less time than finding their sets would take. */
  private static final int FEWEST_TO_PART = 40;

  /** An entry under this share of the largest in its row of a block is rounding. */
  private static final double ROUNDING = 1e-12;

  private final int[][] solved;
  private final boolean large;
  private List<int[][]> sets = List.of();
  private List<BandLu> factors = List.of();

  /** A solver for some unknowns of each row of blocks, given by rising index. */
  public BlockSolver(int[][] solved) {
    this.solved = solved;
    large = Arrays.stream(solved).anyMatch(own -> own.length >= FEWEST_TO_PART);
  }

  /** Factors a matrix, and leaves it as it is. */
  public void factor(BlockMatrix matrix) {
    if (large || factors.isEmpty()) {
      List<int[][]> found = large ? uncoupled(matrix) : Collections.singletonList(solved);
      if (!Arrays.deepEquals(found.toArray(), sets.toArray())) {
        sets = found;
        factors = found.stream().map(set -> new BandLu(matrix, set)).toList();
      }
    }
    for (BandLu own : factors) {
      own.factor(matrix);
    }
  }

  /**
   * Replaces the right-hand sides, one block for each row, by the solutions of the last matrix or
   * of its transpose. Unknowns that are not solved for get zero.
   */
  public void solve(ZMatrixRMaj[] sides, boolean transposed) {
    for (int row = 0; row < solved.length; row++) {
      int width = 2 * sides[row].numCols;
      for (int p = 0, next = 0;
          p < sides[row].numRows && solved[row].length < sides[row].numRows;
          p++) {
        if (next < solved[row].length && solved[row][next] == p) {
          next++;
        } else {
          Arrays.fill(sides[row].data, width * p, width * (p + 1), 0);
        }
      }
    }
    for (int set = 0; set < factors.size() && solved.length > 0; set++) {
      factors.get(set).solve(sides, transposed);
    }
  }

  /** The first entries of every block are read first, as they join all if there is no symmetry. */
  private List<int[][]> uncoupled(BlockMatrix matrix) {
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
                        column,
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
  private double measure(double[] block, int first, int column, double[] scales, double[] sizes) {
    double largest = 0;
    for (int q = 0; q < scales.length; q++) {
      int at = 2 * (first + solved[column][q]);
      sizes[q] = scales[q] * (Math.abs(block[at]) + Math.abs(block[at + 1]));
      largest = sizes[q] > largest ? sizes[q] : largest;
    }
    return largest;
  }
}
