package org.floquetry.base.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Cholesky;
import org.floquetry.base.internal.numeric.Dense;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The vectorised products against their definitions, at sizes that leave every kind of remainder.
 */
class DenseTest {
  private final Random random = new Random(5);

  private double[][] random(int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(
        matrix,
        i ->
            random
                .doubles(columns, -1, 1)
                .map(value -> Math.abs(value) < 0.4 ? 0 : value)
                .toArray());
    return matrix;
  }

  private static double[][] plainProduct(double[][] a, double[][] b) {
    double[][] c = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < b.length; k++) {
        for (int j = 0; j < b[0].length; j++) {
          c[i][j] += a[i][k] * b[k][j];
        }
      }
    }
    return c;
  }

  private static void assertNear(double[][] expected, double[][] found) {
    assertEquals(expected.length, found.length);
    IntStream.range(0, found.length).forEach(i -> assertArrayEquals(expected[i], found[i], 1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 4, 3", "5, 26, 70", "40, 53, 600"})
  void productsAreTheSumsThatDefineThem(int rows, int inner, int columns) {
    double[][] a = random(rows, inner);
    double[][] b = random(inner, columns);
    assertNear(plainProduct(a, b), Dense.product(a, b));
    assertNear(plainProduct(a, b), Dense.transposedProduct(Dense.transposed(a, inner), b));
    assertNear(plainProduct(Dense.transposed(b, columns), b), Dense.gram(b));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "13, 3", "61, 40", "610, 17"})
  void choleskyFactorsMultiplyAndSolveAsTheirMatrixDoes(int size, int vectors) {
    double[][] matrix = new double[size][];
    Arrays.setAll(
        matrix,
        i -> IntStream.range(0, size).mapToDouble(j -> 1.0 / (1 + Math.abs(i - j))).toArray());
    Supplier<double[][]> half =
        () ->
            IntStream.range(0, size)
                .mapToObj(i -> Arrays.copyOf(matrix[i], i + 1))
                .toArray(double[][]::new);
    Cholesky factors = Cholesky.of(half.get(), half);
    double[][] sources = random(size, vectors);
    double[][] potentials = plainProduct(matrix, sources);
    assertNear(potentials, factors.times(sources));
    assertNear(factors.multiply(sources), factors.whiten(potentials));
    assertNear(sources, factors.unwhiten(factors.whiten(potentials)));
  }
}
