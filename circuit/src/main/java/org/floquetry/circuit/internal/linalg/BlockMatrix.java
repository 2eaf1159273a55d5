package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** A complex matrix of dense blocks in a band about the diagonal. */
public final class BlockMatrix {
  private final int[] sizes;
  private final int[] lastColumns;

  /** Block (i, i + d) and block (i + d, i), by i and d. */
  private final ZMatrixRMaj[][] upper;

  private final ZMatrixRMaj[][] lower;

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

  /** The number of its rows of blocks. */
  public int rows() {
    return sizes.length;
  }

  /** The number of unknowns in a row of blocks. */
  public int size(int row) {
    return sizes[row];
  }

  int lastColumn(int row) {
    return lastColumns[row];
  }
}
