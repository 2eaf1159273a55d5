package org.floquetry.profile.internal.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.DisjointSets;
import org.floquetry.base.internal.numeric.Products;

/** Operations on sets of vectors that are the columns of a matrix. None changes its arguments. */
public final class ColumnSets {
  /** Eigenvalues whose ratio is above this count as equal. */
  private static final double EQUAL = 0.999;

  /** An entry under this share of the largest on the diagonal is rounding. */
  private static final double ROUNDING = 1e-13;

  private ColumnSets() {}

  /** The eigenvalues of a symmetric matrix, largest first, and their vectors as rows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Eigen(double[] values, double[][] vectors) {
    /** Sets of vectors that a symmetry keeps apart are solved apart, and so stay pure. */
    public static Eigen of(double[][] matrix) {
      int size = matrix.length;
      DisjointSets coupled = new DisjointSets(size);
      double largest =
          IntStream.range(0, size).mapToDouble(i -> Math.abs(matrix[i][i])).max().orElse(0);
      double[] sizes = new double[size];
      for (int i = 0; i < size && coupled.count() > 1; i++) {
        for (int j = 0; j < size; j++) {
          sizes[j] = Math.abs(matrix[i][j]);
        }
        coupled.joinAbove(i, 0, sizes, size, ROUNDING * largest);
      }
      double[] values = new double[size];
      double[][] vectors = new double[size][size];
      coupled.sets().forEach(set -> solve(matrix, set, values, vectors));
      List<Integer> order =
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -values[i]))
              .toList();
      return new Eigen(
          order.stream().mapToDouble(i -> values[i]).toArray(),
          order.stream().map(i -> vectors[i]).toArray(double[][]::new));
    }

    private static void solve(double[][] matrix, int[] set, double[] values, double[][] vectors) {
      DMatrixRMaj part = new DMatrixRMaj(set.length, set.length);
      for (int at = 0; at < part.data.length; at++) {
        part.data[at] = matrix[set[at / set.length]][set[at % set.length]];
      }
      EigenDecomposition_F64<DMatrixRMaj> eigen =
          DecompositionFactory_DDRM.eig(set.length, true, true);
      if (!eigen.decompose(part)) {
        throw new IllegalStateException("The principal components of profiles did not converge.");
      }
      for (int i = 0; i < set.length; i++) {
        values[set[i]] = eigen.getEigenvalue(i).real;
        double[] vector = eigen.getEigenVector(i).data;
        for (int j = 0; j < set.length; j++) {
          vectors[set[i]][set[j]] = vector[j];
        }
      }
    }

    /**
     * How many values lie above a bound, up to about a limit. The count never parts two equal
     * values, as that would break a symmetry.
     */
    public int above(double bound, int most) {
      int count = 0;
      while (count < values.length
          && ((values[count] > bound && count < most)
              || (count > 0 && values[count] > EQUAL * values[count - 1]))) {
        count++;
      }
      return count;
    }

    /** The first vectors as columns, each times a function of its value. */
    public double[][] first(int count, DoubleUnaryOperator weight) {
      double[][] rows = new double[count][];
      for (int i = 0; i < count; i++) {
        rows[i] = vectors[i].clone();
        Dense.scale(rows[i], weight.applyAsDouble(values[i]));
      }
      return Dense.transposed(rows, values.length);
    }
  }

  public static int count(double[][] columns) {
    return columns[0].length;
  }

  static double[][] copy(double[][] columns) {
    return Dense.columns(columns, 0, columns.length == 0 ? 0 : count(columns));
  }

  public static double[][] times(double[][] columns, double factor) {
    double[][] result = copy(columns);
    for (double[] row : result) {
      Dense.scale(row, factor);
    }
    return result;
  }

  public static double[][] minus(double[][] columns, double[][] others) {
    double[][] result = copy(columns);
    for (int i = 0; i < result.length; i++) {
      Products.addScaled(result[i], -1, others[i]);
    }
    return result;
  }

  /** Each vector over the root of its own divisor. */
  public static double[][] overRoots(double[][] columns, double[] divisors) {
    double[][] result = copy(columns);
    double[] factors = Arrays.stream(divisors).map(divisor -> 1 / Math.sqrt(divisor)).toArray();
    for (double[] row : result) {
      for (int j = 0; j < row.length; j++) {
        row[j] *= factors[j];
      }
    }
    return result;
  }

  /** The squared length of each. */
  public static double[] squares(double[][] columns) {
    double[] squares = new double[count(columns)];
    for (double[] row : columns) {
      for (int j = 0; j < squares.length; j++) {
        squares[j] += row[j] * row[j];
      }
    }
    return squares;
  }

  /** The same vectors, scaled together so that the longest has unit length. */
  public static double[][] longestToOne(double[][] columns) {
    double longest = Math.sqrt(Arrays.stream(squares(columns)).max().orElse(0));
    return times(columns, longest > 0 ? 1 / longest : 0);
  }

  /** What is left of some vectors once their parts along orthonormal ones are taken away. */
  public static double[][] outside(double[][] orthonormal, double[][] columns) {
    return count(orthonormal) == 0
        ? columns
        : minus(columns, Dense.product(orthonormal, Dense.transposedProduct(orthonormal, columns)));
  }

  /** The principal components longer than a tolerance, up to about a limit, at unit length. */
  public static double[][] principal(double[][] columns, double tolerance, int most) {
    // The product of the matrix with its transpose has the same values, either way round.
    boolean many = count(columns) > columns.length;
    Eigen eigen = Eigen.of(Dense.gram(many ? Dense.transposed(columns, count(columns)) : columns));
    // The Gram matrix holds a component that is weaker than this to no digits at all.
    double noise = eigen.values.length == 0 ? 0 : 1e-10 * eigen.values[0];
    int count = eigen.above(Math.max(tolerance * tolerance, noise), most);
    if (many) {
      return eigen.first(count, square -> 1);
    }
    return count == 0
        ? new double[columns.length][0]
        : Dense.product(columns, eigen.first(count, square -> 1 / Math.sqrt(square)));
  }
}
