package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.floquetry.base.internal.numeric.Cholesky;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.DisjointSets;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;

/**
 * The real combinations of one screen's profiles that its solutions use: their principal components
 * in the norm of stored energy. Nothing here depends on the order of the samples or on a phase, so
 * the reduced network keeps every symmetry of the full one.
 */
final class Subspace {
  /** The real and imaginary parts for the four ports. */
  private static final int CASES = 8;

  /** Samples are of about unit length, so a smaller entry is rounding. */
  private static final double ROUNDING = 1e-9;

  private final int profiles;
  private final int size;
  private final double tolerance;

  /** L, where the energy is |L x|². */
  private final Cholesky root;

  /** Its lower half. */
  private final double[][] covariance;

  private final List<double[]> all = new ArrayList<>();

  /** A singular value of the samples, and its vector. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Component(double value, double[] vector) {}

  /** The energy is that of all profiles and probes, of which the first are the unknowns. */
  Subspace(double[][] energy, int unknowns, double tolerance) {
    profiles = energy.length;
    size = unknowns;
    this.tolerance = tolerance;
    root = factored(energy, value -> value * (1 + 1e-10) + Double.MIN_NORMAL);
    covariance = new double[size][size];
  }

  /** The factors of the lower half of a matrix, with its diagonal raised. */
  private Cholesky factored(double[][] matrix, DoubleUnaryOperator raised) {
    Supplier<double[][]> lowerHalf =
        () -> {
          double[][] half = new double[size][];
          for (int i = 0; i < size; i++) {
            half[i] = Arrays.copyOf(matrix[i], i + 1);
            half[i][i] = raised.applyAsDouble(half[i][i]);
          }
          return half;
        };
    return Cholesky.of(lowerHalf.get(), lowerHalf);
  }

  /**
   * The real and imaginary parts of some sets of solutions for the four ports, as rows. Those of
   * each side are scaled to unit energy, so that a screen deep in a stop band keeps its relative
   * accuracy.
   */
  double[][] samples(List<ZMatrixRMaj> sets) {
    double[][] columns = new double[size][CASES * sets.size()];
    for (int set = 0; set < sets.size(); set++) {
      for (int p = 0; p < size; p++) {
        System.arraycopy(sets.get(set).data, CASES * p, columns[p], CASES * set, CASES);
      }
    }
    double[][] samples = Dense.transposed(root.multiply(columns), CASES * sets.size());
    for (int first = 0; first < samples.length; first += CASES / 2) {
      double energy = energy(samples, first, first + CASES / 2);
      for (int at = first; at < first + CASES / 2; at++) {
        Dense.scale(samples[at], energy > 1e-200 ? 1 / Math.sqrt(energy) : 0);
      }
    }
    return samples;
  }

  /** The sum of the squares of some samples. */
  static double energy(double[][] samples, int from, int to) {
    double sum = 0;
    for (int at = from; at < to; at++) {
      sum += Products.dot(samples[at], samples[at]);
    }
    return sum;
  }

  void add(double[][] samples) {
    Dense.addLowerGram(covariance, samples);
    Arrays.stream(samples).filter(sample -> Products.length(sample) > 0).forEach(all::add);
  }

  /**
   * For each set of samples, how far it lies outside those added so far: its Mahalanobis distance
   * with the tolerance as a ridge. It is of order one for a set that adds nothing.
   */
  double[] novelty(double[][] samples) {
    Cholesky spread = factored(covariance, value -> value + tolerance * tolerance);
    double[][] scaled =
        Dense.transposed(spread.whiten(Dense.transposed(samples, size)), samples.length);
    return IntStream.range(0, samples.length / CASES)
        .mapToDouble(set -> Math.sqrt(energy(scaled, CASES * set, CASES * (set + 1))))
        .toArray();
  }

  /**
   * The components above the tolerance, strongest first, as rows of profile amplitudes. They come
   * from the samples themselves, as the covariance holds the weak ones to half as many digits.
   */
  Rows basis() {
    List<Component> components = new ArrayList<>();
    for (int[] set : uncoupled()) {
      components.addAll(components(set));
    }
    components.sort(Comparator.comparingDouble(component -> -component.value));
    List<double[]> kept = new ArrayList<>();
    double previous = 0;
    for (Component next : components) {
      // Never cut between two equal components, such as those of a symmetric shape in x and in y.
      if (!kept.isEmpty()
          && next.value < tolerance
          && next.value < Math.max(0.98 * previous, tolerance / 10)) {
        break;
      }
      kept.add(next.vector);
      previous = next.value;
    }
    double[][] columns = root.unwhiten(Dense.transposed(kept.toArray(double[][]::new), size));
    return Rows.of(
        Arrays.stream(Dense.transposed(columns, kept.size()))
            .map(row -> Arrays.copyOf(row, profiles))
            .toList(),
        profiles);
  }

  /** The sets of unknowns that no sample joins. Their components are found apart, and stay pure. */
  private List<int[]> uncoupled() {
    DisjointSets joined = new DisjointSets(size);
    double[] sizes = new double[size];
    for (double[] sample : all) {
      int strongest = 0;
      for (int i = 0; i < size; i++) {
        sizes[i] = Math.abs(sample[i]);
        strongest = sizes[i] > sizes[strongest] ? i : strongest;
      }
      joined.joinAbove(strongest, 0, sizes, size, ROUNDING);
    }
    return joined.sets();
  }

  private List<Component> components(int[] set) {
    List<double[]> samples = new ArrayList<>();
    for (double[] sample : all) {
      double[] own = new double[set.length];
      for (int i = 0; i < own.length; i++) {
        own[i] = sample[set[i]];
      }
      if (Products.length(own) > ROUNDING) {
        samples.add(own);
      }
    }
    if (samples.isEmpty()) {
      return List.of(component(0, set, new double[] {1}));
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(samples.size(), set.length, false, true, true);
    if (!svd.decompose(
        DMatrixRMaj.wrap(samples.size(), set.length, Rows.of(samples, set.length).data()))) {
      throw new IllegalStateException("The principal components of a screen did not converge.");
    }
    double[] values = svd.getSingularValues();
    List<double[]> vectors =
        new Rows(svd.getV(null, true).data, svd.numberOfSingularValues(), set.length).toList();
    return IntStream.range(0, vectors.size())
        .mapToObj(i -> component(values[i], set, vectors.get(i)))
        .toList();
  }

  private Component component(double value, int[] set, double[] entries) {
    double[] vector = new double[size];
    for (int i = 0; i < entries.length; i++) {
      vector[set[i]] = entries[i];
    }
    return new Component(value, vector);
  }
}
