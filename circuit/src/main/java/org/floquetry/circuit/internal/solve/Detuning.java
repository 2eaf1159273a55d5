package org.floquetry.circuit.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Reduction;

/**
 * How much S changes when resonances that overlap are moved against each other.
 *
 * <p>A mesh errs by a small share of the energy that each current stores near its edges, and that
 * share differs from one current to the next. If E is that energy, x a solution and y its adjoint,
 * such an error changes S by yᴴ δE x. The part in phase with yᴴ E x only shifts the curve. The rest
 * is at most the share times √(|x|² |y|² − |yᴴ E x|²), in the norm of E. It vanishes for a lone
 * resonance, however sharp, where y is a multiple of x.
 */
final class Detuning {
  private final Network reduced;

  /** The far harmonics of each screen with itself, for the profiles of that network. */
  private final FarBlocks own;

  /** That of a reduced network, given the full one that it came from. */
  Detuning(Network full, Network reduced) {
    this.reduced = reduced;
    if (reduced.summed() instanceof FarBlocks projected) {
      own = projected;
    } else {
      FarBlocks all = full.sums().only(link -> link.first() == link.second());
      own = reduced.bases.isEmpty() ? all : all.projected(Reduction.byRow(full, reduced.bases));
    }
  }

  /**
   * The largest change of S that no shift removes, for each unit of the share of energy. The
   * solutions may end in probes.
   */
  double of(List<Amplitudes> solutions) {
    if (!own.isContinuous()) {
      return 0;
    }
    Amplitudes direct = solutions.get(solutions.size() - 1);
    List<double[]> energies =
        IntStream.range(0, reduced.rows())
            .mapToObj(
                row ->
                    energy(
                        own.slope(row, reduced.size(row), direct.frequency()), reduced.size(row)))
            .toList();
    return IntStream.range(0, 4)
        .mapToDouble(port -> ofPort(energies, direct, solutions.get(0), port))
        .max()
        .orElseThrow();
  }

  /** By Foster's theorem, the stored energy is the slope of the far harmonics' reactance. */
  private static double[] energy(double[] slope, int size) {
    double[] energy = new double[slope.length];
    for (int i = 0, at = 0; i < size; i++) {
      for (int j = 0; j < size; j++, at += 2) {
        int across = 2 * (j * size + i);
        energy[at] = (slope[at + 1] + slope[across + 1]) / 2;
        energy[at + 1] = (slope[across] - slope[at]) / 2;
      }
    }
    return energy;
  }

  private double ofPort(List<double[]> energies, Amplitudes direct, Amplitudes adjoint, int port) {
    double ofDirect = 0;
    double ofAdjoint = 0;
    Phasor between = new Phasor(0, 0);
    for (int row = 0; row < energies.size(); row++) {
      double[] x = Arrays.copyOf(direct.of(row, port), 2 * reduced.size(row));
      double[] y = Arrays.copyOf(adjoint.of(row, port), x.length);
      if (!adjoint.reversed()) {
        Complexes.conjugate(y);
      }
      double[] weighed = Complexes.apply(energies.get(row), x);
      ofDirect += Complexes.inner(x, weighed).re();
      ofAdjoint += Complexes.inner(y, Complexes.apply(energies.get(row), y)).re();
      between = between.plus(Complexes.inner(y, weighed));
    }
    // S is twice the reaction of waves of unit power.
    return 2 * Math.sqrt(Math.max(0, ofDirect * ofAdjoint - between.abs() * between.abs()));
  }
}
