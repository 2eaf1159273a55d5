package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.lattice.LatticeReport;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.screen.ProfileChooser;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.circuit.internal.solve.Warnings;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The Bloch modes of an endless repetition of a stack. If the amplitudes of each cell are λ times
 * those of the one before, the matrix rows of any one cell give the polynomial eigenproblem Σ Aₖ λᵏ
 * x = 0. Aₖ couples that cell to its kth neighbour, and λ = exp(−α − jβ).
 *
 * <p>With one profile in the cell, this is the dispersion relation of Alex-Amor et al., eqs. (29)
 * to (31), or with a glide their eq. (34), and that of Molero et al. 2016, eq. (42).
 */
public final class BlochSolver {
  private final int reach;
  private final int wanted;
  private final double resolved;
  private final Pool<Worker> workers;

  /** What one thread needs: the fields of the near lines, and a form for each symmetry class. */
  private record Worker(Flux.NearFields near, List<Flux.At> forms) {}

  /** The modes at each frequency, and what is known about them. */
  public record Result(List<List<BlochMode>> modes, List<String> warnings, List<String> notes) {}

  /** How one cell is moved against the last, the level of accuracy, and the most modes wanted. */
  public record Request(Vector2 glide, int level, int modes) {}

  private BlochSolver(Network all, Repetition repetition, int wanted, double[] frequencies) {
    this.wanted = wanted;
    reach = repetition.reach(all.near);
    resolved = repetition.resolved(all.near);
    int rows = all.rows() / (2 * reach + 1);
    // Only the rows of the middle cell are needed.
    Network middle =
        all.withLinks(
            link -> (link.first() - 1) / rows == reach || (link.second() - 1) / rows == reach);
    Flux whole = Flux.of(all, reach * rows + 1, repetition.furthest(all.near), frequencies);
    List<Flux> classes = Parallel.map(SymmetryClasses.of(middle, reach, frequencies), whole::on);
    workers =
        new Pool<>(
            () ->
                new Worker(
                    whole.new NearFields(), classes.stream().map(own -> own.new At()).toList()));
  }

  /** Solves rising frequencies. */
  public static Result solve(
      Layout cell,
      double[] frequencies,
      Incidence incidence,
      Request request,
      DoubleConsumer progress) {
    cell.parts()
        .requireNone(
            "Bloch modes are found without loads and vias. Remove it, or run a stack of some"
                + " cells.");
    cell.requireNoBlocks(
        "Bloch modes are found without blocks. Remove it, or run a stack of some cells.");
    Repetition repetition = new Repetition(cell, request.glide);
    cell.checkBand(frequencies);
    double highest = frequencies[frequencies.length - 1];
    Wave wave = Wave.of(incidence, cell.front());
    NearHarmonics near = repetition.near(wave, highest);
    int count = cell.sheets().size();
    // The profiles are those that pass the check in a stack of three cells.
    CheckedSweep three =
        CheckedSweep.of(
            new CheckedSweep.Job(repetition.threeCells(), wave, near, frequencies, request.level),
            done -> {});
    ProfileChooser chooser = three.chooser;
    List<Screen> screens = three.screens.subList(count, 2 * count);
    Chain chain = repetition.chain(screens, repetition.reach(near), wave);
    BlochSolver solver =
        new BlochSolver(
            Network.of(cell, chain, near, wave, frequencies),
            repetition,
            request.modes,
            frequencies);
    AtomicInteger done = new AtomicInteger();
    List<List<BlochMode>> modes =
        Parallel.map(
            frequencies.length,
            i -> {
              progress.accept((double) done.incrementAndGet() / frequencies.length);
              return solver.workers.use(worker -> solver.modes(worker, frequencies[i]));
            });
    Warnings doubts = new Warnings();
    doubts.add(three.doubts());
    for (int i = 0; i < count; i++) {
      doubts.check(screens.get(i), chooser, count + i, highest);
    }
    cell.lumps().forEach(lump -> doubts.check(lump, cell, wave, highest, repetition.thickness()));
    doubts.unresolved(frequencies, modes, solver.resolved);
    return new Result(
        modes,
        doubts.warnings(),
        Stream.concat(doubts.notes().stream(), LatticeReport.commonCells(cell).stream()).toList());
  }

  private List<BlochMode> modes(Worker worker, double frequency) {
    List<CellModes> sets =
        worker.forms.stream().map(form -> new CellModes(form.fill(frequency), reach)).toList();
    worker.near.tune(worker.forms.get(0).assembler.frequency());
    List<BlochMode> modes = new ArrayList<>();
    for (CellModes.Root root : CellModes.inward(sets, wanted, resolved)) {
      double attenuation = root.attenuation();
      Flux.Sums sums =
          worker.forms.get(sets.indexOf(root.set())).of(root.amplitudes(reach), worker.near);
      if (attenuation > CellModes.TRAVELLING || sums.total().re() > 0) {
        double specular = sums.specularTe() + sums.specularTm();
        Phasor ohms = new Phasor(Vacuum.IMPEDANCE * specular, 0).over(sums.total());
        double all = Math.max(sums.allNear(), Double.MIN_NORMAL);
        modes.add(
            new BlochMode(
                Math.abs(root.root().value().phase()),
                attenuation > CellModes.LOSSLESS ? attenuation : 0,
                Double.isFinite(ohms.abs()) ? ohms : new Phasor(0, 0),
                sums.specularTe() / all,
                sums.specularTm() / all));
      }
    }
    modes.sort(
        Comparator.<BlochMode>comparingDouble(mode -> Math.rint(1e7 * mode.attenuation()))
            .thenComparingDouble(BlochMode::phase));
    return List.copyOf(modes.subList(0, Math.min(wanted, modes.size())));
  }
}
