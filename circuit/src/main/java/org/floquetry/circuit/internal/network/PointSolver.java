package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.lattice.OrderIndex;
import org.floquetry.circuit.internal.linalg.BlockSolver;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Board;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.near.NearLines;
import org.floquetry.circuit.internal.parts.ViaSums;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Solves a network at one frequency after another, for one thread. Each port feeds a unit current
 * into its (0,0) line at a face of the stack. Ports count 2 × side + polarisation, from 0.
 *
 * <p>The S-parameters follow from the voltages at the faces. For one aperture with one profile they
 * are those of Rodríguez-Berral et al. 2015, eqs. (24), (25) and (27), and over a groove that of
 * Molero et al. 2014, eq. (20).
 */
public final class PointSolver {
  private static final Phasor ZERO = new Phasor(0, 0);

  private final Network network;
  private final Assembler assembler;
  private final ZMatrixRMaj[] amplitudes;
  private final double[] voltages = new double[8];

  private final BlockSolver factors;

  /** The frequency of those factors, or NaN if they are not the network's own. */
  private double factored = Double.NaN;

  private final List<Board> boards;

  public PointSolver(Network network) {
    this(network, network.solved());
  }

  /** A solver that uses some of the profiles of each row. The others keep an amplitude of zero. */
  public PointSolver(Network network, int[][] solved) {
    this(network, new BlockSolver(solved), new Assembler(network));
  }

  PointSolver(Network network, BlockSolver factors, Assembler assembler) {
    this.network = network;
    this.factors = factors;
    this.assembler = assembler;
    boards =
        network.chain.planes().stream()
            .map(Chain.Plane::screen)
            .filter(Objects::nonNull)
            .map(screen -> screen.sheet().board())
            .toList();
    amplitudes = newColumns();
  }

  /** The check of a point often follows its solve, and then needs no new factors. */
  private void factor(double frequency) {
    if (frequency != factored) {
      factors.factor(assembler.fill(frequency));
      factored = frequency;
    }
  }

  /** The assembler, which holds the lines and ratios of the last frequency. */
  public Assembler assembler() {
    return assembler;
  }

  private ZMatrixRMaj[] newColumns() {
    return network.newColumns(4);
  }

  /**
   * What a reduced network must be able to hold, by row and in sets of four: the {@link
   * #solutions}, and then the responses to a source in each load.
   */
  List<ZMatrixRMaj[]> amplitudes(double frequency) {
    List<ZMatrixRMaj[]> sets = solutions(frequency);
    if (!network.parts.loads().isEmpty()) {
      sets.addAll(new LoadPorts(network).responses(frequency));
    }
    sets.replaceAll(set -> Arrays.copyOf(set, network.rows()));
    return sets;
  }

  /**
   * The amplitudes by row, and last those of any vias, for a wave of unit power at each port. At
   * oblique incidence a set for the reversed wave comes first.
   */
  List<ZMatrixRMaj[]> solutions(double frequency) {
    factor(frequency);
    List<ZMatrixRMaj[]> sets = new ArrayList<>();
    if (!network.wave.isNormal()) {
      sets.add(solve(sides(true), true));
    }
    sets.add(solve(sides(false), false));
    double[] roots = drives();
    for (ZMatrixRMaj[] set : sets) {
      for (ZMatrixRMaj columns : set) {
        for (int at = 0; at < columns.data.length; at++) {
          columns.data[at] *= roots[at % 8 / 2];
        }
      }
    }
    return sets;
  }

  /** The current into each port that carries unit power, at the assembler's frequency. */
  public double[] drives() {
    double[] roots = new double[4];
    Arrays.setAll(roots, port -> Math.sqrt(admittance(port / 2, port % 2, 0).abs()));
    return roots;
  }

  public Point solve(double frequency) {
    factor(frequency);
    return point(frequency);
  }

