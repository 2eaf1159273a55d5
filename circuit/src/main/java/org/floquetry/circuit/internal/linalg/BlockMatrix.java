package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A complex matrix of dense blocks in a band about the diagonal, solved by block elimination. Pivot
 * blocks are applied through their LU factors. An explicit inverse would lose digits, as a line
 * near resonance makes a block large and nearly of rank one.
 */
public final class BlockMatrix {
  private final int[] sizes;
  private final int[] lastColumns;

  /** Block (i, i + d) and block (i + d, i), by i and d. */
  private final ZMatrixRMaj[][] upper;

  private final ZMatrixRMaj[][] lower;
  private final Elimination elimination = new Elimination();

  /** A zero matrix. The last column of each row must not fall from one row to the next. */
  public BlockMatrix(int[] sizes, int[] lastColumns) {
    this.sizes = sizes;
    this.lastColumns = lastColumns;
    upper = new ZMatrixRMaj[sizes.length][];
    lower = new ZMatrixRMaj[sizes.length][];
    for (int i = 0; i < sizes.length; i++) {
      upper[i] = new ZMatrixRMaj[lastColumns[i] - i + 1];
      lower[i] = new ZMatrixRMaj[upper[i].length];
      for (int d = 0; d < upper[i].length; d++) {
        upper[i][d] = new ZMatrixRMaj(sizes[i], sizes[i + d]);
        lower[i][d] = d == 0 ? upper[i][0] : new ZMatrixRMaj(sizes[i + d], sizes[i]);
      }
    }
  }

  /** Whether a block lies within the matrix and its band. */
  public boolean has(int row, int column) {
    return Math.max(row, column) <= lastColumns[Math.min(row, column)];
  }

  /** The live entries of a block, row by row. */
  public double[] block(int row, int column) {
    return matrix(row, column).data;
  }

  private ZMatrixRMaj matrix(int row, int column) {
    return row <= column ? upper[row][column - row] : lower[column][row - column];
  }

  public void clear() {
    for (int i = 0; i < sizes.length; i++) {
      for (int d = 0; d < upper[i].length; d++) {
        Arrays.fill(upper[i][d].data, 0);
        Arrays.fill(lower[i][d].data, 0);
      }
    }
  }

  /** Sets the blocks below the diagonal to make the matrix symmetric. */
  public void mirror() {
    for (int i = 0; i < sizes.length; i++) {
      for (int d = 1; d < upper[i].length; d++) {
        CommonOps_ZDRM.transpose(upper[i][d], lower[i][d]);
      }
    }
  }

  /** A copy with some of the unknowns of each row. */
  public BlockMatrix selected(int[][] indices) {
    BlockMatrix result =
        new BlockMatrix(Arrays.stream(indices).mapToInt(own -> own.length).toArray(), lastColumns);
    for (int i = 0; i < sizes.length; i++) {
      for (int j = i; j <= lastColumns[i]; j++) {
        select(matrix(i, j), indices[i], indices[j], result.block(i, j));
        if (j > i) {
          select(matrix(j, i), indices[j], indices[i], result.block(j, i));
        }
      }
    }
    return result;
  }

  private static void select(ZMatrixRMaj block, int[] rows, int[] columns, double[] out) {
    int at = 0;
    for (int row : rows) {
      for (int column : columns) {
        out[at++] = block.data[2 * (row * block.numCols + column)];
        out[at++] = block.data[2 * (row * block.numCols + column) + 1];
      }
    }
  }

  /** A transposed copy. */
  public BlockMatrix transposed() {
    BlockMatrix result = new BlockMatrix(sizes, lastColumns);
    for (int i = 0; i < sizes.length; i++) {
      for (int d = 0; d < upper[i].length; d++) {
        CommonOps_ZDRM.transpose(upper[i][d], result.lower[i][d]);
        CommonOps_ZDRM.transpose(lower[i][d], result.upper[i][d]);
      }
    }
    return result;
  }

  /**
   * Replaces the right-hand sides, one block for each row, by the solutions. Destroys the matrix.
   */
  public void solve(ZMatrixRMaj[] sides) {
    for (int i = 0; i < sizes.length; i++) {
      elimination.factor(upper[i][0]);
      elimination.divide(sides[i]);
      for (int j = i + 1; j <= lastColumns[i]; j++) {
        elimination.divide(matrix(i, j));
      }
      for (int k = i + 1; k <= lastColumns[i]; k++) {
        Elimination.subtractProduct(matrix(k, i), sides[i], sides[k]);
        for (int j = i + 1; j <= lastColumns[i]; j++) {
          Elimination.subtractProduct(matrix(k, i), matrix(i, j), matrix(k, j));
        }
      }
    }
    for (int i = sizes.length - 2; i >= 0; i--) {
      for (int j = i + 1; j <= lastColumns[i]; j++) {
        Elimination.subtractProduct(matrix(i, j), sides[j], sides[i]);
      }
    }
  }
}
