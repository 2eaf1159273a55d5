package org.floquetry.design.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The local search, on shortfalls whose zeros are known. */
class LocalSearchTest {
  private final List<double[]> tried = new ArrayList<>();

  /** Searches until every shortfall is met, and returns the best point. */
  private double[] search(double[] start, UnaryOperator<double[]> shortfalls) {
    new LocalSearch(new double[start.length])
        .descend(
            start,
            point -> {
              tried.add(point);
              return Optional.of(shortfalls.apply(point));
            });
    return Collections.min(
        tried,
        Comparator.comparingDouble(
            point -> Arrays.stream(shortfalls.apply(point)).max().orElseThrow()));
  }

  /** A resonance at x + y with a width set by y must sit within 0.005 of a target. */
  @Test
  void meetsNarrowCurvedLimitsInTensOfSolves() {
    double[] best =
        search(
            new double[] {0.2, 0.8},
            p -> {
              double a = p[0] + p[1] * p[1] - 0.86;
              double b = Math.sin(p[0] - p[1]) - Math.sin(0.3);
              return new double[] {a - 0.005, -a - 0.005, b - 0.005, -b - 0.005};
            });
    assertArrayEquals(new double[] {0.7, 0.4}, best, 0.01);
    assertTrue(tried.size() < 25, tried.size() + " solves");
  }

  @Test
  void stopsAtTheBoundNearestToAGoalOutOfReach() {
    assertEquals(1, search(new double[] {0.3}, p -> new double[] {2 - p[0]})[0], 1e-3);
    assertTrue(tried.stream().allMatch(point -> point[0] >= 0 && point[0] <= 1));
  }
}
