package org.floquetry.circuit.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.circuit.Phasor;

/**
 * Solves the polynomial eigenproblem Σ Aₖ λᵏ x = 0 for the eigenvalues nearest to the unit circle,
 * which are the least attenuated Bloch modes. It is Arnoldi's method on the companion form, under
 * the spectral transformation φ = λ / (λ − σ)². Modes that decay fast crowd toward λ = 0 and ∞,
 * which both give φ = 0, so the others are found first.
 */
public final class Arnoldi {
  /**
   * The shift σ. It must not be an eigenvalue, and those of a lossless cell mostly lie on the unit
   * circle and the real axis. Within the circle it favours the modes that decay forward, but at
   * half this size the travelling ones begin to lose digits.
   */
  private static final Phasor SHIFT = new Phasor(0.22, 0.72);

  /**
   * A vector whose residual is over this share of its φ may still mix a mode inside the circle with
   * one outside. It counts as inside, so that the search goes on until the two have parted.
   */
  private static final double UNSETTLED = 0.03;

  /** Two starting vectors find both modes of a degenerate pair. */
  private static final int STARTS = 2;

  /** Each pass of the scaling about halves the logarithm of the imbalance between rows. */
  private static final int SCALING_PASSES = 3;

  /** Each column of −A₁, −A₂ and so on, and then j times it, as {@link Dense} multiplies them. */
  private final double[][] columns;

  private final int size;
  private final int degree;
  private final double[] scales;
  private final LinearSolverDense<ZMatrixRMaj> shifted = LinearSolverFactory_ZDRM.lu(1);
  private final Random random = new Random(1);
  private final OrthonormalSet basis;

  /** For each basis vector that the operator was applied to, the result in that basis. */
  private final List<double[]> images = new ArrayList<>();

  /**
   * An estimate of an eigenvalue.
   *
   * @param weights those of its vector in the basis
   * @param error about how far it is from exact
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Root(Phasor value, double[] weights, double error) {}

  /** Takes three or more square matrices row by row, by rising power, and rescales them. */
  public Arnoldi(List<double[]> coefficients, int size) {

    this.size = size;
    degree = coefficients.size() - 1;
    basis = new OrthonormalSet(dimension());
    scales = scales(coefficients, size);
    for (double[] matrix : coefficients) {
      for (int row = 0; row < size; row++) {
        scaleRow(matrix, row);
      }
    }
    ZMatrixRMaj sum = new ZMatrixRMaj(size, size);
    Phasor power = new Phasor(1, 0);
    for (double[] matrix : coefficients) {
      Complexes.addScaled(sum.data, power, matrix);
      power = power.times(SHIFT);
    }
    shifted.setA(sum);
    columns = new double[2 * dimension()][2 * size];
    for (int column = 0; column < dimension(); column++) {
      loadColumn(coefficients.get(1 + column / size), column);
    }
    for (int start = 0; start < STARTS; start++) {
      extend(randomVector());
    }
  }

  /** Ruiz's equilibration. Profiles are not normalised, so rows differ widely in size. */
  private static double[] scales(List<double[]> coefficients, int size) {
    double[] sizes = new double[2 * size * size];
    for (double[] matrix : coefficients) {
      Dense.addMagnitudes(sizes, matrix);
    }
    double[] scales = new double[size];
    Arrays.fill(scales, 1);
    for (int pass = 0; pass < SCALING_PASSES; pass++) {
      double[] last = scales.clone();
      for (int row = 0; row < size; row++) {
        double largest = 0;
        for (int column = 0, at = 2 * row * size; column < size; column++, at += 2) {
          double entry = (sizes[at] + sizes[at + 1]) * last[column];
          largest = entry > largest ? entry : largest;
        }
        scales[row] = Math.sqrt(last[row] / largest);
      }
    }
    return scales;
  }

  private void scaleRow(double[] matrix, int row) {
    for (int column = 0, at = 2 * row * size; column < size; column++, at += 2) {
      double factor = scales[row] * scales[column];
      matrix[at] *= factor;
      matrix[at + 1] *= factor;
    }
  }

