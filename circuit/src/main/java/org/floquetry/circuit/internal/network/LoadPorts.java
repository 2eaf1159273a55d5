package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.parts.LoadTerm;
import org.floquetry.fft.DesignException;

/** The terminals of a network's loads, at one frequency after another, for one thread. */
public final class LoadPorts {
  private static final List<Port> WAVES = List.of(Port.values());

  /** The reference impedance of a load's port: 50 ohms. */
  private static final Phasor REFERENCE = new Phasor(50 / Vacuum.IMPEDANCE, 0);

  private final Network network;
  private final List<LoadTerm> loads;
  private final PointSolver solver;

  public LoadPorts(Network network) {
    this.network = network;
    loads = network.parts.loads();
    solver = new PointSolver(network);
  }

  /** These terminals, if each load has one pair: a common cell may hold several copies of it. */
  public LoadPorts single() {
    Set<String> seen = new HashSet<>();
    for (LoadTerm load : loads) {
      if (!seen.add(load.name())) {
        throw new DesignException(
            load.name()
                + " stands several times in the cell that its screen shares with another lattice,"
                + " so it has no one port and no one level. Give the stack that cell, and fill it"
                + " with 'elements'.");
      }
    }
    return this;
  }

  /** For TE and then TM from the front, what each load bears when one watt falls on each cell. */
  public List<List<Load.Level>> levels(double wanted) {
    List<ZMatrixRMaj[]> sets = solver.solutions(wanted);
    ZMatrixRMaj[] direct = sets.get(sets.size() - 1);
    return IntStream.range(0, 2)
        .mapToObj(port -> loads.stream().map(load -> level(load, direct, port)).toList())
        .toList();
  }

  private Load.Level level(LoadTerm load, ZMatrixRMaj[] solution, int port) {
    double frequency = solver.assembler().frequency();
    Phasor impedance = load.solvedImpedance(frequency);
    // A matched source of unit power is twice the current that the solutions are for.
    double factor = 2 * load.conversion(impedance, frequency).abs();
    double[] currents = new double[load.rank()];
    Arrays.setAll(currents, k -> factor * moment(load, k, solution, port).abs());
    double amperes = currents[0] / Math.sqrt(Vacuum.IMPEDANCE);
    return new Load.Level(
        amperes * impedance.abs() * Vacuum.IMPEDANCE,
        amperes,
        impedance.re() * Products.dot(currents, currents));
  }

  private Phasor moment(LoadTerm load, int moment, ZMatrixRMaj[] solution, int column) {
    Phasor sum = new Phasor(0, 0);
    double[] own = load.ofProfiles(moment);
    for (int p = 0; p < own.length; p++) {
      sum = sum.plus(Bordered.entry(solution[load.row], p, column).times(own[p]));
    }
    double[] ofVias = load.ofVias(moment, solver.assembler().frequency());
    for (int v = 0; 2 * v < ofVias.length; v++) {
      Phasor current = Bordered.entry(solution[network.rows()], v, column);
      sum = sum.plus(current.times(new Phasor(ofVias[2 * v], ofVias[2 * v + 1])));
    }
    return sum;
  }

  /** Writes the first moment of a load into one column of some right-hand sides. */
  private void drive(LoadTerm load, ZMatrixRMaj[] sides, int column) {
    double[] own = load.ofProfiles(0);
    for (int p = 0; p < own.length; p++) {
      sides[load.row].set(p, column, own[p], 0);
    }
    double[] ofVias = load.ofVias(0, solver.assembler().frequency());
    for (int v = 0; 2 * v < ofVias.length; v++) {
      sides[network.rows()].set(v, column, ofVias[2 * v], -ofVias[2 * v + 1]);
    }
  }

  /** The responses to a source in each load's port, in sets of four columns. */
  List<ZMatrixRMaj[]> responses(double frequency) {
    solver.close(frequency, REFERENCE);
    ZMatrixRMaj[] all = network.newColumns(4 * ((loads.size() + 3) / 4));
    IntStream.range(0, loads.size()).forEach(l -> drive(loads.get(l), all, l));
    solver.solve(all, false);
    List<ZMatrixRMaj[]> sets = new ArrayList<>();
    for (int first = 0; first < loads.size(); first += 4) {
      ZMatrixRMaj[] set = network.newColumns(4);
      for (int row = 0; row < set.length; row++) {
        for (int p = 0; p < set[row].numRows; p++) {
          System.arraycopy(Bordered.row(all[row], p), 2 * first, set[row].data, 8 * p, 8);
        }
      }
      sets.add(set);
    }
    return sets;
  }

  /**
   * The scattering matrix of the four (0,0) waves and then a port in the place of each load.
   * Closing those ports with the loads gives the stack's own S exactly.
   */
  public Phasor[][] scattering(double wanted) {
    int ports = 4 + loads.size();
    solver.close(wanted, REFERENCE);
    Point waves = solver.point(wanted);

    double frequency = solver.assembler().frequency();
    ZMatrixRMaj[] solutions = network.newColumns(ports);
    ZMatrixRMaj[] inward = solver.sides(false);
    for (int row = 0; row < inward.length; row++) {
      for (int p = 0; p < inward[row].numRows; p++) {
        System.arraycopy(inward[row].data, 8 * p, solutions[row].data, 2 * ports * p, 8);
      }
    }
    Phasor[] in = Arrays.copyOf(solver.roots(), ports);
    Phasor[] out = in.clone();
    for (int l = 0; l < loads.size(); l++) {
      LoadTerm load = loads.get(l);
      drive(load, solutions, 4 + l);
      Phasor scale = load.conversion(REFERENCE, frequency).times(REFERENCE.sqrt());
      in[4 + l] = scale.times(load.phase(frequency).conjugate());
      out[4 + l] = scale.times(load.phase(frequency));
    }
    solver.solve(solutions, false);
    ZMatrixRMaj[] outward = solver.sides(true);
    Phasor[][] s = new Phasor[ports][ports];
    for (int to = 0; to < ports; to++) {
      for (int from = 0; from < ports; from++) {
        Phasor reaction =
            to < 4
                ? reaction(outward, to, solutions, from)
                : moment(loads.get(to - 4), 0, solutions, from);
        s[to][from] =
            Math.max(to, from) < 4
                ? waves.s(WAVES.get(to), WAVES.get(from))
                : reaction.times(out[to]).times(in[from]).times(Math.min(to, from) < 4 ? 2 : -2);
      }
      if (to >= 4) {
        Phasor direct = loads.get(to - 4).directAdmittance(REFERENCE, frequency).times(REFERENCE);
        s[to][to] = s[to][to].plus(new Phasor(1, 0)).minus(direct.times(2));
      }
    }
    return s;
  }

  private static Phasor reaction(
      ZMatrixRMaj[] tests, int test, ZMatrixRMaj[] solutions, int column) {
    Phasor sum = new Phasor(0, 0);
    for (int row = 0; row < tests.length; row++) {
      for (int p = 0; p < tests[row].numRows; p++) {
        sum =
            sum.plus(
                Bordered.entry(tests[row], p, test)
                    .times(Bordered.entry(solutions[row], p, column)));
      }
    }
    return sum;
  }
}
