package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;

/**
 * A complex matrix that grows by columns, and multiplies vectors by the loops of {@link Dense}.
 * Beside each column b stands j b, so that (x + j y) b is the real sum x b + y (j b).
 */
final class ColumnList {
  private final List<double[]> columns = new ArrayList<>();

  /** The same for the conjugate transpose, if that is in use. Its rows have room to grow. */
  private double[][] adjoint = new double[0][];

  private int inAdjoint;

  /** The columns of a square matrix that is given row by row. */
  static ColumnList of(double[] matrix, int size) {
    ColumnList list = new ColumnList();
    for (int j = 0; j < size; j++) {
      double[] column = new double[2 * size];
      for (int i = 0; i < size; i++) {
        column[2 * i] = matrix[2 * (i * size + j)];
        column[2 * i + 1] = matrix[2 * (i * size + j) + 1];
      }
      list.add(column);
    }
    return list;
  }

  void add(double[] column) {
    columns.add(column);
    columns.add(ComplexLu.timesJ(column, 0, new double[column.length]));
  }

  int size() {
    return columns.size() / 2;
  }

  double[] get(int index) {
    return columns.get(2 * index);
  }

  /** Adds a factor times the first columns, each with its complex weight, to a vector. */
  void addTo(double[] sum, double factor, double[] weights) {
    double[] scaled = weights.clone();
    Dense.scale(scaled, factor);
    Dense.addRows(sum, scaled, columns.toArray(new double[0][]));
  }

  /** Σ conj(b) v for each column b. */
  double[] inner(double[] vector) {
    if (adjoint.length == 0 || adjoint[0].length < columns.size()) {
      adjoint = new double[vector.length][4 * columns.size() + 2];
      inAdjoint = 0;
    }
    for (; inAdjoint < columns.size(); inAdjoint++) {
      double[] column = columns.get(inAdjoint);
      for (int at = 0; at < column.length; at++) {
        adjoint[at][inAdjoint] = column[at];
      }
    }
    double[] products = new double[columns.size()];
    Dense.addRows(products, vector, adjoint);
    return products;
  }
}
