package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products.Rows;

/** Takes complex matrices to other real bases. */
public final class Congruences {
  private Congruences() {}

  /** left · matrix · rightᵀ for each of some matrices, which are given row by row. */
  public static double[][] of(double[][] matrices, Rows left, Rows right) {
    if (matrices.length == 0) {
      return matrices;
    }
    Dense.Factor onLeft = new Dense.Factor(left.toArrays(), false, 1);
    Dense.Factor onRight = new Dense.Factor(right.toArrays(), false, 1);
    double[][] rows = new double[left.stride()][2 * right.stride()];
    double[][] half = new double[left.count()][2 * right.stride()];
    double[][] columns = new double[right.stride()][2 * left.count()];
    double[][] both = new double[right.count()][2 * left.count()];
    double[][] results = new double[matrices.length][2 * left.count() * right.count()];
    for (int n = 0; n < matrices.length; n++) {
      for (int i = 0; i < rows.length; i++) {
        System.arraycopy(matrices[n], i * rows[i].length, rows[i], 0, rows[i].length);
      }
      multiply(onLeft, rows, half);
      for (int i = 0; i < half.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          columns[j][2 * i] = half[i][2 * j];
          columns[j][2 * i + 1] = half[i][2 * j + 1];
        }
      }
      multiply(onRight, columns, both);
      for (int i = 0, at = 0; i < half.length; i++) {
        for (double[] column : both) {
          results[n][at++] = column[2 * i];
          results[n][at++] = column[2 * i + 1];
        }
      }
    }
    return results;
  }

  private static void multiply(Dense.Factor a, double[][] b, double[][] product) {
    for (double[] row : product) {
      Arrays.fill(row, 0);
    }
    Dense.addProduct(
        product,
        a,
        b,
        Dense.Span.of(product.length),
        Dense.Span.of(b.length),
        Dense.Span.of(b[0].length));
  }
}
