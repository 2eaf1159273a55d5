package org.floquetry.circuit.internal.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums that fall as slowly as those of an edge, ended at the 100th harmonic. */
class TaperTest {
  private static final int RADIUS = 100;

  private static double tapered(IntToDoubleFunction term) {
    return IntStream.rangeClosed(1, RADIUS)
        .mapToDouble(n -> Taper.weight((double) n / RADIUS) * term.applyAsDouble(n))
        .sum();
  }

  /** Plain truncation is off by 0.01. */
  @Test
  void inverseSquaresReachEulersLimit() {
    assertEquals(Math.PI * Math.PI / 6, tapered(n -> 1.0 / (n * n)), 1e-6);
  }

  /** Σ sin²(n a) / n² = a (π − a) / 2. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void ripplesFromTheTwoEdgesOfAStripCancel(double a) {
    assertEquals(a * (Math.PI - a) / 2, tapered(n -> Math.pow(Math.sin(n * a) / n, 2)), 2e-6);
  }

  @Test
  void lowHarmonicsCountOnceAndThoseBeyondTheRadiusNotAtAll() {
    assertEquals(1, Taper.weight(Taper.START + 1e-9), 1e-12);
    assertEquals(0, Taper.weight(1 - 1e-9), 1e-12);
    assertEquals(0, Taper.weight(1.5));
  }

  /**
   * Beside a thin layer each term has the factor tanh(k d), which still rises beyond the radius.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 10})
  void remainderBesideAThinLayerMatchesTheLongSum(double depthTimesRadius) {
    int last = 1000 * RADIUS;
    double whole = 1.0 / last;
    double weighed = 1.0 / last;
    for (int n = 1; n <= last; n++) {
      double x = (double) n / RADIUS;
      double lost = (1 - Taper.kept(x)) / n / n;
      whole += lost;
      weighed += lost * Math.tanh(x * depthTimesRadius);
    }
    double mean =
        Arrays.stream(Taper.remainderRule())
            .mapToDouble(node -> node[1] * Math.tanh(node[0] * depthTimesRadius))
            .sum();
    assertEquals(weighed / whole, mean, 1e-3);
  }
}
