package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.FarHarmonics;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.harmonics.FarLink;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.harmonics.SplitLink;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.near.NearLines;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.parts.ViaLines;
import org.floquetry.circuit.internal.parts.ViaSums;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;

/**
 * The field that a solution leaves on the mesh of one screen, where it ought to vanish. It tests
 * the solution with every function of the mesh, by one adjoint transform of the harmonics'
 * amplitudes.
 *
 * <p>The field in the body of a load is left out. The profiles hold the response to every such
 * field from the start, so it could add nothing to them.
 */
public final class Residual {
  /** The real and imaginary parts for the four ports. */
  private static final int CASES = 8;

  private final Network network;
  private final Amplitudes solution;
  private final int row;
  private final Screen screen;
  private final Vector2 transverse;

  /** The screen's near harmonics, and then the far ones that any of its links takes. */
  private final List<Vector2> harmonics = new ArrayList<>();

  /** The index of each of those near harmonics among the stack's. */
  private final int[] near;

  /** By harmonic and polarisation, the amplitudes of the field on the screen's plane. */
  private final double[][][] fields;

  private final List<PerTriangle> onPieces = new ArrayList<>();

  /** The residual on each piece of a row's screen, in that piece's frame. */
  public static List<PerTriangle> of(Network full, FarKernel kernel, Amplitudes solution, int row) {
    return new Residual(full, kernel, solution, row).onPieces;
  }

  private Residual(Network network, FarKernel kernel, Amplitudes solution, int row) {
    this.network = network;
    this.solution = solution;
    this.row = row;
    screen = screen(row + 1);
    PointSolver solver = new PointSolver(network);
    solver.assembler().tune(solution.frequency());
    double frequency = solver.assembler().frequency();
    transverse = network.wave.transverse(frequency);
    List<FarLink> links = kernel.links();
    int[] own =
        IntStream.range(0, links.size())
            .filter(l -> links.get(l).first() == row + 1 || links.get(l).second() == row + 1)
            .toArray();
    double end =
        Arrays.stream(own).mapToDouble(l -> links.get(l).pair().end()).max().orElseThrow()
            + transverse.length();
    end = Math.max(end, network.parts.vias().map(ViaSums::reach).orElse(0.0));
    Cell cell = screen.sheet().cell();
    near =
        IntStream.range(0, network.near.size())
            .filter(h -> cell.has(network.near.vectors().get(h)))
            .toArray();
    Arrays.stream(near).mapToObj(network.near.vectors()::get).forEach(harmonics::add);
    NearHarmonics.within(cell, end, end).vectors().stream()
        .filter(harmonic -> harmonic.length() >= network.near.radius())
        .forEach(harmonics::add);
    fields = new double[harmonics.size()][2][CASES];
    screen
        .mesh()
        .pieces()
        .forEach(
            piece -> onPieces.add(PerTriangle.zeros(piece.currents().triangles().size(), CASES)));
    addNearLines(solver);
    network.parts.vias().ifPresent(vias -> addVias(vias.lines(), frequency));
    double[][] kernels = kernel.at(frequency);
    for (int l : own) {
      // The residual is what drives the screen less what the solution makes, and a kernel is k0 H.
      Dense.scale(kernels[l], -1 / Vacuum.wavenumber(frequency));
      if (solution.reversed()) {
        Complexes.conjugate(kernels[l]);
      }
      addLink(links.get(l), kernels[l]);
    }
    Parallel.forEach(
        onPieces.size(), p -> onPieces.get(p).add(tested(screen.mesh().pieces().get(p))));
  }

  private Screen screen(int plane) {
    return Objects.requireNonNull(network.chain.planes().get(plane).screen());
  }

  private void addNearLines(PointSolver solver) {
    NearLines lines = solver.assembler().lines();
    double[] drives = solver.drives();
    for (int port = 0; port < 4; port++) {
      if (lines.joins(solver.face(port / 2), row + 1)) {
        Phasor line =
            solution.line(
                lines.between(solver.face(port / 2), row + 1), network.near.slot(port % 2, 0));
        fields[0][port % 2][2 * port] = drives[port] * line.re();
        fields[0][port % 2][2 * port + 1] = drives[port] * line.im();
      }
    }
    for (int other = 0; other < network.rows(); other++) {
      if (lines.joins(other + 1, row + 1)) {
        double[][] ratios = Products.transposed(solver.assembler().ratios(other)).toArrays();
        double[][] sources = Dense.product(ratios, solution.amplitudes().get(other));
        for (int at = 0; at < 2 * near.length; at++) {
          int slot = network.near.slot(at % 2, near[at / 2]);
          Phasor line = solution.line(lines.between(other + 1, row + 1), slot).times(-1);
          add(fields[at / 2][at % 2], line, sources[slot], sources[slot + 1]);
        }
      }
    }
  }

