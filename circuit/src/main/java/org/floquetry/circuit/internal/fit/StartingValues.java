package org.floquetry.circuit.internal.fit;

import static org.floquetry.circuit.internal.lumped.Branch.inverse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.fit.Foster.Row;

/**
 * Starting values from the data alone. Sanathanan and Koerner's iteration fits F as a ratio of
 * polynomials, whose poles place the resonators. With the poles fixed, F is linear in all the rest.
 * This generalises eq. (20) of Costa et al., which finds two resonators from their zeros and pole.
 */
final class StartingValues {

  /**
   * Passes of Sanathanan and Koerner's iteration. They need only come near, as {@link Descent}
   * finishes the fit.
   */
  private static final int PASSES = 12;

  private StartingValues() {}

  /** The factor s² + damping s + square of the denominator. */
  private record Pole(double damping, double square) {}

  static double[] of(Foster form) {
    List<Pole> poles = form.model.resonators == 0 ? List.of() : poles(denominator(form));
    List<Phasor[]> equations = new ArrayList<>();
    int first = 3 + poles.size();
    for (Row row : form.rows) {
      List<Phasor> basis = new ArrayList<>();
      for (int power = 0; power < 3; power++) {
        basis.add(row.power(power).times(form.has(power) ? 1 : 0));
      }
      for (Pole pole : poles) {
        double x = row.s().im();
        basis.add(inverse(new Phasor(pole.damping, x - pole.square / x)));
      }
      basis.addAll(row.terms());
      // t F = F₀ (1 − t), weighted so that its error is that of S.
      Phasor weight = row.share().times(inverse(row.source())).times(row.weight());
      basis.replaceAll(term -> term.times(row.share()).times(weight));
      basis.add(remainder(row).times(weight));
      equations.add(basis.toArray(Phasor[]::new));
    }
    double[] linear = solve(equations);
    double[] coefficients = new double[form.size()];
    Arrays.setAll(coefficients, i -> i < 3 && form.has(i) ? linear[i] : 0);
    for (int k = 0; k < poles.size(); k++) {
      coefficients[3 + 3 * k] = poles.get(k).damping / Math.abs(linear[3 + k]);
      coefficients[4 + 3 * k] = 1 / linear[3 + k];
      coefficients[5 + 3 * k] = poles.get(k).square / linear[3 + k];
    }
    System.arraycopy(linear, first, coefficients, form.firstHarmonic, form.harmonics.size());
    return coefficients;
  }

  private static Phasor remainder(Row row) {
    return row.source().times(new Phasor(1, 0).minus(row.share()));
  }

  /** The coefficients of the monic denominator D of F = N / D, lowest first, without the 1. */
  private static double[] denominator(Foster form) {
    int degree = 2 * form.model.resonators;
    int lowest = form.model.falling ? -1 : 1;
    int terms = degree + (form.model.rising ? 2 : 0) - lowest;
    double[] solution = new double[0];
    double[] scales = new double[form.rows.size()];
    Arrays.setAll(scales, i -> form.rows.get(i).source().abs());
    for (int pass = 0; pass < PASSES; pass++) {
      List<Phasor[]> equations = new ArrayList<>();
      for (int i = 0; i < scales.length; i++) {
        Row row = form.rows.get(i);
        double weight = row.weight() / scales[i];
        Phasor[] equation = new Phasor[degree + terms + 1];
        for (int k = 0; k < degree; k++) {
          equation[k] = power(row, k).times(remainder(row)).times(-weight);
        }
        for (int k = 0; k < terms; k++) {
          equation[degree + k] = power(row, lowest + k).times(row.share()).times(weight);
        }
        equation[degree + terms] = power(row, degree).times(remainder(row)).times(weight);
        equations.add(equation);
      }
      solution = solve(equations);
      for (int i = 0; i < scales.length; i++) {
        Row row = form.rows.get(i);
        Phasor sum = power(row, degree).times(row.source());
        for (int k = 0; k < degree + terms; k++) {
          Phasor term =
              k < degree ? power(row, k).times(row.source()) : power(row, lowest + k - degree);
          sum = sum.plus(term.times(solution[k]));
        }
        scales[i] = Math.max(sum.abs(), 1e-12);
      }
    }
    return Arrays.copyOf(solution, degree);
  }

  private static Phasor power(Row row, int exponent) {
    Phasor product = row.power(exponent < 0 ? 2 : 0);
    for (int k = 0; k < exponent; k++) {
      product = product.times(row.s());
    }
    return product;
  }

  /** The roots, as eigenvalues of the companion matrix. Real ones are paired by size. */
  private static List<Pole> poles(double[] denominator) {
    int degree = denominator.length;
    DMatrixRMaj companion = new DMatrixRMaj(degree, degree);
    for (int k = 0; k < degree; k++) {
      companion.set(k, degree - 1, -denominator[k]);
      if (k > 0) {
        companion.set(k, k - 1, 1);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> roots = DecompositionFactory_DDRM.eig(degree, false, false);
    boolean found =
        Arrays.stream(denominator).allMatch(Double::isFinite) && roots.decompose(companion);
    List<Pole> poles = new ArrayList<>();
    List<Double> real = new ArrayList<>();
    for (int k = 0; k < degree; k++) {
      Complex_F64 root = found ? roots.getEigenvalue(k) : new Complex_F64((k + 1.0) / degree, 0);
      if (root.imaginary > 0) {
        poles.add(new Pole(2 * Math.abs(root.real), root.getMagnitude2()));
      } else if (root.imaginary == 0) {
        real.add(Math.abs(root.real));
      }
    }
    real.sort(null);
    for (int k = 0; k + 1 < real.size(); k += 2) {
      poles.add(new Pole(real.get(k) + real.get(k + 1), real.get(k) * real.get(k + 1)));
    }
    poles.sort((one, other) -> Double.compare(one.square, other.square));
    return poles;
  }

  /** The real least-squares solution of complex equations, each with its right side last. */
  private static double[] solve(List<Phasor[]> equations) {
    int unknowns = equations.get(0).length - 1;
    DMatrixRMaj left = new DMatrixRMaj(2 * equations.size(), unknowns);
    DMatrixRMaj right = new DMatrixRMaj(2 * equations.size(), 1);
    for (int i = 0; i < equations.size(); i++) {
      Phasor[] equation = equations.get(i);
      for (int k = 0; k < unknowns; k++) {
        left.set(2 * i, k, equation[k].re());
        left.set(2 * i + 1, k, equation[k].im());
      }
      right.set(2 * i, 0, equation[unknowns].re());
      right.set(2 * i + 1, 0, equation[unknowns].im());
    }
    DMatrixRMaj solution = new DMatrixRMaj(unknowns, 1);
    LinearSolverDense<DMatrixRMaj> solver =
        LinearSolverFactory_DDRM.leastSquaresQrPivot(true, false);
    if (CommonOps_DDRM.elementMaxAbs(left) > 0 && solver.setA(left)) {
      solver.solve(right, solution);
    }
    return solution.getData();
  }
}
