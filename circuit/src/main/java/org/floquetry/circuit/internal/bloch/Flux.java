package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.network.Assembler;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Reduction;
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
  private final List<FarBlocks> halves;

  /**
   * The sum, with parts of |V|² over the near harmonics.
   *
   * @param total the complex power, conjugated
   */
  record Sums(Phasor total, double specularTe, double specularTm, double allNear) {}

  private Flux(Network network, int plane, List<FarBlocks> halves) {
    this.network = network;
    this.plane = plane;
    this.halves = halves;
  }

  /** Leaves out the far harmonics of two screens whose distances from the plane add up to more. */
  static Flux of(Network network, int plane, double furthest, double[] frequencies) {
    List<FarBlocks> halves = new ArrayList<>();
    for (boolean voltageFirst : new boolean[] {true, false}) {
      FarKernel.Reading reading =
          (line, pol, first, second, out) -> {
            Phasor[] a = line.probe(pol, plane, first);
            Phasor[] b = line.probe(pol, plane, second);
            Phasor value =
                voltageFirst ? a[0].conjugate().times(b[1]) : a[1].conjugate().times(b[0]);
            out[0] = value.re();
            out[1] = value.im();
          };
      FarKernel kernel =
          FarKernel.of(
              network.chain,
              network.near.farRange(network.cell, Vector2.ZERO),
              reading,
              link ->
                  (voltageFirst || link.first() != link.second())
                      && depth(network.chain, plane, link.first())
                              + depth(network.chain, plane, link.second())
                          <= furthest);
      halves.add(FarBlocks.of(kernel, network.cell, network.near, network.wave, frequencies));
    }
    return new Flux(network, plane, halves);
  }

  private static double depth(Chain chain, int plane, int other) {
    return chain.sections().subList(Math.min(plane, other), Math.max(plane, other)).stream()
        .mapToDouble(section -> Slab.depthOf(section.slabs()))
        .sum();
  }

  /** The same for a network that has some combinations of these profiles. */
  Flux on(Network reduced) {
    List<Rows> bases = Reduction.byRow(reduced, reduced.bases);
    return new Flux(reduced, plane, halves.stream().map(half -> half.projected(bases)).toList());
  }

  /** For each near line and each row, the voltage and current at the plane per unit source. */
  final class NearFields {
    private final Phasor[][][] probes = new Phasor[2 * network.near.size()][network.rows()][];
    private final Line line = new Line(network.chain, true);
    private final int[] twins = network.near.twins(network.wave);

    /** Moves on to a frequency. */
    void tune(double frequency) {
      line.tune(frequency);
      Vector2 transverse = network.wave.transverse(frequency);
      for (int h = 0; h < twins.length; h++) {
        if (twins[h] == h) {
          line.solve(network.near.vectors().get(h).plus(transverse).length(), h == 0);
        }
        for (int at = 0; at < 2 * network.rows(); at++) {
          probes[network.near.slot(at % 2, h) / 2][at / 2] =
              twins[h] == h
                  ? line.probe(at % 2, plane, at / 2 + 1)
                  : probes[network.near.slot(at % 2, twins[h]) / 2][at / 2];
        }
      }
    }
  }

  /** The form at one frequency after another, for one thread. */
  final class At {
    final Assembler assembler = new Assembler(network);
    private final List<BlockMatrix> far = halves.stream().map(this::newMatrix).toList();

    private final List<List<FarBlocks.Place>> places =
        halves.stream().map(FarBlocks::places).toList();

    private BlockMatrix newMatrix(FarBlocks half) {
      int[] lastColumns = IntStream.range(0, network.rows()).toArray();
      half.widen(lastColumns);
      return new BlockMatrix(
          IntStream.range(0, network.rows()).map(network::size).toArray(), lastColumns);
    }

    /** Moves on to a frequency, and returns the network's matrix there. */
    BlockMatrix fill(double frequency) {
      BlockMatrix matrix = assembler.fill(frequency);
      for (int half = 0; half < far.size(); half++) {
        far.get(half).clear();
        halves.get(half).addTo(far.get(half), assembler.frequency());
      }
      return matrix;
    }

    /** Takes the amplitudes of each row. */
    Sums of(List<double[]> amplitudes, NearFields near) {
      Phasor total = farPart(0, amplitudes).plus(farPart(1, amplitudes).conjugate());
      double[] squares = new double[near.probes.length];
      double all = 0;
      for (int line = 0; line < squares.length; line++) {
        Phasor voltage = new Phasor(0, 0);
        Phasor current = voltage;
        for (int row = 0; row < network.rows(); row++) {
          if (assembler.lines().joins(plane, row + 1)) {
            Phasor source = NearRatios.source(assembler.ratios(row), 2 * line, amplitudes.get(row));
            voltage = voltage.plus(near.probes[line][row][0].times(source));
            current = current.plus(near.probes[line][row][1].times(source));
          }
        }
        total = total.plus(voltage.conjugate().times(current));
        squares[line] = voltage.times(voltage.conjugate()).re();
        all += squares[line];
      }
      return new Sums(total, squares[0], squares[network.near.size()], all);
    }

    private Phasor farPart(int half, List<double[]> amplitudes) {
      Phasor sum = new Phasor(0, 0);
      for (FarBlocks.Place place : places.get(half)) {
        sum =
            sum.plus(
                Complexes.form(
                    amplitudes.get(place.row()),
                    far.get(half).block(place.row(), place.column()),
                    amplitudes.get(place.column())));
      }
      return sum;
    }
  }
}