  private void addVias(ViaLines lines, double frequency) {
    lines.tune(frequency);
    for (int h = 0; h < harmonics.size(); h++) {
      lines.solve(harmonics.get(h));
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        double[] field = lines.atScreen(row, pol, solution.reversed());
        solution.subtractVias(fields[h][pol], v -> solution.line(field, 2 * v));
      }
    }
  }

  /** Adds H (re + j im), where re and im come from the two parts of the turn ratios. */
  private static void add(double[] sum, Phasor line, double[] re, double[] im) {
    Complexes.addScaled(sum, line, re);
    Complexes.addScaled(sum, line.times(new Phasor(0, 1)), im);
  }

  private void addLink(FarLink link, double[] kernel) {
    boolean onFirst = link.first() == row + 1;
    int plane = onFirst ? link.second() : link.first();
    Screen source = screen(plane);
    double[][] amplitudes = solution.amplitudes().get(plane - 1);
    FarHarmonics.Range range = network.near.farRange(network.cell, transverse);
    FarLink.Weights weights = link.weights(range, kernel);
    TurnRatios ratios = new TurnRatios(source, source.shift());
    ratios.illuminate(transverse, network.wave.azimuth());
    Rows byCase = Rows.of(Arrays.asList(Dense.transposed(amplitudes, CASES)), source.size());
    double[] line = new double[4];
    for (int h = 0; h < harmonics.size(); h++) {
      weights.at(harmonics.get(h), line);
      if (Arrays.stream(line).anyMatch(value -> value != 0)
          && link.pair().cell().has(harmonics.get(h))) {
        double[] values = ratios.at(harmonics.get(h).x(), harmonics.get(h).y());
        List<double[]> runs = Products.dots(new Rows(values, 4, source.size()), byCase).toList();
        for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
          add(
              fields[h][pol],
              new Phasor(line[2 * pol], line[2 * pol + 1]),
              runs.get(2 * pol),
              runs.get(2 * pol + 1));
        }
      }
    }
    if (link instanceof SplitLink split) {
      List<PerTriangle> currents =
          source.mesh().pieces().stream().map(piece -> currents(piece, amplitudes)).toList();
      split.addFields(onPieces, onFirst, currents, range, kernel);
    }
  }

  /** The currents on one piece, for the amplitudes of its screen's profiles in some cases. */
  public static PerTriangle currents(Adaptation.Meshed.Piece piece, double[][] amplitudes) {
    JoinedSpectra.Numbering numbering = piece.numbering();
    double[][] own = new double[numbering.indices().length][amplitudes[0].length];
    for (int p = 0; p < own.length; p++) {
      Products.addScaled(own[p], numbering.weights()[p], amplitudes[numbering.indices()[p]]);
    }
    return piece.currents().values().times(own);
  }

  /**
   * The adjoint of {@link TurnRatios} for one piece. The line that couples to charge is written as
   * a potential, which no loop feels, except near k = 0 where the potential would be infinite.
   */
  private PerTriangle tested(Adaptation.Meshed.Piece piece) {
    Placement toCell = piece.placement().then(screen.key().unshifted());
    Placement toOwn = toCell.transposed();
    Vector2 offset = screen.offset(transverse);
    double scale = 1 / screen.key().unshifted().largestScale();
    int charge = screen.seesCharge(LayerLine.TE) ? LayerLine.TE : LayerLine.TM;
    double turn = screen.sheet().aperture() ? -1 : 1;
    double shortest = screen.sheet().cell().firstHarmonic() / 2;
    List<Vector2> waves = new ArrayList<>();
    double[][] amplitudes = new double[CASES / 2][6 * harmonics.size()];
    for (int h = 0; h < harmonics.size(); h++) {
      Vector2 envelope = harmonics.get(h).plus(offset);
      Vector2 k = harmonics.get(h).plus(transverse);
      waves.add(toOwn.direction(envelope));
      Vector2 unit = h == 0 || k.length() == 0 ? network.wave.azimuth() : k.times(1 / k.length());
      boolean potential = h > 0 && k.length() > shortest;
      Vector2 along =
          toOwn.direction(potential ? transverse.minus(offset).times(1 / k.length()) : unit);
      Vector2 across = toOwn.direction(new Vector2(-unit.y(), unit.x()).times(turn));
      Phasor phase =
          new Phasor(0, -envelope.dot(toCell.shift()) - harmonics.get(h).dot(screen.shift()))
              .exp()
              .times(scale);
      double[][] parts = new double[3][CASES];
      Complexes.addScaled(
          parts[0], phase.times(new Phasor(0, potential ? -1 / k.length() : 0)), fields[h][charge]);
      Complexes.addScaled(parts[1], phase.times(along.x()), fields[h][charge]);
      Complexes.addScaled(parts[2], phase.times(along.y()), fields[h][charge]);
      Complexes.addScaled(parts[1], phase.times(across.x()), fields[h][1 - charge]);
      Complexes.addScaled(parts[2], phase.times(across.y()), fields[h][1 - charge]);
      for (int at = 0; at < 3 * amplitudes.length; at++) {
        System.arraycopy(parts[at % 3], 2 * (at / 3), amplitudes[at / 3], 6 * h + 2 * (at % 3), 2);
      }
    }
    return piece
        .currents()
        .grid(screen.key().reach() * piece.magnification())
        .reactions(waves, amplitudes);
  }
}