  /** The same, for the matrix that it factored last. */
  Point point(double frequency) {
    fillSides(-1, amplitudes);
    solve(amplitudes, false);
    Phasor[] roots = roots();
    double[] scattering = new double[32];
    for (int out = 0; out < 4; out++) {
      findVoltages(out / 2, out % 2, 0);
      for (int in = 0; in < 4; in++) {
        Phasor wave =
            new Phasor(voltages[2 * in], voltages[2 * in + 1]).times(roots[in]).times(roots[out]);
        scattering[8 * out + 2 * in] =
            2 * wave.re() + (in == out ? directReflection(in, roots[in]) : 0);
        scattering[8 * out + 2 * in + 1] = 2 * wave.im();
      }
    }
    for (double value : scattering) {
      if (!Double.isFinite(value)) {
        throw new IllegalStateException("The network is singular at " + Words.ghz(frequency));
      }
    }
    Map<Order, double[]> waves = new HashMap<>();
    List<Order> orders = orders(roots, waves);
    return new Point(frequency, scattering, orders, waves);
  }

  /** The root of each port's admittance, at the assembler's frequency. */
  Phasor[] roots() {
    Phasor[] roots = new Phasor[4];
    Arrays.setAll(roots, port -> admittance(port / 2, port % 2, 0).sqrt());
    return roots;
  }

  private double directReflection(int port, Phasor root) {
    if (port < 2 || network.chain.back() instanceof Back.Open) {
      return root.re() == 0 && root.im() == 0 ? 0 : -1;
    }
    return network.chain.back() == Back.Wall.MAGNETIC ? 1 : -1;
  }

  /**
   * Replaces some sides by the solutions of the matrix that was solved last, or of its transpose.
   */
  ZMatrixRMaj[] solve(ZMatrixRMaj[] columns, boolean transposed) {
    Bordered.solve(factors, assembler.border().map(ViaSums.Border::blocks), columns, transposed);
    return columns;
  }

  /** Fills and factors the matrix, with the terminals of every load closed by an impedance. */
  void close(double frequency, Phasor terminals) {
    factors.factor(assembler.fill(frequency, Optional.of(terminals)));
    factored = Double.NaN;
  }

  /** The right-hand sides at the assembler's frequency, for the direct or the reversed wave. */
  public ZMatrixRMaj[] sides(boolean reversed) {
    ZMatrixRMaj[] columns = newColumns();
    fillSides(reversed ? 1 : -1, columns);
    return columns;
  }

  /** Writes the sides N H, with N conjugated if the sign is negative. */
  private void fillSides(int sign, ZMatrixRMaj[] columns) {
    if (assembler.border().isPresent()) {
      ViaSums.Border border = assembler.border().get();
      ZMatrixRMaj ofVias = columns[network.rows()];
      for (int port = 0; port < 4; port++) {
        double[] values =
            (sign < 0 ? border.felt()[port / 2] : border.made()[port / 2][0])[port % 2];
        for (int v = 0; v < ofVias.numRows; v++) {
          ofVias.set(v, port, values[2 * v], values[2 * v + 1]);
        }
      }
    }
    for (int row = 0; row < network.rows(); row++) {
      double[] out = columns[row].data;
      Arrays.fill(out, 0);
      Rows ratios = assembler.ratios(row);
      for (int port = 0; port < 4; port++) {
        if (assembler.lines().joins(face(port / 2), row + 1)) {
          double[] line = assembler.lines().between(face(port / 2), row + 1);
          int slot = network.near.slot(port % 2, 0);
          for (int p = 0; p < ratios.count(); p++) {
            double re = ratios.data()[p * ratios.stride() + slot];
            double im = sign * ratios.data()[p * ratios.stride() + slot + 1];
            out[8 * p + 2 * port] = re * line[slot] - im * line[slot + 1];
            out[8 * p + 2 * port + 1] = re * line[slot + 1] + im * line[slot];
          }
        }
      }
    }
  }

  public int face(int side) {
    return side == 0 ? 0 : network.chain.last();
  }

