package org.floquetry.circuit.internal.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.PointSolver;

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
  /** The relative step of frequency over which the slope of a reactance is taken. */
  private static final double STEP = 1e-5;

  private Detuning() {}

  /** The largest change of S that no shift removes, for each unit of the share of energy. */
  static double of(Network network, double frequency) {
    return of(network, Amplitudes.of(new PointSolver(network), frequency));
  }

  /** The same, given the network's solutions. */
  static double of(Network network, List<Amplitudes> solutions) {
    if (!network.sums().isContinuous()) {
      return 0;
    }
    Amplitudes direct = solutions.get(solutions.size() - 1);
    BlockMatrix here = network.newMatrix();
    BlockMatrix beside = network.newMatrix();
    network.sums().addTo(here, direct.frequency());
    network.sums().addTo(beside, direct.frequency() * (1 + STEP));
    List<double[]> energies =
        IntStream.range(0, network.rows())
            .mapToObj(
                row -> energy(here.block(row, row), beside.block(row, row), network.size(row)))
            .toList();
    return IntStream.range(0, 4)
        .mapToDouble(port -> ofPort(energies, direct, solutions.get(0), port))
        .max()
        .orElseThrow();
  }

  /** By Foster's theorem, the stored energy is the slope of the far harmonics' reactance. */
  private static double[] energy(double[] here, double[] beside, int size) {
    double[] energy = new double[here.length];
    for (int entry = 0; 2 * entry < energy.length; entry++) {
      int at = 2 * entry;
      int across = 2 * (entry % size * size + entry / size);
      energy[at] = beside[at + 1] - here[at + 1] + beside[across + 1] - here[across + 1];
      energy[at + 1] = here[at] - beside[at] + beside[across] - here[across];
    }
    Dense.scale(energy, 1 / (2 * STEP));
    return energy;
  }

  private static double ofPort(
      List<double[]> energies, Amplitudes direct, Amplitudes adjoint, int port) {
    double ofDirect = 0;
    double ofAdjoint = 0;
    Phasor between = new Phasor(0, 0);
    for (int row = 0; row < energies.size(); row++) {
      double[] x = direct.of(row, port);
      double[] y = adjoint.of(row, port);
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
