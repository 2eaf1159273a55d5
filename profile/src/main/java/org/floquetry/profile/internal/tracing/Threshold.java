package org.floquetry.profile.internal.tracing;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Separates the support of a clean map from its background by one threshold. On the screen's own
 * plane, the tangential field drops within one sample from its edge singularity to nearly zero.
 */
final class Threshold {
  /**
   * The ratio across the edge that three quarters of it must have. Off the plane it is 5 to 100.
   */
  private static final double SHARP = 200;

  /** The most samples within a factor of three of the threshold, over those above it. */
  private static final double MOST_DOUBTFUL = 0.03;

  private Threshold() {}

  /** The evidence of a clean map, or nothing if no threshold separates metal from air. */
  static Optional<Evidence> of(MapSamples samples) {
    double best = samples.map.coversOnlySupport() ? 0 : find(samples);
    double[] reference = new double[samples.magnitude.length];
    Arrays.fill(reference, best);
    return best < 0
        ? Optional.empty()
        : Optional.of(new Evidence(samples.magnitude.clone(), reference, 0));
  }

  private static double find(MapSamples samples) {
    double[] sorted = samples.magnitude.clone();
    Arrays.sort(sorted);
    double best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int step = 0; step <= 18; step++) {
      double threshold = Math.pow(10, step / 4.0 - 6);
      int doubtful = rank(sorted, 3 * threshold) - rank(sorted, threshold / 3);
      if (doubtful < fewest
          && doubtful <= MOST_DOUBTFUL * (sorted.length - rank(sorted, threshold))
          && separates(samples, threshold)) {
        fewest = doubtful;
        best = threshold;
      }
    }
    return best;
  }

  private static int rank(double[] sorted, double value) {
    return Math.abs(Arrays.binarySearch(sorted, value) + 1);
  }

  /** Looks away from the border, where solvers write zeros of their own. */
  private static boolean separates(MapSamples samples, double threshold) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    double[] size = samples.magnitude;
    int width = samples.x.length;
    int outside = 0;
    for (int j = 1; j < samples.y.length - 1; j++) {
      for (int point = j * width + 1; point < (j + 1) * width - 1; point++) {
        if (size[point] <= threshold) {
          outside++;
          for (int step : new int[] {-1, 1, -width, width}) {
            if (size[point + step] > threshold) {
              ratios.add(size[point] / size[point + step]);
            }
          }
        }
      }
    }
    double[] sorted = ratios.build().sorted().toArray();
    return outside > 0.005 * size.length
        && sorted.length > 0
        && sorted[3 * sorted.length / 4] < 1 / SHARP;
  }
}
