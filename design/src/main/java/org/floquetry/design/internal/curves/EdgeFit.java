package org.floquetry.design.internal.curves;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Moves the edges that were found in a map until the lone screen meets the simulator's own
 * S-parameters. An offset of every edge sets the width of a resonance, and a scale its frequency.
 * If the data hold both polarisations, x and y have a scale each. Only magnitudes are fitted, so
 * the data's reference planes do not matter.
 */
public final class EdgeFit {
  /** The frequencies that are fitted, spread evenly over the data. */
  private static final int MOST_FREQUENCIES = 80;

  /** The furthest that an inner edge, and the outermost one, may be moved, in cells. */
  private static final double FURTHEST = 1.5;

  /** The step of the finite differences, in cells. A smaller one would measure the mesh's noise. */
  private static final double STEP = 0.2;

  private static final int MOST_STEPS = 10;

  /** A misfit this small is within the error of the mesh. */
  private static final double MET = 0.002;

  /** The stretches of frequency that are tried on each side of none. */
  private static final int STRETCHES = 4;

  /** Above this misfit a resonance hardly overlaps that of the data. */
  private static final double FAR_OFF = 0.08;

  /**
   * A move of one cell counts as much as this misfit, so that what the data do not fix stays put.
   */
  private static final double RELUCTANCE = 0.002;

  private final Function<Edges, Stack> lone;
  private final Measured data;
  private final double cell;
  private final double size;
  private final double[] frequencies;
  private final boolean bothWaves;

  /**
   * In cells: the offset, the move of the outermost edge by offset and scale together, and how much
   * more of that is along x.
   */
  private double[] moves = new double[3];

  /** An offset of the edges in metres, and the scales along x and y. */
  public record Edges(double offset, double scaleX, double scaleY) {}

  /**
   * The outcome.
   *
   * @param misfit the root mean square of what is left in |S|
   * @param shift the shift of frequency, as a share, that would leave as much
   * @param slope the root mean square of the change in |S| for each unit of ln f
   * @param coversBothWaves whether the data vouch for both polarisations
   */
  public record Result(
      Edges edges,
      double misfitBefore,
      double misfit,
      double shift,
      double slope,
      boolean coversBothWaves) {}

  /**
   * A fit.
   *
   * @param lone the simulated stack for some edges
   * @param cell the step of the map
   * @param size that of its outline
   */
  public EdgeFit(Function<Edges, Stack> lone, Measured data, double cell, double size) {
    this.lone = lone;
    this.data = data;
    this.cell = cell;
    this.size = size;
    bothWaves =
        data.series().stream().map(series -> series.entry().in().polarisation()).distinct().count()
            == 2;
    double[] all = data.frequencies();
    int count = Math.min(MOST_FREQUENCIES, all.length);
    frequencies =
        IntStream.range(0, count)
            .mapToDouble(
                i -> all[count == 1 ? 0 : (int) ((long) i * (all.length - 1) / (count - 1))])
            .toArray();
  }

  private Edges edges(double[] at) {
    // A trace of inequality is the noise of the fit, and would cost a square shape its symmetry.
    double unequal = Math.abs(at[2]) < STEP / 20 ? 0 : at[2];
    return new Edges(
        at[0] * cell,
        1 + (at[1] - at[0] + unequal) * 2 * cell / size,
        1 + (at[1] - at[0] - unequal) * 2 * cell / size);
  }

  private Response solve(double[] at, double stretch) {
    return lone.apply(edges(at))
        .solve(
            Sweep.of(Arrays.stream(frequencies).map(f -> f * stretch).toArray()), data.incidence());
  }

  /** Our magnitudes less those of the data, scaled so that their length is the root mean square. */
  private double[] misfits(Response response) {
    DoubleStream.Builder misfits = DoubleStream.builder();
    for (Series series : data.series()) {
      for (int i = 0; i < frequencies.length; i++) {
        int index = Collections.binarySearch(series.frequencies(), frequencies[i]);
        if (index >= 0) {
          misfits.add(series.entry().of(response, i).abs() - series.magnitudes().get(index));
        }
      }
    }
    double[] all = misfits.build().toArray();
    Dense.scale(all, 1 / Math.sqrt(all.length));
    return all;
  }

  private double cost(double[] at, double[] misfits) {
    return Products.dot(misfits, misfits) + RELUCTANCE * RELUCTANCE * Products.dot(at, at);
  }

  /** Scans the scale, and then takes steps of Gauss and Newton. */
  public Result fit() {
    double[] before = misfits(solve(moves, 1));
    double[] left = better(new double[] {0, likeliestScale(), 0}, before);
    // Two resonances that are each off by more than their width must be brought near one by one.
    for (int axis = -1;
        axis <= 1 && bothWaves && Products.dot(left, left) > FAR_OFF * FAR_OFF;
        axis += 2) {
      double[] from = moves;
      for (double scale : new double[] {-0.6, -0.3, 0.3, 0.6}) {
        left = better(new double[] {0, from[1] + scale, from[2] + axis * scale}, left);
      }
    }
    left = descend(left);
    double[] slopes = difference(misfits(solve(moves, 1.002)), left, 0.002);
    double misfit = Math.sqrt(Products.dot(left, left));
    double slope = Math.sqrt(Products.dot(slopes, slopes));
    return new Result(
        edges(moves),
        Math.sqrt(Products.dot(before, before)),
        misfit,
        misfit / Math.max(slope, 1e-9),
        slope,
        bothWaves || isAlikeForBothWaves());
  }

