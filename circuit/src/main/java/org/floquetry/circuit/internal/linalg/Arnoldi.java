package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.floquetry.circuit.Phasor;

/**
 * Solves the polynomial eigenproblem Σ Aₖ λᵏ x = 0 for the eigenvalues nearest to the unit circle,
 * which are the least attenuated Bloch modes. It is Arnoldi's method with shift and invert, on the
 * companion form. Modes that decay fast crowd toward λ = 0 and ∞, far from the shift, so the others
 * are found first.
 */
public final class Arnoldi {

  /**
   * The shift σ. It must not be an eigenvalue, and those of a lossless cell lie on the unit circle
   * and the real axis. Any point near the circle but off both would do.
   */
  private static final Phasor SHIFT = new Phasor(0.35, 1.15);

  /** Two starting vectors find both modes of a degenerate pair. */
  private static final int STARTS = 2;

  /** Each pass of the scaling about halves the logarithm of the imbalance between rows. */
  private static final int SCALING_PASSES = 3;

  private final List<double[]> coefficients;
  private final int size;
  private final int degree;
  private final double[] scales;
  private final LinearSolverDense<ZMatrixRMaj> shifted = LinearSolverFactory_ZDRM.lu(1);
  private final Random random = new Random(1);
  private final List<double[]> basis = new ArrayList<>();

  /** For each basis vector that the operator was applied to, the result in that basis. */
  private final List<double[]> images = new ArrayList<>();

  /** A root, and what gives the weights of its vector in the basis. */
  public record Root(Phasor value, ComplexEigen.Pair ritz) {}

  /** Takes square matrices row by row, by rising power, and rescales them. */
  public Arnoldi(List<double[]> coefficients, int size) {
    this.coefficients = coefficients;
    this.size = size;
    degree = coefficients.size() - 1;
    scales = new double[size];
    Arrays.fill(scales, 1);
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
      equilibrate();
    }
    ZMatrixRMaj sum = new ZMatrixRMaj(size, size);
    Phasor power = new Phasor(1, 0);
    for (double[] matrix : coefficients) {
      Complexes.addScaled(sum.data, power, matrix);
      power = power.times(SHIFT);
    }
    shifted.setA(sum);
    for (int start = 0; start < STARTS; start++) {
      extend(randomVector());
    }
  }

  /**
   * One pass of Ruiz's equilibration. Profiles are not normalised, so rows differ widely in size.
   */
  private void equilibrate() {
    double[] factors = new double[size];
    for (double[] matrix : coefficients) {
      for (int row = 0, at = 0; row < size; row++) {
        for (int end = at + 2 * size; at < end; at++) {
          factors[row] = Math.max(factors[row], Math.abs(matrix[at]));
        }
      }
    }
    for (int row = 0; row < size; row++) {
      factors[row] = 1 / Math.sqrt(factors[row]);
      scales[row] *= factors[row];
    }
    for (double[] matrix : coefficients) {
      for (int row = 0, at = 0; row < size; row++) {
        for (int column = 0; column < 2 * size; column++, at++) {
          matrix[at] *= factors[row] * factors[column >> 1];
        }
      }
    }
  }

  /** The size of the companion form. With as many steps, every root is exact. */
  public int dimension() {
    return degree * size;
  }

  private double[] randomVector() {
    return random.doubles(2L * dimension(), -1, 1).toArray();
  }

  /**
   * Orthogonalises a vector against the basis (Gram–Schmidt, twice) and appends the rest. Returns
   * the vector's coordinates in the new basis.
   */
  private double[] extend(double[] vector) {
    double[] weights = new double[2 * basis.size() + 2];
    double length = Complexes.normalise(vector);
    double left = 1;
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < basis.size(); i++) {
        Phasor weight = Complexes.inner(basis.get(i), vector);
        Complexes.addScaled(vector, weight.times(-1), basis.get(i));
        weights[2 * i] += length * left * weight.re();
        weights[2 * i + 1] += length * left * weight.im();
      }
      left *= Complexes.normalise(vector);
    }
    if (basis.size() < dimension() && length * left > 1e-14 * length) {
      weights[2 * basis.size()] = length * left;
      basis.add(vector);
    } else if (basis.size() < dimension()) {
      extend(randomVector());
    }
    return weights;
  }

  /** (A − σB)⁻¹ B z, for the pencil whose eigenvectors are (x, λx, λ²x, …). */
  private double[] apply(double[] vector) {
    int run = 2 * size;
    double[] result = new double[vector.length];
    ZMatrixRMaj side = new ZMatrixRMaj(size, 1);
    double[] partial = new double[run];
    for (int k = 1; k <= degree; k++) {
      double[] next = Arrays.copyOfRange(vector, (k - 1) * run, k * run);
      Complexes.addScaled(next, SHIFT, partial);
      partial = next;
      Complexes.addScaled(
          side.data, new Phasor(-1, 0), Complexes.apply(coefficients.get(k), partial));
    }
    ZMatrixRMaj first = new ZMatrixRMaj(size, 1);
    shifted.solve(side, first);
    partial = first.data;
    for (int k = 0; k < degree; k++) {
      System.arraycopy(partial, 0, result, k * run, run);
      double[] next = Arrays.copyOfRange(vector, k * run, (k + 1) * run);
      Complexes.addScaled(next, SHIFT, partial);
      partial = next;
    }
    return result;
  }

  /** The estimates of the roots after this many steps in all. */
  public List<Root> roots(int steps) {
    while (images.size() < steps) {
      images.add(extend(apply(basis.get(images.size()))));
    }
    double[][] projected = new double[steps][];
    Arrays.setAll(projected, row -> projectedRow(row, steps));
    return ComplexEigen.of(projected).stream()
        .filter(pair -> pair.value().abs() > 1e-100)
        .map(pair -> new Root(SHIFT.plus(new Phasor(1, 0).over(pair.value())), pair))
        .toList();
  }

  /** One row of the operator in the basis, over some columns. */
  private double[] projectedRow(int row, int columns) {
    double[] entries = new double[2 * columns];
    for (int column = 0; column < columns; column++) {
      if (2 * row < images.get(column).length) {
        System.arraycopy(images.get(column), 2 * row, entries, 2 * column, 2);
      }
    }
    return entries;
  }

  /** How far a root is from exact. */
  public double residual(Root root) {
    double[] weights = root.ritz.vector();
    int steps = weights.length / 2;
    double residual = 0;
    for (int row = steps; row < basis.size(); row++) {
      residual += Complexes.product(projectedRow(row, steps), 0, weights).abs();
    }
    return residual;
  }

  /** The x of a root on or inside the unit circle. */
  public double[] vector(Root root) {
    double[] x = new double[2 * size];
    double[] weights = root.ritz.vector();
    for (int i = 0; 2 * i < weights.length; i++) {
      Complexes.addScaled(x, new Phasor(weights[2 * i], weights[2 * i + 1]), basis.get(i));
    }
    for (int at = 0; at < x.length; at++) {
      x[at] *= scales[at / 2];
    }
    return x;
  }
}
