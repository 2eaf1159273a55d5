package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;

/**
 * The real combinations of one screen's profiles that its solutions use: their principal components
 * in the norm of stored energy. Nothing here depends on the order of the samples or on a phase, so
 * the reduced network keeps every symmetry of the full one.
 */
final class Subspace {
  private final int profiles;
  private final int size;
  private final double tolerance;

  /** L, where the energy is |Lᵀx|², and its transpose. */
  private final double[] root;

  private final Rows whitening;
  private final double[] covariance;
  private final List<double[]> all = new ArrayList<>();

  /** The energy is that of all profiles and probes, of which the first are the unknowns. */
  Subspace(double[] energy, int profiles, int unknowns, double tolerance) {
    this.profiles = profiles;
    this.size = unknowns;
    this.tolerance = tolerance;
    double[] loaded = new double[size * size];
    for (int i = 0; i < size; i++) {
      System.arraycopy(energy, i * profiles, loaded, i * size, size);
      loaded[i * size + i] = loaded[i * size + i] * (1 + 1e-10) + Double.MIN_NORMAL;
    }
    root = cholesky(loaded);
    whitening = Products.transposed(new Rows(root, size, size));
    covariance = new double[size * size];
  }

  private double[] cholesky(double[] matrix) {
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(1, true);
    if (!cholesky.decompose(DMatrixRMaj.wrap(size, size, matrix))) {
      throw new IllegalStateException("The profiles of a screen store negative energy.");
    }
    return cholesky.getT(null).data;
  }

  /**
   * The real and imaginary parts of the solutions for the four ports, as rows. Those of each side
   * are scaled to unit energy, so that a screen deep in a stop band keeps its relative accuracy.
   */
  Rows samples(ZMatrixRMaj amplitudes) {
    Rows samples =
        Products.dots(Products.transposed(new Rows(amplitudes.data, size, 8)), whitening);
    double[] data = samples.data();
    for (int start = 0; start < data.length; start += 4 * size) {
      double energy = Products.dot(data, start, data, start, 4 * size);
      double factor = energy > 1e-200 ? 1 / Math.sqrt(energy) : 0;
      for (int at = start; at < start + 4 * size; at++) {
        data[at] *= factor;
      }
    }
    return samples;
  }

  void add(Rows samples) {
    Rows columns = Products.transposed(samples);
    Products.addDots(columns, columns, 0, columns.stride(), false, covariance);
    all.addAll(samples.toList());
  }

  /**
   * For each set of samples, how far it lies outside those added so far: its Mahalanobis distance
   * with the tolerance as a ridge. It is of order one for a set that adds nothing.
   */
  double[] novelty(List<Rows> sets) {
    double[] ridged = covariance.clone();
    for (int i = 0; i < size; i++) {
      ridged[i * size + i] += tolerance * tolerance;
    }
    double[] factor = cholesky(ridged);
    double[] novelty = new double[sets.size()];
    double[] row = new double[size];
    for (int s = 0; s < novelty.length; s++) {
      for (int start = 0; start < sets.get(s).data().length; start += size) {
        System.arraycopy(sets.get(s).data(), start, row, 0, size);
        TriangularSolver_DDRM.solveL(factor, row, size);
        novelty[s] += Products.dot(row, 0, row, 0, size);
      }
      novelty[s] = Math.sqrt(novelty[s]);
    }
    return novelty;
  }

  /**
   * The components above the tolerance, strongest first, as rows of profile amplitudes. They come
   * from the samples themselves, as the covariance holds the weak ones to half as many digits.
   */
  Rows basis() {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(all.size(), size, false, true, true);
    if (!svd.decompose(DMatrixRMaj.wrap(all.size(), size, Rows.of(all, size).data()))) {
      throw new IllegalStateException("The principal components of a screen did not converge.");
    }
    double[] values = svd.getSingularValues();
    List<double[]> vectors =
        new Rows(svd.getV(null, true).data, svd.numberOfSingularValues(), size).toList();
    List<Integer> order =
        IntStream.range(0, vectors.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -values[i]))
            .toList();
    List<double[]> kept = new ArrayList<>();
    double previous = 0;
    for (int i : order) {
      // Never cut between two equal components, such as those of a symmetric shape in x and in y.
      if (!kept.isEmpty()
          && values[i] < tolerance
          && values[i] < Math.max(0.98 * previous, tolerance / 10)) {
        break;
      }
      TriangularSolver_DDRM.solveTranL(root, vectors.get(i), size);
      kept.add(Arrays.copyOf(vectors.get(i), profiles));
      previous = values[i];
    }
    return Rows.of(kept, profiles);
  }
}
