package org.floquetry.profile.internal.tracing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products;

/**
 * Weighs the samples of a map whose field leaks past its edges: one taken off the plane, smoothed,
 * derived from H, or noisy. No one threshold serves such a map, as the leak beside a strong slot
 * exceeds the field in a weak one. So each sample is held against the field around it, against its
 * own normal component, which is strong on the metal, and against the noise.
 *
 * <p>The constants were set on the finite-element maps of the validation page.
 */
final class SoftEdges {
  /**
   * The field two cells away, and the normal component, count this much against the next cell's.
   */
  private static final double SECOND_CELL = 0.4;

  private static final double NORMAL = 0.8;

  /** Cells that count less than this are not looked at. */
  private static final double FAINTEST_REACH = 0.04;

  /** The share of the field around it that a sample needs. It grows as the root of the leak. */
  private static final double LEAST_SHARE = 0.15;

  private static final double FIRST_SHARE = 0.33;
  private static final double MOST_SHARE = 0.42;
  private static final double SHARE_PER_ROOT = 0.8;

  /**
   * Far from any edge the field still reaches half the leak of the peak, up to this share of it.
   */
  private static final double HIGHEST_FLOOR = 0.015;

  /** The normal H vanishes on a patch, so there its current must exceed this share of it. */
  private static final double NORMAL_BESIDE_PATCH = 0.7;

  /** A sample must exceed the noise of one component by this factor. */
  private static final double ABOVE_NOISE = 2.1;

  /** The lower quartile of the five-point Laplacian of unit white noise: 0.3186 √20. */
  private static final double LAPLACIAN_QUARTILE = 1.425;

  private final MapSamples samples;
  private final Pixels grid;
  private final double[] strength;

  /** The standard deviation of the noise in each component of the strength. */
  final double noise;

  SoftEdges(MapSamples samples) {
    this.samples = samples;
    grid = Pixels.of(samples.x, samples.y, point -> true);
    strength = new double[grid.size()];
    double variance = 0;
    for (double[] current : samples.currents) {
      double own = Math.pow(noise(current), 2);
      // The part in quadrature is often noise alone, and would only drown the rest.
      if (Products.dot(current, 0, current, 0, current.length) > 1.5 * own * current.length) {
        variance += own;
        Arrays.setAll(
            strength,
            point ->
                strength[point]
                    + Math.pow(current[2 * point], 2)
                    + Math.pow(current[2 * point + 1], 2));
      }
    }
    Arrays.setAll(strength, point -> Math.sqrt(strength[point]));
    noise =
        variance > 0 || Arrays.stream(strength).anyMatch(value -> value > 0)
            ? Math.sqrt(variance)
            : 1;
  }

  private double noise(double[] current) {
    int row = 2 * samples.x.length;
    double[] curvatures =
        IntStream.range(row, current.length - row)
            .mapToDouble(
                at ->
                    Math.abs(
                        current[at - 2]
                            + current[at + 2]
                            + current[at - row]
                            + current[at + row]
                            - 4 * current[at]))
            .sorted()
            .toArray();
    return curvatures[curvatures.length / 4] / LAPLACIAN_QUARTILE;
  }

  Evidence evidence() {
    double[] next = dilated(strength);
    double[] second = dilated(next);
    double[] around = new double[strength.length];
    Arrays.setAll(
        around,
        point ->
            Math.max(
                Math.max(next[point], SECOND_CELL * second[point]),
                NORMAL * samples.normal[point]));
    double leak = Math.max(1e-3, leak(around));
    // Where the edges are blurred over several cells, so is the reach of the field beside them.
    double[] further = second;
    double decay = Math.pow(Math.min(leak, FIRST_SHARE), 2.0 / 3);
    for (double weight = decay * decay; weight > FAINTEST_REACH; weight *= decay) {
      further = dilated(further);
      for (int point = 0; point < around.length; point++) {
        around[point] = Math.max(around[point], weight * further[point]);
      }
    }
    double share = Math.max(LEAST_SHARE, Math.min(MOST_SHARE, SHARE_PER_ROOT * Math.sqrt(leak)));
    double floor =
        Math.max(
            ABOVE_NOISE * noise, Math.min(HIGHEST_FLOOR, Math.max(leak / 2, HIGHEST_FLOOR / 5)));
    double[] reference = new double[strength.length];
    Arrays.setAll(
        reference,
        point ->
            Math.max(
                Math.max(floor, share * around[point]),
                samples.aperture ? 0 : NORMAL_BESIDE_PATCH * samples.normal[point]));
    return new Evidence(strength.clone(), reference, leak);
  }

  /** The largest value within one step of each point. */
  private double[] dilated(double[] values) {
    double[] largest = values.clone();
    for (int point = 0; point < largest.length; point++) {
      for (int at = 0; at < 9; at++) {
        int other = grid.beside(point, at % 3 - 1, at / 3 - 1);
        largest[point] = other < 0 ? largest[point] : Math.max(largest[point], values[other]);
      }
    }
    return largest;
  }

  /**
   * A little over the median ratio across the strong edges of a first guess, or one if it has none.
   */
  private double leak(double[] around) {
    Pixels guess =
        Pixels.of(
            samples.x,
            samples.y,
            point -> strength[point] > FIRST_SHARE * around[point] && strength[point] > 3 * noise);
    for (double strong = 0.25; strong > 0.01; strong /= 2) {
      DoubleStream.Builder ratios = DoubleStream.builder();
      for (int point = 0; point < strength.length; point++) {
        for (int[] side : Pixels.SIDES) {
          int other = guess.beside(point, side[0], side[1]);
          if (guess.at(point) && strength[point] > strong && other >= 0 && !guess.at(other)) {
            ratios.add(strength[other] / strength[point]);
          }
        }
      }
      double[] sorted = ratios.build().sorted().toArray();
      if (sorted.length >= 4) {
        return Math.min(1, sorted[3 * sorted.length / 5]);
      }
    }
    return 1;
  }
}