  /** Finds the voltage of one line at a face, for each port that may be fed. */
  private void findVoltages(int side, int pol, int harmonic) {
    Arrays.fill(voltages, 0);
    NearLines lines = assembler.lines();
    int slot = network.near.slot(pol, harmonic);
    for (int fed = 0; harmonic == 0 && fed < 2; fed++) {
      if (lines.joins(face(side), face(fed))) {
        System.arraycopy(
            lines.between(face(side), face(fed)), slot, voltages, 4 * fed + 2 * pol, 2);
      }
    }
    if (assembler.border().isPresent()) {
      double[] made = assembler.border().get().made()[side][harmonic][pol];
      for (int v = 0; 2 * v < made.length; v++) {
        Complexes.addScaled(
            voltages,
            new Phasor(-made[2 * v], -made[2 * v + 1]),
            Bordered.row(amplitudes[network.rows()], v));
      }
    }
    for (int row = 0; row < network.rows(); row++) {
      if (lines.joins(face(side), row + 1)) {
        double[] line = lines.between(face(side), row + 1);
        Rows ratios = assembler.ratios(row);
        double[] solved = amplitudes[row].data;
        for (int p = 0, at = slot; p < ratios.count(); p++, at += ratios.stride()) {
          double re = line[slot] * ratios.data()[at] - line[slot + 1] * ratios.data()[at + 1];
          double im = line[slot] * ratios.data()[at + 1] + line[slot + 1] * ratios.data()[at];
          for (int v = 0; v < 8; v += 2) {
            voltages[v] -= re * solved[8 * p + v] - im * solved[8 * p + v + 1];
            voltages[v + 1] -= re * solved[8 * p + v + 1] + im * solved[8 * p + v];
          }
        }
      }
    }
  }

  private Vector2 wavevector(int harmonic) {
    return network
        .near
        .vectors()
        .get(harmonic)
        .plus(network.wave.transverse(assembler.frequency()));
  }

  /** The wavenumber in the half-space on a side, or zero behind a wall. */
  private double wavenumber(int side) {
    boolean open = side == 0 || network.chain.back() instanceof Back.Open;
    return open ? Vacuum.wavenumber(assembler.frequency()) * Math.sqrt(medium(side).epsr()) : 0;
  }

  private Medium medium(int side) {
    return side == 1 && network.chain.back() instanceof Back.Open open
        ? open.medium()
        : network.chain.front();
  }

  /** The wave admittance of a line in a half-space, or zero if it carries nothing away. */
  private Phasor admittance(int side, int pol, int harmonic) {
    double k = wavevector(harmonic).length();
    return k < wavenumber(side) * (1 - 1e-15) ? assembler.lines().admittance(side, pol, k) : ZERO;
  }

  /** Lists the propagating orders, and puts the amplitudes of the higher ones into a map. */
  private List<Order> orders(Phasor[] roots, Map<Order, double[]> waves) {
    List<Order> orders = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      double limit = wavenumber(side);
      double reach = limit + wavevector(0).length();
      for (int h = 0;
          h < network.near.size() && network.near.vectors().get(h).length() < reach;
          h++) {
        Vector2 k = wavevector(h);
        if (k.length() < limit) {
          OrderIndex index = OrderIndex.of(network.near.vectors().get(h), boards);
          Vector2 heading = k.length() == 0 ? network.wave.azimuth() : k;
          double[] matrix = new double[8];
          double[] power = power(side, h, roots, matrix);
          orders.add(
              new Order(
                  side + 1,
                  index.m(),
                  index.n(),
                  Math.asin(k.length() / limit),
                  Math.atan2(heading.y(), heading.x()),
                  power[LayerLine.TE],
                  power[LayerLine.TM],
                  index.lattice()));
          if (h > 0) {
            waves.put(orders.get(orders.size() - 1), matrix);
          }
        }
      }
    }
    return orders;
  }

  /** The power of an order for each wave from the front. Its amplitudes go into the matrix. */
  private double[] power(int side, int harmonic, Phasor[] roots, double[] matrix) {
    double[] power = new double[2];
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      findVoltages(side, pol, harmonic);
      Phasor own = harmonic == 0 ? roots[2 * side + pol] : admittance(side, pol, harmonic).sqrt();
      for (int in = LayerLine.TE; in <= LayerLine.TM; in++) {
        double root = roots[in].re();
        double incident = side == 0 && harmonic == 0 && pol == in ? 1 / root : 0;
        double re = 2 * root * voltages[2 * in] - incident;
        double im = 2 * root * voltages[2 * in + 1];
        power[in] += own.times(own).re() * (re * re + im * im);
        Phasor wave = new Phasor(re, im).times(own);
        matrix[4 * pol + 2 * in] = wave.re();
        matrix[4 * pol + 2 * in + 1] = wave.im();
      }
    }
    return power;
  }
}
