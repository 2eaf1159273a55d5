package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.junit.jupiter.api.Assertions;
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
  @ValueSource(ints = {2, 31, 33, 150})
  void networkWithNoSelfImpedanceIsSolvedByPivoting(int size) {
    ZMatrixRMaj matrix = random(size, size);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, 0, 0);
    }
    ZMatrixRMaj currents = random(size, 3);
    ZMatrixRMaj voltages = product(matrix, currents);
    new ComplexLu(matrix).divide(voltages);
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
    matrix.solve(voltages);
    for (int i = 0; i < sizes.length; i++) {
      Assertions.assertArrayEquals(currents[i].data, voltages[i].data, 1e-9);
    }
  }

  private static void addProduct(ZMatrixRMaj a, ZMatrixRMaj b, ZMatrixRMaj sum) {
    if (a.getDataLength() > 0) {
      CommonOps_ZDRM.add(sum, product(a, b), sum);
    }
  }
}
