package org.floquetry.base.internal.numeric;

import java.util.Arrays;

/**
 * Products of dense matrices that are stored as arrays of rows.
 *
 * <p>Every inner loop adds multiples of whole rows to a row, with the same index in every array.
 * That is the one form of loop that Java 17's compiler turns into vector instructions, and it makes
 * these products several times quicker than EJML's.
 */
public final class Dense {
  /**
   * Rows of the right factor that are used together, so that they stay in the processor's cache.
   */
  private static final int ROWS_PER_PASS = 24;

  /** Columns that are worked on together, for the same reason. */
  private static final int COLUMNS_PER_PASS = 512;

  /** The rows of a symmetric product that are found together. */
  private static final int STRIP = 36;

  private Dense() {}

  /** The indices from one value up to, but not including, another. */
  public record Span(int from, int to) {
    /** The first indices, counted from zero. */
    public static Span of(int count) {
      return new Span(0, count);
    }
  }

  /** The left factor of a product: a matrix or its transpose, times a number. */
  @SuppressWarnings("ArrayRecordComponent") // A view, never compared.
  public record Factor(double[][] rows, boolean transposed, double scale) {
    /** Copies a part of one row, and pads it with zeros. */
    private void copy(int row, int from, int to, double[] out) {
      if (transposed) {
        for (int k = from; k < to; k++) {
          out[k - from] = scale * rows[k][row];
        }
      } else {
        double[] own = rows[row];
        for (int k = from; k < to; k++) {
          out[k - from] = scale * own[k];
        }
      }
      for (int k = to - from; k < out.length; k++) {
        out[k] = 0;
      }
    }
  }

  /** The product a b. The matrix b must have a row. */
  public static double[][] product(double[][] a, double[][] b) {
    double[][] c = new double[a.length][b[0].length];
    addProduct(
        c, new Factor(a, false, 1), b, Span.of(c.length), Span.of(b.length), Span.of(b[0].length));
    return c;
  }

  /** The product aᵀ b. Both matrices must have a row. */
  public static double[][] transposedProduct(double[][] a, double[][] b) {
    double[][] c = new double[a[0].length][b[0].length];
    addProduct(
        c, new Factor(a, true, 1), b, Span.of(c.length), Span.of(b.length), Span.of(b[0].length));
    return c;
  }

  /** Adds the sum over k of a[i, k] b[k, j] to c[i, j], for i, k and j within their spans. */
  public static void addProduct(
      double[][] c, Factor a, double[][] b, Span rows, Span inner, Span columns) {
    int length = Math.min(ROWS_PER_PASS, inner.to - inner.from + 2);
    if (length <= 2) {
      return;
    }
    double[] upper = new double[length];
    double[] lower = new double[length];
    for (int left = columns.from; left < columns.to; left += COLUMNS_PER_PASS) {
      int right = Math.min(columns.to, left + COLUMNS_PER_PASS);
      for (int first = inner.from; first < inner.to; first += ROWS_PER_PASS) {
        int last = Math.min(inner.to, first + ROWS_PER_PASS) - 1;
        for (int i = rows.from; i < rows.to; i += 2) {
          a.copy(i, first, last + 1, upper);
          if (i + 1 == rows.to) {
            addRows(c[i], upper, b, first, last, left, right);
            break;
          }
          a.copy(i + 1, first, last + 1, lower);
          // A last group that falls short repeats its last row of b, with no weight.
          for (int k = first, n = 0; k <= last; k += 3, n += 3) {
            double u0 = upper[n], u1 = upper[n + 1], u2 = upper[n + 2];
            double l0 = lower[n], l1 = lower[n + 1], l2 = lower[n + 2];
            if (u0 != 0 || u1 != 0 || u2 != 0 || l0 != 0 || l1 != 0 || l2 != 0) {
              addThreeToTwo(
                  c[i],
                  u0,
                  u1,
                  u2,
                  c[i + 1],
                  l0,
                  l1,
                  l2,
                  b[k],
                  b[k < last ? k + 1 : last],
                  b[k + 1 < last ? k + 2 : last],
                  left,
                  right);
            }
          }
        }
      }
    }
  }

  /** Adds multiples of a run of rows to another row, between two columns. */
  private static void addRows(
      double[] sum, double[] weights, double[][] rows, int first, int last, int left, int right) {
    for (int k = first, n = 0; k <= last; k += 4, n += 4) {
      int rest = last - k;
      addFour(
          sum,
          weights[n],
          rows[k],
          rest > 0 ? weights[n + 1] : 0,
          rows[rest > 0 ? k + 1 : k],
          rest > 1 ? weights[n + 2] : 0,
          rows[rest > 1 ? k + 2 : k],
          rest > 2 ? weights[n + 3] : 0,
          rows[rest > 2 ? k + 3 : k],
          left,
          right);
    }
  }

