package org.floquetry.circuit.internal.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.BlockSolver;
import org.floquetry.circuit.internal.parts.ViaBlocks;

/**
 * Solves a banded matrix with the border of its vias, by the Schur complement. Right-hand sides
 * have a block for each row of the network, and a last one for the vias if there are any.
 */
final class Bordered {
  private Bordered() {}

  /**
   * Replaces the sides by the solutions of the matrix that a solver has factored, or of its
   * transpose.
   */
  static void solve(
      BlockSolver solver, Optional<ViaBlocks> border, ZMatrixRMaj[] sides, boolean transposed) {
    solver.solve(sides, transposed);
    if (border.isEmpty()) {
      return;
    }
    ViaBlocks blocks = transposed ? border.get().transposed() : border.get();
    int vias = blocks.corner().length;
    // What the profiles do for a unit current in each via.
    ZMatrixRMaj[] responses = new ZMatrixRMaj[sides.length - 1];
    for (int row = 0; row < responses.length; row++) {
      responses[row] = new ZMatrixRMaj(sides[row].numRows, vias);
      for (int at = 0; at < sides[row].numRows * vias; at++) {
        System.arraycopy(
            blocks.columns()[row][at % vias], 2 * (at / vias), responses[row].data, 2 * at, 2);
      }
    }
    solver.solve(responses, transposed);
    ZMatrixRMaj currents = sides[responses.length];
    BlockMatrix complement = new BlockMatrix(new int[] {vias}, new int[] {0});
    ZMatrixRMaj corner = new ZMatrixRMaj(blocks.corner());
    for (int row = 0; row < responses.length; row++) {
      ZMatrixRMaj tests = new ZMatrixRMaj(blocks.rows()[row]);
      CommonOps_ZDRM.multAdd(-1, 0, tests, responses[row], corner);
      CommonOps_ZDRM.multAdd(-1, 0, tests, sides[row], currents);
    }
    System.arraycopy(corner.data, 0, complement.block(0, 0), 0, corner.data.length);
    BlockSolver ofVias = new BlockSolver(new int[][] {IntStream.range(0, vias).toArray()});
    ofVias.factor(complement);
    ofVias.solve(new ZMatrixRMaj[] {currents}, false);
    for (int row = 0; row < responses.length; row++) {
      CommonOps_ZDRM.multAdd(-1, 0, responses[row], currents, sides[row]);
    }
  }

  static Phasor entry(ZMatrixRMaj matrix, int row, int column) {
    return new Phasor(matrix.getReal(row, column), matrix.getImag(row, column));
  }

  static double[] row(ZMatrixRMaj matrix, int row) {
    return Arrays.copyOfRange(
        matrix.data, 2 * row * matrix.numCols, 2 * (row + 1) * matrix.numCols);
  }
}
