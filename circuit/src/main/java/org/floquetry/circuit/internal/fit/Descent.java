package org.floquetry.circuit.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.lumped.Branch;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Minimises the error in S from starting values, by Levenberg and Marquardt's method. */
final class Descent {

  /** Bounds the time spent on a circuit that does not suit the data. */
  private static final int MOST_STEPS = 60;

  /** The search ends when a step lowers the error by less than this share. */
  private static final double COST_TOLERANCE = 1e-8;

  /**
   * A minimum.
   *
   * @param spread the largest standard error of a coefficient other than a loss, over its value
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Minimum(double[] coefficients, double spread) {}

  private final Foster form;
  private final int[] free;

  private Descent(Foster form, int[] free) {
    this.form = form;
    this.free = free;
  }

  /**
   * The minimum, if the search finds one. A resistance that comes out negative is fixed at zero,
   * and the search is repeated.
   */
  static Optional<Minimum> from(Foster form, double[] start, boolean lossy) {
    int[] free =
        IntStream.range(0, form.size())
            .filter(i -> form.has(i) && (lossy || !form.isLoss(i)))
            .toArray();
    while (free.length > 0) {
      Minimum found;
      try {
        found = new Descent(form, free).minimise(start);
      } catch (MathRuntimeException singular) {
        return Optional.empty();
      }
      int[] passive =
          Arrays.stream(free).filter(i -> !form.isLoss(i) || found.coefficients[i] >= 0).toArray();
      if (passive.length == free.length) {
        return Optional.of(found);
      }
      free = passive;
    }
    return Optional.empty();
  }

  private Minimum minimise(double[] start) {
    int equations = 2 * form.rows.size();
    Optimum optimum =
        new LevenbergMarquardtOptimizer()
            .withCostRelativeTolerance(COST_TOLERANCE)
            .optimize(
                new LeastSquaresBuilder()
                    .start(Arrays.stream(free).mapToDouble(i -> start[i]).toArray())
                    .target(new double[equations])
                    .model(this::errors)
                    .checker((step, before, now) -> step >= MOST_STEPS)
                    .maxIterations(2 * MOST_STEPS)
                    .maxEvaluations(50 * MOST_STEPS)
                    .build());
    return new Minimum(spreadOut(optimum.getPoint()), spread(optimum, equations));
  }

  private double spread(Optimum optimum, int equations) {
    RealVector sigma;
    try {
      sigma = optimum.getSigma(0);
    } catch (MathRuntimeException singular) {
      return Double.POSITIVE_INFINITY;
    }
    double noise = optimum.getCost() / Math.sqrt(equations - free.length);
    return IntStream.range(0, free.length)
        .filter(k -> !form.isLoss(free[k]))
        .mapToDouble(k -> noise * sigma.getEntry(k) / Math.abs(optimum.getPoint().getEntry(k)))
        .max()
        .orElse(0);
  }

  private double[] spreadOut(RealVector point) {
    double[] coefficients = new double[form.size()];
    for (int k = 0; k < free.length; k++) {
      coefficients[free[k]] = point.getEntry(k);
    }
    return coefficients;
  }

  private Pair<RealVector, RealMatrix> errors(RealVector point) {
    double[] coefficients = spreadOut(point);
    double[] errors = new double[2 * form.rows.size()];
    double[][] jacobian = new double[errors.length][free.length];
    Phasor[] derivatives = new Phasor[form.size()];
    for (int i = 0; i < form.rows.size(); i++) {
      Foster.Row row = form.rows.get(i);
      Phasor inverse =
          Branch.inverse(form.value(row, coefficients, derivatives).plus(row.source()));
      Phasor share = row.source().times(inverse);
      Phasor error = share.minus(row.share()).times(row.weight());
      Phasor slope = share.times(inverse).times(-row.weight());
      errors[2 * i] = error.re();
      errors[2 * i + 1] = error.im();
      for (int k = 0; k < free.length; k++) {
        Phasor derivative = slope.times(derivatives[free[k]]);
        jacobian[2 * i][k] = derivative.re();
        jacobian[2 * i + 1][k] = derivative.im();
      }
    }
    return new Pair<>(
        new ArrayRealVector(errors, false), new Array2DRowRealMatrix(jacobian, false));
  }
}
