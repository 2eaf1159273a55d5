package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.floquetry.fft.internal.compute.Products;
import org.floquetry.fft.internal.compute.Products.Rows;

/** Operations on lists of vectors. None changes its arguments. */
final class Vectors {
  private Vectors() {}

  static double norm(double[] vector) {
    return Math.sqrt(Products.dot(vector, 0, vector, 0, vector.length));
  }

  static double[] times(double[] vector, double factor) {
    double[] result = new double[vector.length];
    Products.addScaled(result, factor, vector);
    return result;
  }

  static List<double[]> times(List<double[]> vectors, double factor) {
    return each(vectors, vector -> times(vector, factor));
  }

  static List<double[]> each(List<double[]> vectors, UnaryOperator<double[]> function) {
    List<double[]> results = new ArrayList<>();
    vectors.forEach(vector -> results.add(function.apply(vector)));
    return results;
  }

  static List<double[]> minus(List<double[]> vectors, List<double[]> others) {
    List<double[]> results = each(vectors, double[]::clone);
    for (int i = 0; i < results.size(); i++) {
      Products.addScaled(results.get(i), -1, others.get(i));
    }
    return results;
  }

  static List<double[]> joined(List<double[]> first, List<double[]> second) {
    List<double[]> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** The same vectors, scaled together so that the longest has this length. */
  static List<double[]> scaledTo(double length, List<double[]> vectors) {
    double longest = vectors.stream().mapToDouble(Vectors::norm).max().orElse(0);
    return longest > 0 ? times(vectors, length / longest) : List.of();
  }

  /** Each vector, scaled to this length. */
  static List<double[]> eachScaledTo(double length, List<double[]> vectors) {
    return each(vectors, vector -> times(vector, length / Math.max(norm(vector), 1e-300)));
  }

  /**
   * The principal components longer than a tolerance, longest first, each as long as its singular
   * value. A cut never falls between two equal ones, as that would break a symmetry.
   */
  static List<double[]> principal(List<double[]> vectors, double tolerance, int most) {
    if (vectors.isEmpty() || vectors.get(0).length == 0) {
      return List.of();
    }
    int count = vectors.size();
    Rows rows = Rows.of(vectors, vectors.get(0).length);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
    if (!eigen.decompose(DMatrixRMaj.wrap(count, count, Products.dots(rows, rows).data()))) {
      throw new IllegalStateException("The principal components of profiles did not converge.");
    }
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      order.add(i);
    }
    order.sort(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real));
    List<double[]> components = new ArrayList<>();
    double previous = Double.POSITIVE_INFINITY;
    for (int i : order) {
      double square = eigen.getEigenvalue(i).real;
      if (square < 0.999 * previous
          && (square < tolerance * tolerance || components.size() >= most)) {
        break;
      }
      double[] component = new double[rows.stride()];
      for (int v = 0; v < count; v++) {
        Products.addScaled(component, eigen.getEigenVector(i).get(v), vectors.get(v));
      }
      components.add(component);
      previous = square;
    }
    return components;
  }
}
