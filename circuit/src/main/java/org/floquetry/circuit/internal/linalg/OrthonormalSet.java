package org.floquetry.circuit.internal.linalg;

import java.util.Arrays;
import org.floquetry.base.internal.numeric.Dense;

/**
 * Orthonormal complex vectors, to which more can be added. They are held both as rows and as
 * columns, so that projecting on them and combining them are both sums of whole rows, as {@link
 * Dense} needs.
 */
final class OrthonormalSet {
  /** The vectors that there is room for at first. */
  private static final int ROOM = 30;

  /** Each vector, and then j times it. */
  private double[][] rows = new double[2 * ROOM][];

  /** The transpose of those rows. */
  private final double[][] columns;

  private int count;

  /** An empty set, for vectors of this many complex numbers. */
  OrthonormalSet(int dimension) {
    columns = new double[2 * dimension][2 * Math.min(ROOM, dimension)];
  }

  int count() {
    return count;
  }

  double[] vector(int index) {
    return rows[2 * index];
  }

  /** Adds a vector of unit length that is orthogonal to the others. */
  void add(double[] vector) {
    if (2 * count == columns[0].length) {
      rows = Arrays.copyOf(rows, 4 * count);
      Arrays.setAll(columns, at -> Arrays.copyOf(columns[at], rows.length));
    }
    double[] timesJ = new double[vector.length];
    for (int at = 0; at < vector.length; at += 2) {
      timesJ[at] = -vector[at + 1];
      timesJ[at + 1] = vector[at];
    }
    for (int at = 0; at < vector.length; at++) {
      columns[at][2 * count] = vector[at];
      columns[at][2 * count + 1] = timesJ[at];
    }
    rows[2 * count] = vector;
    rows[2 * count++ + 1] = timesJ;
  }

  /** Takes from a vector its parts along these, and returns their complex weights. */
  double[] removeFrom(double[] vector) {
    double[] weights = new double[2 * count];
    Dense.addRows(weights, vector, columns);
    double[] opposite = weights.clone();
    Dense.scale(opposite, -1);
    Dense.addRows(vector, opposite, rows);
    return weights;
  }

  /** The first numbers of the combination of the first vectors with some complex weights. */
  double[] combination(double[] weights, int numbers) {
    double[] sum = new double[2 * numbers];
    Dense.addRows(sum, weights, rows);
    return sum;
  }
}