  /** Adds the sum over n of weights[n] × rows[n] to a row. */
  public static void addRows(double[] sum, double[] weights, double[][] rows) {
    addRows(sum, weights, rows, 0, weights.length - 1, 0, sum.length);
  }

  /** Adds the sum over n of weights[n] × rows[indices[n]] to a row. */
  public static void addRows(double[] sum, double[] weights, int[] indices, double[][] rows) {
    int n = 0;
    for (; n + 4 <= indices.length; n += 4) {
      addFour(
          sum,
          weights[n],
          rows[indices[n]],
          weights[n + 1],
          rows[indices[n + 1]],
          weights[n + 2],
          rows[indices[n + 2]],
          weights[n + 3],
          rows[indices[n + 3]],
          0,
          sum.length);
    }
    for (; n < indices.length; n++) {
      addOne(sum, weights[n], rows[indices[n]], 0, sum.length);
    }
  }

  /**
   * This is the largest loop that Java 17 still vectorises, and brackets or another order of its
   * loads can stop that. After any change, run the benchmark {@code Kernels}.
   */
  private static void addThreeToTwo(
      double[] upper,
      double u0,
      double u1,
      double u2,
      double[] lower,
      double l0,
      double l1,
      double l2,
      double[] r0,
      double[] r1,
      double[] r2,
      int from,
      int to) {
    for (int j = from; j < to; j++) {
      double v0 = r0[j];
      double v1 = r1[j];
      double v2 = r2[j];
      double above = upper[j];
      double below = lower[j];
      upper[j] = above + u0 * v0 + u1 * v1 + u2 * v2;
      lower[j] = below + l0 * v0 + l1 * v1 + l2 * v2;
    }
  }

  /** Adds a multiple of one row to another, between two columns. */
  public static void addOne(double[] sum, double weight, double[] row, int from, int to) {
    for (int j = from; j < to; j++) {
      sum[j] += weight * row[j];
    }
  }

  /** Adds multiples of two rows to another. */
  public static void addTwo(double[] sum, double w0, double[] r0, double w1, double[] r1) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += w0 * r0[j] + w1 * r1[j];
    }
  }

  private static void addFour(
      double[] sum,
      double w0,
      double[] r0,
      double w1,
      double[] r1,
      double w2,
      double[] r2,
      double w3,
      double[] r3,
      int from,
      int to) {
    for (int j = from; j < to; j++) {
      sum[j] += w0 * r0[j] + w1 * r1[j] + w2 * r2[j] + w3 * r3[j];
    }
  }

  /** Adds the magnitude of each entry of one row to another. */
  public static void addMagnitudes(double[] sum, double[] row) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += Math.abs(row[j]);
    }
  }

  /** Multiplies a row by a number. */
  public static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }

  /** The transpose of a matrix whose rows have a given length. */
  public static double[][] transposed(double[][] a, int columns) {
    double[][] result = new double[columns][a.length];
    for (int first = 0; first < a.length; first += ROWS_PER_PASS) {
      for (int j = 0; j < columns; j++) {
        for (int i = first; i < Math.min(a.length, first + ROWS_PER_PASS); i++) {
          result[j][i] = a[i][j];
        }
      }
    }
    return result;
  }

  /** A copy of some columns. */
  public static double[][] columns(double[][] a, int from, int to) {
    double[][] some = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      some[i] = Arrays.copyOfRange(a[i], from, to);
    }
    return some;
  }

  /** Adds aᵀ a to the lower half of a square matrix, and to some entries just above it. */
  public static void addLowerGram(double[][] sum, double[][] a) {
    Factor transposed = new Factor(a, true, 1);
    for (int top = 0; top < sum.length; top += STRIP) {
      int end = Math.min(sum.length, top + STRIP);
      addProduct(sum, transposed, a, new Span(top, end), Span.of(a.length), Span.of(end));
    }
  }

  /** The product aᵀ a. The matrix must have a row. */
  public static double[][] gram(double[][] a) {
    double[][] gram = new double[a[0].length][a[0].length];
    addLowerGram(gram, a);
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j < i; j++) {
        gram[j][i] = gram[i][j];
      }
    }
    return gram;
  }

  /** One row after another. */
  public static double[] joined(double[] first, double[] second) {
    double[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** The columns of one matrix, and then those of another. */
  public static double[][] joined(double[][] first, double[][] second) {
    double[][] both = new double[first.length][];
    for (int i = 0; i < both.length; i++) {
      both[i] = joined(first[i], second[i]);
    }
    return both;
  }
}
