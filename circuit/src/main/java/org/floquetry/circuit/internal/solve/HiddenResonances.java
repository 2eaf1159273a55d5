package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.Stretches;

/**
 * Finds resonances that fall between two frequencies of a sweep. A pole there shows in the third
 * finite difference of the samples, in proportion to its width over the step. Each suspect interval
 * is bisected toward the pole, until the curve departs from the straight line between the samples
 * or turns out to be smooth.
 */
final class HiddenResonances {
  private static final double SUSPICIOUS = 2e-3;
  private static final double MISSED = 0.25;
  private static final int MOST_SUSPECTS = 16;
  private static final int MOST_HALVINGS = 14;

  private HiddenResonances() {}

  /** The frequencies at which S lies far from the straight line between two samples. */
  static List<Double> in(List<Point> points, Stretches networks) {
    double[] roughness = new double[points.size() + 1];
    for (int i = 1; i < points.size() && points.size() >= 4; i++) {
      int first = Math.max(0, Math.min(i - 2, points.size() - 4));
      roughness[i] = thirdDifference(points.subList(first, first + 4));
    }
    List<Integer> suspects = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      if (roughness[i] > SUSPICIOUS
          && roughness[i] > 0.7 * Math.max(roughness[i - 1], roughness[i + 1])) {
        suspects.add(i);
      }
    }
    suspects.sort(Comparator.comparingDouble(i -> -roughness[i]));
    return Parallel.map(
            suspects.subList(0, Math.min(MOST_SUSPECTS, suspects.size())),
            i ->
                networks.near(
                    points.get(i).frequency(),
                    solver -> search(points.get(i - 1), points.get(i), solver::solve)))
        .stream()
        .flatMapToDouble(OptionalDouble::stream)
        .sorted()
        .boxed()
        .toList();
  }

  /** Scaled so that even steps give the weights 1, −3, 3, −1. */
  private static double thirdDifference(List<Point> four) {
    double step = (four.get(3).frequency() - four.get(0).frequency()) / 3;
    double[] weights = {6, 6, 6, 6};
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        weights[i] *= i == j ? 1 : step / (four.get(i).frequency() - four.get(j).frequency());
      }
    }
    return Point.size(four, weights);
  }

  private static OptionalDouble search(Point first, Point last, DoubleFunction<Point> solver) {
    List<Point> span = halved(first, last, solver);
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      Point middle = span.get(1);
      double along =
          (middle.frequency() - first.frequency()) / (last.frequency() - first.frequency());
      if (Point.size(List.of(first, middle, last), 1 - along, -1, along) > MISSED) {
        return OptionalDouble.of(middle.frequency());
      }
      List<Point> lower = halved(span.get(0), middle, solver);
      List<Point> upper = halved(middle, span.get(2), solver);
      List<Point> worse = bulge(lower) > bulge(upper) ? lower : upper;
      // A smooth curve bulges a quarter as much over either half.
      if (Math.abs(4 * bulge(worse) - bulge(span)) < 0.5 * bulge(span) || bulge(worse) < 1e-5) {
        break;
      }
      span = worse;
    }
    return OptionalDouble.empty();
  }

  private static List<Point> halved(Point from, Point to, DoubleFunction<Point> solver) {
    return List.of(from, solver.apply((from.frequency() + to.frequency()) / 2), to);
  }

  private static double bulge(List<Point> span) {
    return Point.size(span, 0.5, -1, 0.5);
  }
}
