package org.floquetry.circuit.internal.solve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.ProfileChooser;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.contract.Basis;

/**
 * Solves one stack under many incident waves. They share their profiles, and so their sums over the
 * far harmonics.
 *
 * <p>The steepest wave goes first, and chooses the profiles. The others follow in ever finer passes
 * over the angles. A wave whose check fails adds profiles, which the later passes inherit. This
 * order is fixed, so no result depends on the threads.
 */
public final class Angles {
  /** Each pass has this many times the waves of the last. Few passes keep the threads busy. */
  private static final int GROWTH = 4;

  private final Layout layout;
  private final double[] frequencies;
  private final int level;
  private final boolean absorption;
  private final List<Wave> waves;
  private final DoubleConsumer progress;
  private final double[] done;
  private double total;
  private final Map<Integer, SweepSolver.Result> results = new HashMap<>();

  private Angles(
      Layout layout,
      double[] frequencies,
      List<Wave> waves,
      int level,
      boolean absorption,
      DoubleConsumer progress) {
    this.layout = layout;
    this.frequencies = frequencies;
    this.level = level;
    this.absorption = absorption;
    this.waves = waves;
    this.progress = progress;
    done = new double[waves.size()];
  }

  /** The result for each incidence, at rising frequencies and a level of accuracy from 0 to 3. */
  public static List<SweepSolver.Result> solve(
      Layout layout,
      double[] frequencies,
      List<Incidence> incidences,
      int level,
      boolean absorption,
      DoubleConsumer progress) {
    Angles angles =
        new Angles(
            layout,
            frequencies,
            Wave.together(incidences, layout.front()),
            level,
            absorption,
            progress);
    if (!incidences.isEmpty()) {
      angles.solveInPasses();
    }
    return IntStream.range(0, incidences.size())
        .mapToObj(wave -> Objects.requireNonNull(angles.results.get(wave)))
        .toList();
  }

  private void solveInPasses() {
    List<Integer> order =
        IntStream.range(0, waves.size())
            .boxed()
            .sorted(Comparator.comparingDouble(wave -> -Math.abs(waves.get(wave).slope())))
            .toList();
    CheckedSweep.Job first = job(order.get(0));
    ProfileChooser chooser = first.chooser();
    List<Basis> bases = enrich(order.get(0), first, chooser, chooser.firstBases());
    int stride = 1;
    while (stride * GROWTH < order.size()) {
      stride *= GROWTH;
    }
    for (; stride > 0; stride /= GROWTH) {
      List<Integer> pass =
          IntStream.iterate(0, at -> at < order.size(), next(stride))
              .mapToObj(order::get)
              .filter(wave -> !results.containsKey(wave))
              .toList();
      List<Basis> shared = bases;
      List<Optional<SweepSolver.Result>> tried =
          Parallel.map(
              pass,
              wave ->
                  CheckedSweep.ifEnough(job(wave), chooser, shared, progressOf(wave))
                      .map(sweep -> SweepSolver.result(sweep, absorption)));
      for (int at = 0; at < pass.size(); at++) {
        if (tried.get(at).isPresent()) {
          results.put(pass.get(at), tried.get(at).get());
        } else {
          bases = enrich(pass.get(at), job(pass.get(at)), chooser, bases);
        }
      }
    }
    progress.accept(1);
  }

  private static IntUnaryOperator next(int stride) {
    return at -> at + stride;
  }

  /** Solves one wave, and returns the profiles that it ended with. */
  private List<Basis> enrich(
      int wave, CheckedSweep.Job job, ProfileChooser chooser, List<Basis> bases) {
    CheckedSweep sweep = CheckedSweep.from(job, chooser, bases, progressOf(wave));
    results.put(wave, SweepSolver.result(sweep, absorption));
    return sweep.screens.stream().map(Screen::basis).toList();
  }

  private CheckedSweep.Job job(int wave) {
    return CheckedSweep.Job.of(layout, frequencies, waves.get(wave), level);
  }

  private DoubleConsumer progressOf(int wave) {
    return share -> progress.accept(advance(wave, share));
  }

  /** Records how far one wave is, and returns the share of all the work. */
  private synchronized double advance(int wave, double share) {
    double gain = Math.max(0, share - done[wave]);
    done[wave] += gain;
    total += gain;
    return Math.min(1, total / waves.size());
  }
}
