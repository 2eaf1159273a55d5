package org.floquetry.design.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products;

/**
 * Goes downhill from one design on the unit cube, by Gauss and Newton's method within a trust
 * region.
 *
 * <p>One solve gives the shortfall at every frequency and angle, and a linear model of them all
 * foresees a step far better than a model of their sum. Its slopes come from finite differences,
 * and Broyden's update keeps them current while the steps succeed.
 */
final class LocalSearch {
  /** The step of a finite difference. A much smaller one would measure the change of the mesh. */
  private static final double PROBE = 0.01;

  /** Bounds on the half-width of the trust region. It starts at a quarter of the widest. */
  private static final double WIDEST = 0.5;

  private static final double NARROWEST = 1e-3;

  /**
   * Steps aim this share of the present shortfall inside the limits, or they would only ever
   * approach them.
   */
  private static final double MARGIN = 0.3;

  /** A step that gains less than this share of the shortfall has stalled. */
  private static final double LEAST_GAIN = 0.02;

  /** Sweeps of coordinate descent on the model, which cost nothing beside a solve. */
  private static final int SWEEPS = 200;

  private final Function<double[], Optional<double[]>> solver;
  private double[] point;
  private double[] shortfalls;

  /** For each parameter, the slope of each shortfall. */
  private final double[][] slopes;

  private LocalSearch(
      Function<double[], Optional<double[]>> solver, double[] start, double[] shortfalls) {
    this.solver = solver;
    point = start;
    this.shortfalls = shortfalls;
    slopes = new double[start.length][shortfalls.length];
  }

  /**
   * Descends until it stalls.
   *
   * @param solver gives the shortfalls at a point, or nothing if that cannot be solved or the
   *     search is over
   */
  static void from(double[] start, Function<double[], Optional<double[]>> solver) {
    solver.apply(start).ifPresent(first -> new LocalSearch(solver, start, first).descend());
  }

  private void descend() {
    double radius = WIDEST / 4;
    boolean fresh = true;
    measureSlopes();
    while (radius > NARROWEST && length(shortfalls) > 0) {
      double[] step = bestStep(radius);
      double taken = Arrays.stream(step).map(Math::abs).max().orElse(0);
      double gain = taken == 0 ? 0 : attempt(step);
      if (gain >= LEAST_GAIN) {
        radius = Math.min(WIDEST, Math.max(radius, 2 * taken));
        fresh = false;
      } else if (!fresh) {
        measureSlopes();
        radius /= 2;
        fresh = true;
      } else if (gain < 0) {
        radius = taken / 3;
      } else {
        return;
      }
    }
  }

  /** The length of the shortfalls that are positive. */
  private static double length(double[] shortfalls) {
    return Math.sqrt(Arrays.stream(shortfalls).map(value -> value > 0 ? value * value : 0).sum());
  }

  private void measureSlopes() {
    for (int p = 0; p < point.length; p++) {
      double step = point[p] + PROBE <= 1 ? PROBE : -PROBE;
      double[] beside = point.clone();
      beside[p] += step;
      double[] there = solve(beside).orElse(shortfalls);
      Arrays.setAll(slopes[p], at -> (there[at] - shortfalls[at]) / step);
    }
  }

  /**
   * A parameter may set the frequencies or the angles, and then the shortfalls cannot be compared.
   */
  private Optional<double[]> solve(double[] at) {
    return solver.apply(at).filter(there -> there.length == shortfalls.length);
  }

  /** Takes a step if it helps, and returns the share of the shortfall that it gains. */
  private double attempt(double[] step) {
    double[] next = point.clone();
    Products.addScaled(next, 1, step);
    Optional<double[]> there = solve(next);
    double gain = there.map(found -> 1 - length(found) / length(shortfalls)).orElse(-1.0);
    if (gain > 0) {
      double[] unforeseen = there.orElseThrow().clone();
      Products.addScaled(unforeseen, -1, shortfalls);
      IntStream.range(0, step.length)
          .forEach(p -> Products.addScaled(unforeseen, -step[p], slopes[p]));
      double squared = dot(step, step);
      IntStream.range(0, step.length)
          .forEach(p -> Products.addScaled(slopes[p], step[p] / squared, unforeseen));
      point = next;
      shortfalls = there.orElseThrow();
    }
    return gain;
  }

  /**
   * The step within the bounds and the trust region that leaves the model's shortfalls shortest.
   */
  private double[] bestStep(double radius) {
    double margin = MARGIN * length(shortfalls) / Math.sqrt(shortfalls.length);
    double[] model = Arrays.stream(shortfalls).map(value -> value + margin).toArray();
    double[] step = new double[point.length];
    for (int turn = 0; turn < SWEEPS * step.length; turn++) {
      int p = turn % step.length;
      double low = Math.max(-radius, -point[p]) - step[p];
      double high = Math.min(radius, 1 - point[p]) - step[p];
      double move = lowest(model, slopes[p], low, high);
      step[p] += move;
      Products.addScaled(model, move, slopes[p]);
    }
    return step;
  }

  /**
   * The shortest move within bounds to a minimum along one parameter. The model is convex, so
   * bisection finds it.
   */
  private static double lowest(double[] model, double[] slope, double low, double high) {
    double rise = rise(model, slope, 0);
    double near = 0;
    double far = rise == 0 ? 0 : rise > 0 ? low : high;
    while (Math.abs(far - near) > NARROWEST / 100) {
      double middle = (near + far) / 2;
      if (rise * rise(model, slope, middle) > 0) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return near;
  }

  private static double rise(double[] model, double[] slope, double move) {
    double sum = 0;
    for (int at = 0; at < model.length; at++) {
      sum += Math.max(0, model[at] + move * slope[at]) * slope[at];
    }
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    return Products.dot(a, 0, b, 0, a.length);
  }
}
