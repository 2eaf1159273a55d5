package org.floquetry.circuit.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers recover the currents from which the voltages were made. */
class LinearSolversTest {
  private final Random random = new Random(1);

  private ZMatrixRMaj random(int rows, int columns) {
    return RandomMatrices_ZDRM.rectangle(rows, columns, -1, 1, random);
  }

  private static ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
    ZMatrixRMaj product = new ZMatrixRMaj(a.numRows, b.numCols);
    CommonOps_ZDRM.mult(a, b, product);
    return product;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 11, 33, 150, 290})
  void networkWithNoSelfImpedanceIsSolvedByPivoting(int size) {
    ZMatrixRMaj matrix = random(size, size);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, 0, 0);
    }
    ZMatrixRMaj currents = random(size, 3);
    ZMatrixRMaj voltages = product(matrix, currents);
    BlockMatrix whole = new BlockMatrix(new int[] {size}, new int[] {0});
    System.arraycopy(matrix.data, 0, whole.block(0, 0), 0, matrix.getDataLength());
    solve(whole, new ZMatrixRMaj[] {voltages}, false);
    Assertions.assertArrayEquals(currents.data, voltages.data, 1e-10);
  }

  /** The band holds blocks of unequal sizes, and one that is empty. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void screensCoupledToTheirNeighboursAreSolvedAsOneMatrix(boolean reciprocal) {
    int[] sizes = {3, 70, 1, 0, 5, 40};
    BlockMatrix matrix = new BlockMatrix(sizes, new int[] {1, 4, 4, 4, 5, 5});
    ZMatrixRMaj[] currents =
        Arrays.stream(sizes).mapToObj(n -> random(n, 2)).toArray(ZMatrixRMaj[]::new);
    ZMatrixRMaj[] voltages =
        Arrays.stream(sizes).mapToObj(n -> new ZMatrixRMaj(n, 2)).toArray(ZMatrixRMaj[]::new);
    for (int i = 0; i < sizes.length; i++) {
      for (int j = i; j < sizes.length && matrix.has(i, j); j++) {
        ZMatrixRMaj upper = random(sizes[i], sizes[j]);
        System.arraycopy(upper.data, 0, matrix.block(i, j), 0, upper.getDataLength());
        addProduct(upper, currents[j], voltages[i]);
        if (j > i) {
          ZMatrixRMaj lower =
              reciprocal ? CommonOps_ZDRM.transpose(upper, null) : random(sizes[j], sizes[i]);
          addProduct(lower, currents[i], voltages[j]);
          if (!reciprocal) {
            System.arraycopy(lower.data, 0, matrix.block(j, i), 0, lower.getDataLength());
          }
        }
      }
    }
    if (reciprocal) {
      matrix.mirror();
    }
    solve(matrix, voltages, false);
    for (int i = 0; i < sizes.length; i++) {
      Assertions.assertArrayEquals(currents[i].data, voltages[i].data, 1e-9);
    }
  }

  private static void addProduct(ZMatrixRMaj a, ZMatrixRMaj b, ZMatrixRMaj sum) {
    if (a.getDataLength() > 0) {
      CommonOps_ZDRM.add(sum, product(a, b), sum);
    }
  }

  private static void solve(BlockMatrix matrix, ZMatrixRMaj[] sides, boolean transposed) {
    BlockSolver solver = new BlockSolver(all(sides));
    solver.factor(matrix);
    solver.solve(sides, transposed);
  }

  private static int[][] all(ZMatrixRMaj[] sides) {
    return Arrays.stream(sides)
        .map(side -> IntStream.range(0, side.numRows).toArray())
        .toArray(int[][]::new);
  }

  /** Unknowns couple only if their indices are equal modulo some number. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void transposedSystemIsSolvedByTheSameFactorsSetBySet(int sets) {
    int[] sizes = {65, 13, 20, 7};
    BlockMatrix matrix = new BlockMatrix(sizes, new int[] {1, 2, 3, 3});
    ZMatrixRMaj[] currents =
        Arrays.stream(sizes).mapToObj(n -> random(n, 6)).toArray(ZMatrixRMaj[]::new);
    ZMatrixRMaj[] voltages =
        Arrays.stream(sizes).mapToObj(n -> new ZMatrixRMaj(n, 6)).toArray(ZMatrixRMaj[]::new);
    for (int i = 0; i < sizes.length; i++) {
      for (int j = Math.max(0, i - 1); j < Math.min(sizes.length, i + 2); j++) {
        ZMatrixRMaj block = random(sizes[i], sizes[j]);
        for (int at = 0; at < block.getDataLength(); at++) {
          block.data[at] *= (at / 2 / sizes[j] - at / 2 % sizes[j]) % sets == 0 ? 1 : 0;
        }
        System.arraycopy(block.data, 0, matrix.block(i, j), 0, block.getDataLength());
        addProduct(CommonOps_ZDRM.transpose(block, null), currents[i], voltages[j]);
      }
    }
    assertEquals(sets, Uncoupled.sets(matrix, all(voltages)).size());
    solve(matrix, voltages, true);
    for (int i = 0; i < sizes.length; i++) {
      Assertions.assertArrayEquals(currents[i].data, voltages[i].data, 1e-9);
    }
  }

  /** A screen deep in a stop band is coupled very weakly, but that coupling is all of its field. */
  @Test
  void weakCouplingBetweenScreensIsNoSymmetry() {
    BlockMatrix matrix = new BlockMatrix(new int[] {2, 2}, new int[] {1, 1});
    for (int at = 0; at < 4; at++) {
      Arrays.fill(matrix.block(at / 2, at % 2), at / 2 == at % 2 ? 1 : 1e-40);
    }
    assertEquals(1, Uncoupled.sets(matrix, new int[][] {{0, 1}, {0, 1}}).size());
  }
}
