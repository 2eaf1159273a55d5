package org.floquetry.circuit.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.parts.ViaDrive;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Wavenumbers;
import org.floquetry.circuit.internal.solve.Residual;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.fft.internal.spectrum.AffineSpectra;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * The solution for one incident wave, as the sources that it puts into the lines: the port's, each
 * screen's and the vias'. Immutable.
 */
final class SolvedSources {
  final Layout layout;
  final Network network;
  final Illumination light;

  /** The frequency that the solution holds for. See {@code NearLines#solve}. */
  final double frequency;

  /** The incident voltage on each (0,0) line, and the source at the port that launches it. */
  final Phasor[] incident = new Phasor[2];

  final Phasor[] feeds = new Phasor[2];

  /** Each screen with two profiles: the real and the imaginary part of its solution. */
  final List<Screen> screens;

  private final double[] ofVias;

  /** Solves the network. The screens' spectra hold for harmonics up to a |G|. */
  SolvedSources(Layout layout, Network network, double wanted, Illumination light, double radius) {
    this.layout = layout;
    this.network = network;
    this.light = light;
    PointSolver solver = new PointSolver(network);
    solver.assembler().tune(wanted);
    frequency = solver.assembler().frequency();
    double transverse = network.wave.transverse(frequency).length();
    Medium medium = entrance(layout, light);
    Phasor[] weights = new Phasor[2];
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      double drive = solver.drives()[2 * (light.side() - 1) + pol];
      Checks.require(
          drive > 0,
          "At this angle no wave travels in the back medium. Light the stack from the front.");
      incident[pol] = light.voltage(pol, medium, network.wave);
      // A matched source is a current of 2 Y V, and shunt currents are drawn in units of j.
      feeds[pol] =
          incident[pol]
              .times(Line.admittance(medium, frequency, transverse, pol))
              .times(new Phasor(0, 2));
      // The profiles' amplitudes are those that cancel the port's field.
      weights[pol] = feeds[pol].times(-1 / drive);
    }
    List<Amplitudes> sets = Amplitudes.of(solver, wanted);
    List<double[][]> rows =
        sets.get(sets.size() - 1).amplitudes().stream().map(row -> mixed(row, weights)).toList();
    List<Screen> solved = new ArrayList<>();
    for (int row = 0; row < network.rows(); row++) {
      Screen screen = network.chain.planes().get(row + 1).screen();
      if (screen != null) {
        solved.add(combined(screen, rows.get(row), radius + transverse));
      }
    }
    screens = List.copyOf(solved);
    ofVias =
        rows.stream()
            .skip(network.rows())
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .toArray();
  }

  private static Medium entrance(Layout layout, Illumination light) {
    if (light.side() == 1) {
      return layout.front();
    }
    return HalfSpaces.of(layout)
        .back()
        .orElseThrow(
            () ->
                new DesignException(
                    "The stack is closed behind, so no wave comes from there. Light it from the"
                        + " front."));
  }

  /** The real and imaginary amplitude of each profile, for a mix of one side's two ports. */
  private double[][] mixed(double[][] byPort, Phasor[] weights) {
    double[][] amplitudes = new double[byPort.length][2];
    for (int p = 0; p < byPort.length; p++) {
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        int at = 4 * (light.side() - 1) + 2 * pol;
        Complexes.addScaled(amplitudes[p], weights[pol], Arrays.copyOfRange(byPort[p], at, at + 2));
      }
    }
    return amplitudes;
  }

  /** The profiles of a mesh are added before the transform, which then takes two FFTs alone. */
  private static Screen combined(Screen screen, double[][] amplitudes, double wavenumber) {
    double reach = Wavenumbers.roundUp(wavenumber * screen.key().unshifted().largestScale(), 8);
    Spectra spectra =
        screen.basis().adaptation() instanceof Adaptation.Meshed mesh
            ? new JoinedSpectra(
                Parallel.map(mesh.pieces(), piece -> part(piece, amplitudes, reach)), 2)
            : new Summed(
                screen.basis().spectra().apply(reach),
                Rows.of(Arrays.asList(Dense.transposed(amplitudes, 2)), amplitudes.length));
    return new Screen(screen.sheet(), screen.basis(), spectra, screen.key(), screen.thick());
  }

  private static JoinedSpectra.Part part(
      Adaptation.Meshed.Piece piece, double[][] amplitudes, double reach) {
    Spectra own =
        piece
            .currents()
            .grid(reach * piece.magnification())
            .spectra(Residual.currents(piece, amplitudes));
    return new JoinedSpectra.Part(
        new AffineSpectra(own, piece.placement()),
        new JoinedSpectra.Numbering(new int[] {0, 1}, new double[] {1, 1}));
  }

  /** The vias' part, for one thread. */
  Optional<ViaDrive> vias() {
    return network.parts.vias().map(sums -> new ViaDrive(sums, frequency, ofVias));
  }

  /** Real combinations of some profiles, one for each row of weights. */
  private record Summed(Spectra all, Rows weights) implements Spectra {
    @Override
    public int count() {
      return weights.count();
    }

    @Override
    public Evaluator evaluator() {
      Evaluator inner = all.evaluator();
      Rows values = Rows.zeros(4, all.count());
      return (kx, ky, out) -> {
        inner.at(kx, ky, values.data());
        Arrays.fill(out, 0);
        Products.addDots(values, weights, 0, all.count(), out);
      };
    }
  }
}
