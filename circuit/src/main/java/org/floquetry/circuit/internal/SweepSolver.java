package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Onset;
import org.floquetry.fft.internal.compute.Parallel;

/** Takes a stack from its description to its response over a sweep. */
public final class SweepSolver {
  /** By level, the share of a solution's amplitude that {@link Reduction} may drop. */
  private static final double[] DROPPED = {2e-3, 1e-3, 2e-4, 1e-4};

  private static final int MOST_BATCHES = 16;

  private SweepSolver() {}

  /** The points of a sweep, and what is known about them. */
  public record Result(
      List<Point> points, List<Onset> onsets, List<String> warnings, List<String> notes) {}

  /** The level of an accuracy. */
  public static int level(Accuracy accuracy) {
    return switch (accuracy) {
      case LOW -> 0;
      case NORMAL -> 1;
      case HIGH -> 2;
    };
  }

  /** Solves rising frequencies at a level of accuracy from 0 to 3. */
  public static Result solve(
      Layout layout,
      double[] frequencies,
      Incidence incidence,
      int level,
      DoubleConsumer progress) {
    double highest = frequencies[frequencies.length - 1];
    Wave wave = Wave.of(incidence, layout.front());
    NearHarmonics near = NearHarmonics.of(layout, wave, highest, 0);
    Screens chooser = new Screens(layout, frequencies[0], highest, level);
    List<Screen> screens = chooser.prepare(near.farStart());
    progress.accept(0.3);
    Network full =
        Network.of(layout, Chain.of(layout, screens, wave, true), near, wave, frequencies);
    progress.accept(0.6);
    Network network = Reduction.of(full, frequencies, DROPPED[level]);
    progress.accept(0.7);
    List<Point> points = points(network, frequencies, done -> progress.accept(0.7 + 0.3 * done));
    Doubts doubts = new Doubts();
    for (int i = 0; i < screens.size(); i++) {
      doubts.check(screens.get(i), chooser, i, highest);
    }
    layout
        .lumps()
        .forEach(lump -> doubts.check(lump, layout, wave, highest, Double.POSITIVE_INFINITY));
    if (network.sums().isContinuous()) {
      doubts.steppedOver(HiddenResonances.in(points, new PointSolver(network)::solve));
    }
    List<Onset> onsets = GratingLobes.onsets(layout, wave, near, highest);
    return new Result(points, onsets, doubts.warnings(), doubts.notes());
  }

  private static List<Point> points(
      Network network, double[] frequencies, DoubleConsumer progress) {
    int count = frequencies.length;
    int batches = Math.min(count, MOST_BATCHES);
    AtomicInteger done = new AtomicInteger();
    List<Point> points = new ArrayList<>();
    Parallel.map(
            batches,
            batch -> {
              PointSolver solver = new PointSolver(network);
              List<Point> own = new ArrayList<>();
              for (int i = batch * count / batches; i < (batch + 1) * count / batches; i++) {
                own.add(solver.solve(frequencies[i]));
                progress.accept((double) done.incrementAndGet() / count);
              }
              return own;
            })
        .forEach(points::addAll);
    return points;
  }
}