  private void loadColumn(double[] matrix, int column) {
    double[] own = columns[2 * column];
    double[] timesJ = columns[2 * column + 1];
    for (int at = 0, from = 2 * (column % size); at < own.length; at += 2, from += own.length) {
      own[at] = -matrix[from];
      own[at + 1] = -matrix[from + 1];
      timesJ[at] = matrix[from + 1];
      timesJ[at + 1] = -matrix[from];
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
    double[] weights = new double[2 * basis.count() + 2];
    double length = Complexes.normalise(vector);
    double left = 1;
    for (int pass = 0; pass < 2; pass++) {
      Dense.addOne(weights, length * left, basis.removeFrom(vector), 0, 2 * basis.count());
      left *= Complexes.normalise(vector);
    }
    if (basis.count() < dimension() && length * left > 1e-14 * length) {
      weights[2 * basis.count()] = length * left;
      basis.add(vector);
    } else if (basis.count() < dimension()) {
      extend(randomVector());
    }
    return weights;
  }

  /** (A − σB)⁻¹ B z, for the pencil whose eigenvectors are (x, λx, λ²x, …). */
  private double[] apply(double[] vector) {
    int run = 2 * size;
    double[] partials = vector.clone();
    accumulate(partials);
    ZMatrixRMaj side = new ZMatrixRMaj(size, 1);
    Dense.addRows(side.data, partials, columns);
    ZMatrixRMaj first = new ZMatrixRMaj(size, 1);
    shifted.solve(side, first);
    double[] result = Arrays.copyOf(first.data, vector.length);
    System.arraycopy(vector, 0, result, run, vector.length - run);
    accumulate(result);
    return result;
  }

  /** Adds σ times each block of a vector to the next, from the first on: Horner's rule. */
  private void accumulate(double[] blocks) {
    double re = SHIFT.re();
    double im = SHIFT.im();
    for (int at = 2 * size, from = 0; at < blocks.length; at += 2, from += 2) {
      blocks[at] += re * blocks[from] - im * blocks[from + 1];
      blocks[at + 1] += re * blocks[from + 1] + im * blocks[from];
    }
  }

  /**
   * The estimates of the roots after this many steps in all. They include all those on or inside
   * the unit circle whose magnitude is above a bound.
   */
  public List<Root> roots(int steps, double smallest) {
    while (images.size() < steps) {
      double[] once = apply(basis.vector(images.size()));
      Complexes.addScaled(once, SHIFT, apply(once));
      images.add(extend(once));
    }
    double[][] projected = new double[steps][];
    Arrays.setAll(projected, row -> projectedRow(row, steps));
    double least = smallest / Math.pow(SHIFT.abs() + smallest, 2);
    List<Root> roots = new ArrayList<>();
    for (ComplexEigen.Pair pair : ComplexEigen.of(projected)) {
      if (pair.value().abs() > least) {
        double[] weights = pair.vector();
        double residual = residual(weights);
        List<Phasor> both = untransformed(pair.value());
        double[] vector = basis.combination(weights, dimension());
        boolean larger =
            residual < UNSETTLED * pair.value().abs()
                && miss(both.get(1), vector) < miss(both.get(0), vector);
        Phasor value = both.get(larger ? 1 : 0);
        double slope = Math.pow(value.minus(SHIFT).abs(), 3) / value.plus(SHIFT).abs();
        roots.add(new Root(value, weights, residual * slope));
      }
    }
    return roots;
  }

  /** The two values of λ that have one φ, with the smaller first. Their product is σ². */
  private static List<Phasor> untransformed(Phasor transformed) {
    Phasor half = new Phasor(0.5, 0).over(transformed);
    Phasor root = half.times(half.plus(SHIFT.times(2))).sqrt();
    Phasor mean = SHIFT.plus(half);
    Phasor larger =
        mean.plus(root).abs() > mean.minus(root).abs() ? mean.plus(root) : mean.minus(root);
    return List.of(SHIFT.times(SHIFT).over(larger), larger);
  }

  /** How far a vector is from the form (x, λx, λ²x, …), on a scale that suits any λ. */
  private double miss(Phasor value, double[] vector) {
    double[] rest = Arrays.copyOfRange(vector, 2 * size, vector.length);
    Complexes.addScaled(rest, value.times(-1), vector);
    return Products.length(rest) / (1 + value.abs());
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

  /** The residual of a Ritz vector. */
  private double residual(double[] weights) {
    int steps = weights.length / 2;
    double residual = 0;
    for (int row = steps; row < basis.count(); row++) {
      residual += Complexes.product(projectedRow(row, steps), 0, weights).abs();
    }
    return residual;
  }

  /** The x of a root on or inside the unit circle. */
  public double[] vector(Root root) {
    double[] x = basis.combination(root.weights, size);
    for (int at = 0; at < x.length; at++) {
      x[at] *= scales[at / 2];
    }
    return x;
  }
}
