package org.floquetry.base.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dot products between the rows of two matrices, for matrices too small for {@link Dense}. These
 * keep a 4 × 4 tile of results in registers, and load one number for every two multiplications.
 */
public final class Products {
  private Products() {}

  /**
   * A matrix whose rows lie one after another in a flat array.
   *
   * @param stride the distance from one row to the next
   */
  @SuppressWarnings("ArrayRecordComponent") // A view, never compared.
  public record Rows(double[] data, int count, int stride) {
    /** New rows of zeros. */
    public static Rows zeros(int count, int stride) {
      return new Rows(new double[count * stride], count, stride);
    }

    /** A copy of some rows of equal length. */
    public static Rows of(List<double[]> rows, int stride) {
      Rows result = zeros(rows.size(), stride);
      for (int i = 0; i < rows.size(); i++) {
        System.arraycopy(rows.get(i), 0, result.data, i * stride, stride);
      }
      return result;
    }

    /** A copy in the form that {@link Dense} takes. */
    public double[][] toArrays() {
      return toList().toArray(double[][]::new);
    }

    /** A copy of each row. */
    public List<double[]> toList() {
      List<double[]> rows = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        rows.add(Arrays.copyOfRange(data, i * stride, (i + 1) * stride));
      }
      return rows;
    }
  }

  /** The matrix of dot products of whole rows. */
  public static Rows dots(Rows a, Rows b) {
    Rows result = Rows.zeros(a.count, b.count);
    addDots(a, b, 0, a.stride, result.data);
    return result;
  }

  /**
   * Adds a[i] · b[j], over the columns {@code from} to {@code to}, to {@code out[i * b.count + j]}.
   */
  public static void addDots(Rows a, Rows b, int from, int to, double[] out) {
    int tiledColumns = b.count & ~3;
    for (int i = 0; i < a.count; i += 4) {
      boolean whole = i + 4 <= a.count;
      for (int j = 0; whole && j < tiledColumns; j += 4) {
        addTile(a, i, b, j, from, to, out);
      }
      for (int row = i; row < Math.min(i + 4, a.count); row++) {
        for (int j = whole ? tiledColumns : 0; j < b.count; j++) {
          out[row * b.count + j] +=
              dot(a.data, row * a.stride + from, b.data, j * b.stride + from, to - from);
        }
      }
    }
  }

  /** The dot product of two arrays of equal length. */
  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /** The Euclidean length. */
  public static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /** The dot product of a stretch of one array with a stretch of another. */
  public static double dot(double[] a, int startA, double[] b, int startB, int length) {
    double even = 0;
    double odd = 0;
    for (int k = 0; k < length - 1; k += 2) {
      even += a[startA + k] * b[startB + k];
      odd += a[startA + k + 1] * b[startB + k + 1];
    }
    return even + odd + ((length & 1) == 1 ? a[startA + length - 1] * b[startB + length - 1] : 0);
  }

  /** Adds a multiple of one array to another of the same length. */
  public static void addScaled(double[] sum, double factor, double[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * term[i];
    }
  }

  /** The transpose. */
  public static Rows transposed(Rows a) {
    Rows result = Rows.zeros(a.stride, a.count);
    for (int i = 0; i < a.count; i++) {
      for (int j = 0; j < a.stride; j++) {
        result.data[j * a.count + i] = a.data[i * a.stride + j];
      }
    }
    return result;
  }

  private static void addTile(Rows a, int i, Rows b, int j, int from, int to, double[] out) {
    double[] x = a.data;
    double[] y = b.data;
    int x0 = i * a.stride;
    int x1 = x0 + a.stride;
    int x2 = x1 + a.stride;
    int x3 = x2 + a.stride;
    int y0 = j * b.stride;
    int y1 = y0 + b.stride;
    int y2 = y1 + b.stride;
    int y3 = y2 + b.stride;
    double s00 = 0, s01 = 0, s02 = 0, s03 = 0, s10 = 0, s11 = 0, s12 = 0, s13 = 0;
    double s20 = 0, s21 = 0, s22 = 0, s23 = 0, s30 = 0, s31 = 0, s32 = 0, s33 = 0;
    for (int k = from; k < to; k++) {
      double b0 = y[y0 + k], b1 = y[y1 + k], b2 = y[y2 + k], b3 = y[y3 + k];
      double a0 = x[x0 + k], a1 = x[x1 + k], a2 = x[x2 + k], a3 = x[x3 + k];
      s00 += a0 * b0;
      s01 += a0 * b1;
      s02 += a0 * b2;
      s03 += a0 * b3;
      s10 += a1 * b0;
      s11 += a1 * b1;
      s12 += a1 * b2;
      s13 += a1 * b3;
      s20 += a2 * b0;
      s21 += a2 * b1;
      s22 += a2 * b2;
      s23 += a2 * b3;
      s30 += a3 * b0;
      s31 += a3 * b1;
      s32 += a3 * b2;
      s33 += a3 * b3;
    }
    int at = i * b.count + j;
    addFour(out, at, s00, s01, s02, s03);
    addFour(out, at + b.count, s10, s11, s12, s13);
    addFour(out, at + 2 * b.count, s20, s21, s22, s23);
    addFour(out, at + 3 * b.count, s30, s31, s32, s33);
  }

  private static void addFour(double[] out, int at, double a, double b, double c, double d) {
    out[at] += a;
    out[at + 1] += b;
    out[at + 2] += c;
    out[at + 3] += d;
  }
}
