package org.floquetry.design.internal.curves;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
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

  /** The furthest that the offset, and the scale at the outermost edge, may move it, in cells. */
  private static final double FURTHEST = 1.5;

  /** The step of the finite differences, in cells. A smaller one would measure the mesh's noise. */
  private static final double STEP = 0.2;

  private static final int ROUNDS = 6;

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
   * In cells: the offset, the scale at the outermost edge, and how much more of that is along x.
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
        1 + (at[1] + unequal) * 2 * cell / size,
        1 + (at[1] - unequal) * 2 * cell / size);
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

  /** Scans the scale, which keeps the mesh, and then takes steps of Gauss and Newton. */
  public Result fit() {
    double[] before = misfits(solve(moves, 1));
    double[] left = before;
    for (double scale = -1; scale <= 1; scale += 0.5) {
      left = better(new double[] {0, scale, 0}, left);
    }
    // Two resonances that are each off by more than their width must be brought near one by one.
    for (int axis = -1;
        axis <= 1 && bothWaves && Products.dot(left, left) > FAR_OFF * FAR_OFF;
        axis += 2) {
      double[] from = moves;
      for (double scale : new double[] {-0.6, -0.3, 0.3, 0.6}) {
        left = better(new double[] {0, from[1] + scale, from[2] + axis * scale}, left);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      double[] step = newton(left);
      double[] from = moves;
      double[] next = left;
      for (double share = 1; share > 0.2 && Arrays.equals(from, moves); share /= 2) {
        double[] at = from.clone();
        Products.addScaled(at, -share, step);
        next =
            better(
                Arrays.stream(at)
                    .map(move -> Math.max(-FURTHEST, Math.min(FURTHEST, move)))
                    .toArray(),
                left);
      }
      boolean settled = Products.dot(next, next) > 0.9 * Products.dot(left, left);
      left = next;
      if (settled) {
        break;
      }
    }
    double[] slopes = difference(misfits(solve(moves, 1.002)), left, 0.002);
    double misfit = Math.sqrt(Products.dot(left, left));
    double slope = Math.sqrt(Products.dot(slopes, slopes));
    return new Result(
        edges(moves),
        Math.sqrt(Products.dot(before, before)),
        misfit,
        misfit / Math.max(slope, 1e-9),
        slope,
        coversBothWaves());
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

  /** The step that would undo the misfits if they were linear in the moves. */
  private double[] newton(double[] left) {
    double[][] slopes = new double[moves.length][left.length];
    for (int m = 0; m < (bothWaves ? 3 : 2); m++) {
      double[] at = moves.clone();
      at[m] += STEP;
      slopes[m] = difference(misfits(solve(at, 1)), left, STEP);
    }
    RealMatrix jacobian = MatrixUtils.createRealMatrix(slopes);
    double ridge = RELUCTANCE * RELUCTANCE;
    double[] gradient = jacobian.operate(left);
    Products.addScaled(gradient, ridge, moves);
    RealMatrix curvature =
        jacobian
            .multiplyTransposed(jacobian)
            .add(MatrixUtils.createRealIdentityMatrix(moves.length).scalarMultiply(ridge));
    return MatrixUtils.inverse(curvature, 0).operate(gradient);
  }

  private boolean coversBothWaves() {
    Response response = solve(moves, 1);
    return bothWaves
        || IntStream.range(0, response.size())
            .allMatch(
                i ->
                    response
                            .s(i, Port.FRONT_TE, Port.FRONT_TE)
                            .minus(response.s(i, Port.FRONT_TM, Port.FRONT_TM))
                            .abs()
                        < 0.01);
  }
}
