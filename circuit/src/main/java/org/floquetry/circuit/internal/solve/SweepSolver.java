package org.floquetry.circuit.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.internal.harmonics.GratingLobes;
import org.floquetry.circuit.internal.lattice.LatticeReport;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Absorption;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;

/** Takes a stack from its description to its response over a sweep. */
public final class SweepSolver {
  private SweepSolver() {}

  /**
   * The points of a sweep, and what is known about them.
   *
   * @param error the estimated error in S, if any profiles were checked
   * @param loaded the network that gave the points, if it has loads to ask about
   */
  public record Result(
      List<Point> points,
      List<Onset> onsets,
      OptionalDouble error,
      double frequencyError,
      List<String> warnings,
      List<String> notes,
      Optional<Network> loaded,
      Absorption absorption) {}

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
      Layout layout, double[] frequencies, Wave wave, int level, DoubleConsumer progress) {
    return result(CheckedSweep.of(CheckedSweep.Job.of(layout, frequencies, wave, level), progress));
  }

  /** Gathers what a solved sweep should state. */
  public static Result result(CheckedSweep sweep) {
    return result(sweep, false);
  }

  /** The same, with the power that each item absorbs if that is wanted. */
  static Result result(CheckedSweep sweep, boolean absorption) {
    Layout layout = sweep.job.layout();
    Wave wave = sweep.job.wave();
    double highest = sweep.points.get(sweep.points.size() - 1).frequency();
    Warnings doubts = new Warnings();
    doubts.add(sweep.doubts());
    doubts.add(PartWarnings.of(sweep, highest));
    doubts.add(BlockWarnings.of(layout, wave, sweep.job.frequencies()));
    doubts.checkGround(layout.back(), sweep.points.get(0).frequency());
    for (int i = 0; i < sweep.screens.size(); i++) {
      doubts.check(sweep.screens.get(i), sweep.chooser, i, highest);
    }
    layout
        .lumps()
        .forEach(lump -> doubts.check(lump, layout, wave, highest, Double.POSITIVE_INFINITY));
    if (sweep.full.sums().isContinuous()) {
      doubts.steppedOver(HiddenResonances.in(sweep.points, sweep.stretches));
    }
    LatticeReport lattices = LatticeReport.of(layout, wave, sweep.job.frequencies(), sweep::slope);
    doubts.add(lattices.warnings());
    OptionalDouble error =
        sweep.error().stream().map(own -> Math.min(2, own + lattices.error())).findFirst();
    List<Onset> onsets = GratingLobes.onsets(layout, wave, sweep.job.near(), highest);
    return new Result(
        sweep.points,
        onsets,
        error,
        doubts.frequencyError(),
        doubts.warnings(),
        Stream.concat(doubts.notes().stream(), lattices.notes().stream()).toList(),
        sweep.full.parts.loads().isEmpty() ? Optional.empty() : Optional.of(sweep.network()),
        absorption ? Absorption.of(layout, sweep.network(), sweep.points) : Absorption.NONE);
  }
}
