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

  /** Down to this half-width, a parameter may move to its next stock value, however far that is. */
  private static final double BOLD = WIDEST / 8;

  /**
   * Steps aim this share of the present shortfall inside the limits, or they would only ever
   * approach them.
   */
  private static final double MARGIN = 0.3;

  /** A step that gains less than this share of the shortfall has stalled. */
  private static final double LEAST_GAIN = 0.02;

  /** Sweeps of coordinate descent on the model, which cost nothing beside a solve. */
  private static final int SWEEPS = 200;

  /** For each parameter, the distance between its stock values, or zero if it may take any. */
  private final double[] grains;

  private Function<double[], Optional<double[]>> solver = at -> Optional.empty();
  private double[] point = new double[0];
  private double[] shortfalls = new double[0];

  /**
   * For each parameter, the slope of each shortfall. They are kept from one descent to the next.
   */
  private double[][] slopes;

  LocalSearch(double[] grains) {
    this.grains = grains;
    slopes = new double[grains.length][0];
  }

  /**
   * Descends until it stalls.
   *
   * @param given gives the shortfalls at a point, or nothing if that cannot be solved or the search
   *     is over
   */
  void descend(double[] start, Function<double[], Optional<double[]>> given) {
    solver = given;
    point = start;
    shortfalls = solver.apply(start).orElse(new double[0]);
    boolean fresh = slopes[0].length != shortfalls.length;
    if (fresh) {
      slopes = new double[start.length][shortfalls.length];
      measureSlopes();
    }
    double radius = WIDEST / 4;
    while (radius > NARROWEST && Verdict.cost(shortfalls) > 0) {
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
        radius = Math.min(radius, taken) / 3;
      } else {
        return;
      }
    }
  }

  private void measureSlopes() {
    for (int p = 0; p < point.length && Verdict.cost(shortfalls) > 0; p++) {
      double size = Math.max(grains[p], onGrain(PROBE, p));
      // A design at the edge of what can be built has a neighbour on one side only.
      for (double step : new double[] {size, -size}) {
        double[] beside = point.clone();
        beside[p] += step;
        Optional<double[]> there =
            Math.abs(beside[p] - 0.5) < 0.5 + NARROWEST * size ? solve(beside) : Optional.empty();
        if (there.isPresent()) {
          Arrays.setAll(slopes[p], at -> (there.get()[at] - shortfalls[at]) / step);
          break;
        }
      }
    }
  }

  /** The nearest move of a parameter that ends on a value which it may take. */
  private double onGrain(double move, int p) {
    return grains[p] == 0 ? move : grains[p] * Math.rint(move / grains[p]);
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
    double gain =
        there.map(found -> 1 - Verdict.cost(found) / Verdict.cost(shortfalls)).orElse(-1.0);
    if (gain > 0) {
      double[] unforeseen = there.orElseThrow().clone();
      Products.addScaled(unforeseen, -1, shortfalls);
      IntStream.range(0, step.length)
          .forEach(p -> Products.addScaled(unforeseen, -step[p], slopes[p]));
      double squared = Products.dot(step, step);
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
    double margin = MARGIN * Verdict.cost(shortfalls) / Math.sqrt(shortfalls.length);
    double[] model = Arrays.stream(shortfalls).map(value -> value + margin).toArray();
    double[] step = new double[point.length];
    double[] reach =
        Arrays.stream(grains)
            .map(grain -> radius >= BOLD ? Math.max(radius, grain) : radius)
            .toArray();
    minimise(model, step, reach);
    // Each stock parameter in turn is fixed at its nearest value, and those still free make up for
    // that.
    for (int p = 0; p < step.length; p++) {
      if (grains[p] > 0) {
        Products.addScaled(model, onGrain(step[p], p) - step[p], slopes[p]);
        step[p] = onGrain(step[p], p);
        reach[p] = 0;
        minimise(model, step, reach);
      }
    }
    return step;
  }

  /**
   * Coordinate descent, which changes the step and the model's shortfalls. A parameter with no
   * reach stays.
   */
  private void minimise(double[] model, double[] step, double[] reach) {
    for (int turn = 0; turn < SWEEPS * step.length; turn++) {
      int p = turn % step.length;
      if (reach[p] > 0) {
        double low = Math.max(-reach[p], -point[p]) - step[p];
        double high = Math.min(reach[p], 1 - point[p]) - step[p];
        double move = lowest(model, slopes[p], low, high);
        step[p] += move;
        Products.addScaled(model, move, slopes[p]);
      }
    }
  }

  /**
   * The shortest move within bounds to a minimum along one parameter. The model is convex, so
   * bisection finds it.
   */
  private static double lowest(double[] model, double[] slope, double low, double high) {
    double rise = rise(model, slope, 0);
    double near = 0;
    double far = rise == 0 ? 0 : rise > 0 ? low : high;
    if (rise * rise(model, slope, far) > 0) {
      return far;
    }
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
}
