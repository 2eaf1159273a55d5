package org.floquetry.circuit.internal.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.circuit.internal.solve.SweepSolver;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.fft.internal.spectrum.SampledSpectra;
import org.floquetry.fft.internal.spectrum.WaveSums;

/**
 * The field of a solved stack, as a sum of Floquet harmonics, in SI units. Immutable.
 *
 * <p>The sum is faded out smoothly, so the field is the true one blurred over about 2π / radius.
 * That keeps it finite at an edge and nearly free of ripples, and leaves its mean exact.
 */
public final class StackField {
  /** The harmonics are summed in this many parts, whatever the number of threads. */
  private static final int BATCHES = 8;

  /** The time of one harmonic grows as the product of both. */
  private static final int MOST_SCREENS = 64;

  private static final int MOST_LAYERS = 256;

  /** Wavenumbers along the cut that differ by this share of the radius are the same. */
  private static final double ROUNDING = 1e-11;

  /** What the solve has to say. */
  public final SweepSolver.Result result;

  private final SolvedSources solved;
  private final Task task;
  private final List<Vector2> harmonics;
  private final Vector2 transverse;

  /** By screen and by Ex, Ey, Jx and Jy, the complex amplitude of each harmonic. */
  private final double[][][] spectra;

  private final double[][] onCut;

  /**
   * What is to be found.
   *
   * @param level of accuracy, from 0 to 3
   * @param radius the |G| at which the sum ends
   */
  public record Task(
      double frequency,
      Incidence incidence,
      Illumination light,
      int level,
      double radius,
      CutPlane cut) {}

  /** Solves a stack, and sums its field. */
  public StackField(Layout layout, Task task, DoubleConsumer progress) {
    Checks.require(
        layout.sheets().size() <= MOST_SCREENS && layout.materials().size() <= MOST_LAYERS,
        "Fields are drawn for at most "
            + MOST_SCREENS
            + " screens and "
            + MOST_LAYERS
            + " layers. Shorten the stack.");
    layout.requireNoBlocks(
        "Fields are not drawn in a stack with a block, whose inside is not known. Remove it, or"
            + " draw its screens.");
    for (ScreenSpec sheet : layout.sheets()) {
      Checks.require(
          sheet.cell().equals(layout.cell()),
          sheet.name()
              + ": Fields are not drawn for a screen with a lattice of its own. Give the stack a"
              + " lattice that all share, and fill it with 'elements'.");
    }
    this.task = task;
    CheckedSweep sweep =
        CheckedSweep.of(
            CheckedSweep.Job.of(layout, new double[] {task.frequency}, task.incidence, task.level),
            done -> progress.accept(done / 2));
    result = SweepSolver.result(sweep);
    solved = new SolvedSources(layout, sweep.full, task.frequency, task.light, task.radius);
    transverse = sweep.full.wave.transverse(solved.frequency);
    double radius = layout.sheets().isEmpty() ? 0 : task.radius;
    harmonics =
        NearHarmonics.within(layout.cell(), radius, radius).vectors().stream()
            .sorted(Comparator.comparingDouble(task.cut::tangent))
            .toList();
    spectra = new double[layout.sheets().size()][4][2 * harmonics.size()];
    AtomicInteger done = new AtomicInteger();
    List<double[][]> parts =
        Parallel.map(
            BATCHES,
            batch -> {
              progress.accept(0.5 + 0.5 * done.getAndIncrement() / BATCHES);
              return sum(
                  batch * harmonics.size() / BATCHES, (batch + 1) * harmonics.size() / BATCHES);
            });
    onCut = parts.get(0);
    for (double[][] part : parts.subList(1, BATCHES)) {
      IntStream.range(0, part.length).forEach(row -> Products.addScaled(onCut[row], 1, part[row]));
    }
  }

  /** Stores some harmonics' amplitudes on the screens, and returns their field on the cut. */
  private double[][] sum(int from, int to) {
    CutPlane cut = task.cut;
    DrivenLines lines = new DrivenLines(solved);
    CutSum sum = new CutSum(solved, cut);
    for (int h = from; h < to; h++) {
      Vector2 harmonic = harmonics.get(h);
      Vector2 k = harmonic.plus(transverse);
      double weight = Taper.fade(harmonic.length() / task.radius);
      lines.solve(harmonic);
      store(lines, h, weight);
      sum.add(lines, new Phasor(0, -cut.normal(k) * cut.offset()).exp().times(weight));
      if (h + 1 == to
          || cut.tangent(harmonics.get(h + 1).minus(harmonic)) > ROUNDING * task.radius) {
        sum.endGroup(cut.tangent(k));
      }
    }
    return sum.field;
  }

  private void store(DrivenLines lines, int h, double weight) {
    Vector2 u = lines.unit();
    for (int screen = 0; screen < spectra.length; screen++) {
      for (int first = 0; first < 4; first += 2) {
        boolean current = first > 0;
        double factor = current ? weight / Vacuum.IMPEDANCE : weight;
        Phasor te = lines.onScreen(LayerLine.TE, screen, current).times(factor);
        Phasor tm = lines.onScreen(LayerLine.TM, screen, current).times(factor);
        double[] x = spectra[screen][first];
        double[] y = spectra[screen][first + 1];
        x[2 * h] = tm.re() * u.x() - te.re() * u.y();
        x[2 * h + 1] = tm.im() * u.x() - te.im() * u.y();
        y[2 * h] = tm.re() * u.y() + te.re() * u.x();
        y[2 * h + 1] = tm.im() * u.y() + te.im() * u.x();
      }
    }
  }

  /**
   * Tangential E or the surface current on a screen: Fx re, Fx im, Fy re and Fy im at each point,
   * with x varying fastest.
   */
  public double[] onScreen(
      int screen, boolean current, SampledSpectra.Axis x, SampledSpectra.Axis y) {
    WaveSums sums = new WaveSums(x, y, harmonics.stream().map(transverse::plus).toList());
    double[][] parts = {
      sums.onGrid(spectra[screen][current ? 2 : 0]), sums.onGrid(spectra[screen][current ? 3 : 1])
    };
    double[] values = new double[2 * parts[0].length];
    Arrays.setAll(values, at -> parts[at / 2 % 2][2 * (at / 4) + at % 2]);
    return values;
  }

  /** The {@link CutPlane#VALUES} at one point of the cut. */
  public double[] onCut(int along, int depth) {
    return Arrays.copyOfRange(onCut[depth], CutPlane.VALUES * along, CutPlane.VALUES * (along + 1));
  }
}
