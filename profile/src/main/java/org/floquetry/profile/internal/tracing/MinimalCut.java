package org.floquetry.profile.internal.tracing;

import java.util.Arrays;

/**
 * Segments a grid into inside and outside, trading agreement with the samples against the length of
 * the outline. The outline costs little where the field jumps. This is the minimal cut of a Potts
 * model, found by the primal-dual method of Chambolle and Pock (J. Math. Imaging Vis. 40, 2011).
 */
final class MinimalCut {
  /** The cost of one step of outline through a level field, in units of the odds of one sample. */
  private static final double LENGTH = 0.65;

  /** The jump in the logarithm of the field at which that cost has fallen to 1/e. */
  private static final double JUMP = 1.5;

  /** The method converges for steps below 1/√8. Its news travels one cell in each round. */
  private static final double STEP = 0.35;

  private static final int ROUNDS = 120;

  private MinimalCut() {}

  static Pixels of(MapSamples samples, Evidence evidence, double[] odds) {
    int size = odds.length;
    int[] steps = {1, samples.x.length};
    double floor = Arrays.stream(evidence.reference()).min().orElseThrow();
    double[][] costs = new double[2][size];
    for (int axis = 0; axis < 2; axis++) {
      for (int point = 0; point + steps[axis] < size; point++) {
        double jump =
            Math.log(
                (evidence.strength()[point + steps[axis]] + floor)
                    / (evidence.strength()[point] + floor));
        boolean wraps = axis == 0 && (point + 1) % samples.x.length == 0;
        costs[axis][point] = wraps ? 0 : LENGTH * Math.exp(-jump * jump / (JUMP * JUMP));
      }
    }
    double[] share = Arrays.stream(odds).map(value -> value > 0 ? 1 : 0).toArray();
    double[] ahead = share.clone();
    double[][] flows = new double[2][size];
    for (int round = 0; round < ROUNDS; round++) {
      double[] pull = odds.clone();
      for (int axis = 0; axis < 2; axis++) {
        flow(flows[axis], costs[axis], steps[axis], ahead, pull);
      }
      for (int point = 0; point < size; point++) {
        double next = Math.max(0, Math.min(1, share[point] + STEP * pull[point]));
        ahead[point] = 2 * next - share[point];
        share[point] = next;
      }
    }
    return Pixels.of(samples.x, samples.y, point -> share[point] > 0.5);
  }

  private static void flow(
      double[] flows, double[] costs, int step, double[] ahead, double[] pull) {
    for (int point = 0; point + step < flows.length; point++) {
      flows[point] =
          Math.max(
              -costs[point],
              Math.min(costs[point], flows[point] + STEP * (ahead[point + step] - ahead[point])));
      pull[point] += flows[point];
      pull[point + step] -= flows[point];
    }
  }
}