  /**
   * A larger element responds nearly as this one does at higher frequencies, which needs no mesh.
   */
  private double likeliestScale() {
    return IntStream.rangeClosed(-STRETCHES, STRETCHES)
        .mapToObj(n -> FURTHEST * n / STRETCHES)
        .map(scale -> Map.entry(scale, misfits(solve(moves, 1 + scale * 2 * cell / size))))
        .min(Comparator.comparingDouble(tried -> Products.length(tried.getValue())))
        .orElseThrow()
        .getKey();
  }

  /**
   * Steps until the misfits stop falling, and returns them. The slopes follow each step by
   * Broyden's update, and are measured anew only when they mislead, as each costs a mesh.
   */
  private double[] descend(double[] first) {
    double[] left = first;
    double[][] slopes = slopes(left);
    boolean measured = true;
    for (int n = 0; n < MOST_STEPS && Products.length(left) > MET; n++) {
      double[] from = moves;
      double[] step = newton(slopes, left);
      double[] next = left;
      for (int tries = measured ? 3 : 1; tries > 0 && isStalled(left, next); tries--) {
        double[] at = from.clone();
        Products.addScaled(at, 1, step);
        next = better(at, next);
        Dense.scale(step, 0.5);
      }
      boolean stalled = isStalled(left, next);
      if (stalled && (measured || Products.length(next) < 3 * MET)) {
        return next;
      }
      if (stalled) {
        slopes = slopes(next);
      } else {
        update(slopes, difference(moves, from, 1), difference(next, left, 1));
      }
      measured = stalled;
      left = next;
    }
    return left;
  }

  private static boolean isStalled(double[] before, double[] after) {
    return Products.length(after) > 0.9 * Products.length(before);
  }

  private static void update(double[][] slopes, double[] step, double[] change) {
    for (int m = 0; m < step.length; m++) {
      Products.addScaled(change, -step[m], slopes[m]);
    }
    for (int m = 0; m < step.length; m++) {
      Products.addScaled(slopes[m], step[m] / Products.dot(step, step), change);
    }
  }

  /**
   * Takes some moves if they cost less than the present ones, and returns the misfits that hold
   * then.
   */
  private double[] better(double[] at, double[] present) {
    double[] misfits = misfits(solve(at, 1));
    if (cost(at, misfits) >= cost(moves, present)) {
      return present;
    }
    moves = at;
    return misfits;
  }

  private static double[] difference(double[] first, double[] second, double step) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> (first[i] - second[i]) / step)
        .toArray();
  }

  /** The change of the misfits with each move. */
  private double[][] slopes(double[] left) {
    return Parallel.map(
            moves.length,
            m -> {
              double[] at = moves.clone();
              at[m] += STEP;
              return m == 2 && !bothWaves
                  ? new double[left.length]
                  : difference(misfits(solve(at, 1)), left, STEP);
            })
        .toArray(double[][]::new);
  }

  /**
   * The step that would undo the misfits if they were linear in the moves. A move that would pass
   * its limit stops there, and the others make up for it.
   */
  private double[] newton(double[][] slopes, double[] left) {
    RealMatrix jacobian = MatrixUtils.createRealMatrix(slopes);
    double ridge = RELUCTANCE * RELUCTANCE;
    double[] downhill = jacobian.operate(left);
    Products.addScaled(downhill, ridge, moves);
    Dense.scale(downhill, -1);
    RealMatrix unit = MatrixUtils.createRealIdentityMatrix(moves.length);
    RealMatrix curvature = jacobian.multiplyTransposed(jacobian).add(unit.scalarMultiply(ridge));
    while (true) {
      double[] step = MatrixUtils.inverse(curvature, 0).operate(downhill);
      int furthest =
          IntStream.range(0, step.length)
              .boxed()
              .max(Comparator.comparingDouble(m -> Math.abs(moves[m] + step[m])))
              .orElseThrow();
      double reached = moves[furthest] + step[furthest];
      if (!(Math.abs(reached) > FURTHEST * (1 + 1e-6))) {
        return step;
      }
      curvature.setRow(furthest, unit.getRow(furthest));
      downhill[furthest] = Math.copySign(FURTHEST, reached) - moves[furthest];
    }
  }

  private boolean isAlikeForBothWaves() {
    Response response = solve(moves, 1);
    return IntStream.range(0, response.size())
        .allMatch(
            i ->
                response
                        .s(i, Port.FRONT_TE, Port.FRONT_TE)
                        .minus(response.s(i, Port.FRONT_TM, Port.FRONT_TM))
                        .abs()
                    < 0.01);
  }
}
