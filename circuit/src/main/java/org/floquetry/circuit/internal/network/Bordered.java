package org.floquetry.circuit.internal.network;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.parts.ViaBlocks;

/**
 * Solves a banded matrix with the border of its vias, by the Schur complement. Right-hand sides
 * have a block for each row of the network, and a last one for the vias if there are any.
 */
final class Bordered {
  private Bordered() {}

  /**
   * Replaces the sides by the solutions, and destroys the matrix.
   *
   * @param solved for each row, the profiles that are solved for. The others get zero.
   */
  static void solve(
      BlockMatrix matrix, Optional<ViaBlocks> border, int[][] solved, ZMatrixRMaj[] sides) {
    if (solved.length == 0) {
      return;
    }
    int cases = sides[0].numCols;
    int vias = border.map(own -> own.corner().length).orElse(0);
    int width = 2 * (cases + vias);
    ZMatrixRMaj[] some = new ZMatrixRMaj[solved.length];
    for (int row = 0; row < some.length; row++) {
      some[row] = new ZMatrixRMaj(solved[row].length, cases + vias);
      for (int p = 0; p < solved[row].length; p++) {
        System.arraycopy(
            sides[row].data, 2 * cases * solved[row][p], some[row].data, width * p, 2 * cases);
        for (int v = 0; v < vias; v++) {
          System.arraycopy(
              border.orElseThrow().columns()[row][v],
              2 * solved[row][p],
              some[row].data,
              width * p + 2 * (cases + v),
              2);
        }
      }
    }
    matrix.selected(solved).solve(some);
    border.ifPresent(own -> solveVias(own, solved, some, sides[solved.length]));
    for (int row = 0; row < some.length; row++) {
      Arrays.fill(sides[row].data, 0);
      for (int p = 0; p < solved[row].length; p++) {
        double[] own = Arrays.copyOfRange(some[row].data, width * p, width * p + 2 * cases);
        for (int v = 0; v < vias; v++) {
          Complexes.addScaled(
              own, entry(some[row], p, cases + v).times(-1), row(sides[solved.length], v));
        }
        System.arraycopy(own, 0, sides[row].data, 2 * cases * solved[row][p], own.length);
      }
    }
  }

  private static void solveVias(
      ViaBlocks border, int[][] solved, ZMatrixRMaj[] some, ZMatrixRMaj sides) {
    int vias = sides.numRows;
    int width = 2 * sides.numCols;
    BlockMatrix complement = new BlockMatrix(new int[] {vias}, new int[] {0});
    for (int v = 0; v < vias; v++) {
      double[] equation = Dense.joined(row(sides, v), border.corner()[v]);
      for (int row = 0; row < some.length; row++) {
        double[] tested = border.rows()[row][v];
        for (int p = 0; p < solved[row].length; p++) {
          Phasor factor = new Phasor(-tested[2 * solved[row][p]], -tested[2 * solved[row][p] + 1]);
          Complexes.addScaled(equation, factor, row(some[row], p));
        }
      }
      System.arraycopy(equation, 0, sides.data, v * width, width);
      System.arraycopy(equation, width, complement.block(0, 0), 2 * v * vias, 2 * vias);
    }
    complement.solve(new ZMatrixRMaj[] {sides});
  }

  static Phasor entry(ZMatrixRMaj matrix, int row, int column) {
    return new Phasor(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  static double[] row(ZMatrixRMaj matrix, int row) {
    return Arrays.copyOfRange(
        matrix.data, 2 * row * matrix.numCols, 2 * (row + 1) * matrix.numCols);
  }
}
