package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.lattice.LatticeReport;
import org.floquetry.circuit.internal.linalg.Arnoldi;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Assembler;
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
  /** A smaller attenuation is rounding, and the flow of power tells the mode's direction. */
  private static final double LOSSLESS = 1e-7;

  private static final double CONVERGED = 1e-9;
  private static final double DECAYING = 2e-4;

  private final Network network;
  private final Flux flux;
  private final int reach;
  private final int wanted;
  private final double resolved;

  /** Where each row of a cell starts in the cell's unknowns, and then their number. */
  private final int[] starts;

  /** The modes at each frequency, and what is known about them. */
  public record Result(List<List<BlochMode>> modes, List<String> warnings, List<String> notes) {}

  /** How one cell is moved against the last, the level of accuracy, and the most modes wanted. */
  public record Request(Vector2 glide, int level, int modes) {}

  private BlochSolver(
      Network network, int reach, int wanted, double resolved, double[] frequencies) {
    this.network = network;
    this.reach = reach;
    this.wanted = wanted;
    this.resolved = resolved;
    starts = new int[network.rows() / (2 * reach + 1) + 1];
    for (int row = 1; row < starts.length; row++) {
      starts[row] = starts[row - 1] + network.size(row - 1);
    }
    flux = new Flux(network, reach * (starts.length - 1) + 1, frequencies);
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
    int reach = repetition.reach(near);
    Network network =
        Network.of(cell, repetition.chain(screens, reach, wave), near, wave, frequencies)
            .withoutProbes();
    BlochSolver solver =
        new BlochSolver(network, reach, request.modes, repetition.resolved(near), frequencies);
    AtomicInteger done = new AtomicInteger();
    List<List<BlochMode>> modes =
        Parallel.map(
            frequencies.length,
            i -> {
              progress.accept((double) done.incrementAndGet() / frequencies.length);
              return solver.modes(frequencies[i]);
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

  private List<BlochMode> modes(double frequency) {
    Assembler assembler = new Assembler(network);
    Arnoldi arnoldi =
        new Arnoldi(coefficients(assembler.fill(frequency)), starts[starts.length - 1]);
    Flux.At form = flux.new At(assembler);
    List<BlochMode> modes = new ArrayList<>();
    for (Arnoldi.Root root : inward(arnoldi)) {
      double attenuation = attenuation(root);
      Flux.Sums sums = form.of(amplitudes(arnoldi.vector(root), root.value()));
      if (attenuation > LOSSLESS || sums.total().re() > 0) {
        double specular = sums.specularTe() + sums.specularTm();
        Phasor ohms = new Phasor(Vacuum.IMPEDANCE * specular, 0).over(sums.total());
        double all = Math.max(sums.allNear(), Double.MIN_NORMAL);
        modes.add(
            new BlochMode(
                Math.abs(root.value().phase()),
                attenuation > LOSSLESS ? attenuation : 0,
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

  private static double attenuation(Arnoldi.Root root) {
    return -Math.log(root.value().abs());
  }

  /** The least attenuated roots on or inside the unit circle. Half of those on it run backward. */
  private List<Arnoldi.Root> inward(Arnoldi arnoldi) {
    for (int steps = Math.min(arnoldi.dimension(), 24 + 5 * wanted);
        ;
        steps = Math.min(arnoldi.dimension(), steps * 3 / 2)) {
      List<Arnoldi.Root> roots =
          arnoldi.roots(steps).stream()
              .filter(root -> attenuation(root) > -LOSSLESS && attenuation(root) < resolved)
              .sorted(Comparator.comparingDouble(BlochSolver::attenuation))
              .toList();
      int lossless = (int) roots.stream().filter(root -> attenuation(root) <= LOSSLESS).count();
      List<Arnoldi.Root> chosen =
          roots.subList(0, Math.min(roots.size(), Math.max(lossless, wanted + lossless / 2)));
      // Only near the unit circle do the last digits decide anything.
      if (steps == arnoldi.dimension()
          || chosen.stream()
              .allMatch(
                  root ->
                      root.residual()
                          < (attenuation(root) < 1e-2
                              ? CONVERGED
                              : DECAYING * root.value().abs()))) {
        return chosen;
      }
    }
  }

  private List<double[]> coefficients(BlockMatrix matrix) {
    int rows = starts.length - 1;
    int size = starts[rows];
    List<double[]> coefficients = new ArrayList<>();
    for (int cell = 0; cell <= 2 * reach; cell++) {
      double[] dense = new double[2 * size * size];
      for (int pair = 0; pair < rows * rows; pair++) {
        int i = pair / rows;
        int j = pair % rows;
        int width = 2 * network.size(j);
        for (int p = 0; p < network.size(i) && matrix.has(reach * rows + i, cell * rows + j); p++) {
          System.arraycopy(
              matrix.block(reach * rows + i, cell * rows + j),
              p * width,
              dense,
              2 * ((starts[i] + p) * size + starts[j]),
              width);
        }
      }
      coefficients.add(dense);
    }
    return coefficients;
  }

  private List<double[]> amplitudes(double[] cell, Phasor factor) {
    List<double[]> amplitudes = new ArrayList<>();
    Phasor logarithm = new Phasor(Math.log(factor.abs()), factor.phase());
    for (int copy = -reach; copy <= reach; copy++) {
      double[] own = new double[cell.length];
      Complexes.addScaled(own, logarithm.times(copy).exp(), cell);
      for (int row = 0; row + 1 < starts.length; row++) {
        amplitudes.add(Arrays.copyOfRange(own, 2 * starts[row], 2 * starts[row + 1]));
      }
    }
    return amplitudes;
  }
}
