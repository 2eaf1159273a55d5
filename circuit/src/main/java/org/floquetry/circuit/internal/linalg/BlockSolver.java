package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;

/**
 * Solves one {@link BlockMatrix} of a shape after another for some of its unknowns, for one thread.
 * Each matrix is factored once for any sides, and for its transpose too.
 *
 * <p>{@link Uncoupled} sets of unknowns are solved apart. Each half takes an eighth of the time.
 */
public final class BlockSolver {
  /** Smaller blocks are solved in less time than finding their sets would take. */
  private static final int FEWEST_TO_PART = 60;

  private final int[][] solved;

  /** Whether each matrix is searched for its sets. */
  private final boolean searched;

  private List<int[][]> sets;
  private List<BandLu> factors = List.of();

  /** A solver for some unknowns of each row of blocks, given by rising index. */
  public BlockSolver(int[][] solved) {
    this.solved = solved;
    searched = Arrays.stream(solved).anyMatch(own -> own.length >= FEWEST_TO_PART);
    sets = Collections.singletonList(solved);
  }

  /** The same for matrices that are all known to keep some sets of those unknowns apart. */
  public BlockSolver(int[][] solved, List<int[][]> sets) {
    this.solved = solved;
    this.sets = sets;
    searched = false;
  }

  /** Factors a matrix, and leaves it as it is. */
  public void factor(BlockMatrix matrix) {
    List<int[][]> found = searched ? Uncoupled.sets(matrix, solved) : sets;
    if (factors.isEmpty() || (searched && !Arrays.deepEquals(found.toArray(), sets.toArray()))) {
      sets = found;
      factors = found.stream().map(set -> new BandLu(matrix, set)).toList();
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
}
