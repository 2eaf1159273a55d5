package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.network.Assembler;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The complex power Σ conj(V) I of all harmonics just behind one plane of a network, for given
 * amplitudes of its profiles. It gives a Bloch mode its direction and its impedance (Alex-Amor et
 * al., eqs. (35) to (37); Molero et al. 2016, eq. (43)).
 *
 * <p>The far harmonics are summed as they are for the network's matrix, with conj(V) I in the place
 * of H.
 */
final class Flux {
  private final Network network;
  private final int plane;

  /** The terms with the voltage from the nearer of two planes, and the conjugates of the others. */
  private final List<FarBlocks> halves = new ArrayList<>();

  /**
   * The sum, with parts of |V|² over the near harmonics.
   *
   * @param total the complex power, conjugated
   */
  record Sums(Phasor total, double specularTe, double specularTm, double allNear) {}

  Flux(Network network, int plane, double[] frequencies) {
    this.network = network;
    this.plane = plane;
    for (boolean voltageFirst : new boolean[] {true, false}) {
      FarKernel.Reading reading =
          (line, pol, first, second, out) -> {
            Phasor[] a = line.probe(pol, plane, first);
            Phasor[] b = line.probe(pol, plane, second);
            Phasor value =
                voltageFirst
                    ? a[0].conjugate().times(b[1])
                    : a[1].conjugate().times(b[0]).times(first == second ? 0 : 1);
            out[0] = value.re();
            out[1] = value.im();
          };
      FarKernel kernel =
          new FarKernel(
              network.chain, network.near.farRange(network.cell, Vector2.ZERO), reading, false);
      halves.add(FarBlocks.of(kernel, network.cell, network.near, network.wave, frequencies));
    }
  }

  /** The form at one frequency after another, for one thread. */
  final class At {
    private final Assembler assembler;
    private final List<BlockMatrix> far = new ArrayList<>();

    /** For each near line and each row, the voltage and current at the plane per unit source. */
    private final Phasor[][][] probes = new Phasor[2 * network.near.size()][network.rows()][];

    private final Line line = new Line(network.chain, true);

    At(Assembler assembler) {
      this.assembler = assembler;
      halves.forEach(half -> far.add(network.newMatrix()));
    }

    /** Moves on to a frequency, and returns the network's matrix there. */
    BlockMatrix fill(double frequency) {
      BlockMatrix matrix = assembler.fill(frequency);
      for (int half = 0; half < far.size(); half++) {
        far.get(half).clear();
        halves.get(half).addTo(far.get(half), assembler.frequency());
      }
      line.tune(assembler.frequency());
      for (int h = 0; h < network.near.size(); h++) {
        line.solve(
            network
                .near
                .vectors()
                .get(h)
                .plus(network.wave.transverse(assembler.frequency()))
                .length(),
            h == 0);
        for (int at = 0; at < 2 * network.rows(); at++) {
          probes[network.near.slot(at % 2, h) / 2][at / 2] = line.probe(at % 2, plane, at / 2 + 1);
        }
      }
      return matrix;
    }

    /** Takes the amplitudes of each row. */
    Sums of(List<double[]> amplitudes) {
      Phasor total =
          farPart(far.get(0), amplitudes).plus(farPart(far.get(1), amplitudes).conjugate());
      double[] squares = new double[probes.length];
      double all = 0;
      for (int line = 0; line < probes.length; line++) {
        Phasor voltage = new Phasor(0, 0);
        Phasor current = voltage;
        for (int row = 0; row < network.rows(); row++) {
          if (assembler.lines().joins(plane, row + 1)) {
            Phasor source = NearRatios.source(assembler.ratios(row), 2 * line, amplitudes.get(row));
            voltage = voltage.plus(probes[line][row][0].times(source));
            current = current.plus(probes[line][row][1].times(source));
          }
        }
        total = total.plus(voltage.conjugate().times(current));
        squares[line] = voltage.times(voltage.conjugate()).re();
        all += squares[line];
      }
      return new Sums(total, squares[0], squares[network.near.size()], all);
    }
  }

  private Phasor farPart(BlockMatrix matrix, List<double[]> amplitudes) {
    Phasor sum = new Phasor(0, 0);
    for (int row = 0; row < network.rows(); row++) {
      for (int column = row; matrix.has(row, column); column++) {
        sum =
            sum.plus(
                Complexes.form(
                    amplitudes.get(row), matrix.block(row, column), amplitudes.get(column)));
      }
    }
    return sum;
  }
}
