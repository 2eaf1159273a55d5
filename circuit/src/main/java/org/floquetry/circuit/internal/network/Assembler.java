package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.near.NearLines;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.near.Shells;
import org.floquetry.circuit.internal.parts.LoadTerm;
import org.floquetry.circuit.internal.parts.ViaLines;
import org.floquetry.circuit.internal.parts.ViaSums;
import org.floquetry.circuit.internal.screen.Screen;

/**
 * Fills the Galerkin matrix M[a, b] = Σ conj(Nᵃ) H Nᵇ of a network at one frequency after another,
 * for one thread. The sum is over harmonics, N are the turn ratios of profiles a and b, and H is
 * the hybrid matrix of the harmonic's line.
 *
 * <p>With one profile for each screen, these are the sums of Alex-Amor et al., eqs. (5) to (11),
 * and of Rodríguez-Berral et al. 2015, eqs. (26), (28) and (35). Alex-Amor et al. print N² for
 * |N|², which holds only for real N. For gratings they are the sums of Molero et al. 2016, eqs.
 * (47) to (49), and over a groove that of Molero et al. 2014, eqs. (21) and (22). Profiles along x
 * and y share the one matrix, so conical incidence needs none of the superposition of
 * Rodríguez-Berral et al., eqs. (53) to (82).
 */
public final class Assembler {
  private final Network network;
  private final NearLines lines;
  private final NearRatios nearRatios;
  private final BlockMatrix matrix;
  private final double[] loaded;

  /** The shells' sums and two work arrays for each block on or above the diagonal. */
  private final double[][][][] shellSums;

  private final double[][][][] shellWork;
  private List<Rows> ratios;
  private double frequency;
  private final Optional<ViaLines> viaLines;
  private Optional<ViaSums.Border> border = Optional.empty();

  private final List<BlockTerm> blocks = new ArrayList<>();

  /** By the number of columns, as each keeps its work arrays. */
  private final Map<Integer, LineProduct> products = new HashMap<>();

  public Assembler(Network network) {
    this.network = network;
    lines = new NearLines(network.chain, network.near, network.wave);
    nearRatios = network.ratios();
    viaLines = network.parts.vias().map(ViaSums::lines);
    ratios = network.constantRatios.orElse(List.of());
    matrix = network.newMatrix();
    loaded = new double[4 * network.near.size()];
    shellSums = new double[network.rows()][][][];
    shellWork = new double[network.rows()][][][];
    for (int row = 0; row < network.rows(); row++) {
      int own = row;
      network
          .chain
          .planes()
          .get(row + 1)
          .block()
          .ifPresent(block -> blocks.add(new BlockTerm(block, own, network)));
      if (network.shells.isPresent()) {
        prepare(network.shells.get(), row);
      }
    }
  }

  private void prepare(Shells shells, int row) {
    shellSums[row] = new double[network.lastNear(row) - row + 1][][];
    shellWork[row] = new double[shellSums[row].length][][];
    Arrays.setAll(shellSums[row], d -> shells.sums(network.kinds[row], network.kinds[row + d]));
    Arrays.setAll(shellWork[row], d -> new double[2][shellSums[row][d][0].length]);
  }

  /** Finds the lines and the ratios at a frequency. */
  public void tune(double wanted) {
    frequency = lines.solve(wanted);
    if (network.constantRatios.isEmpty()) {
      ratios = nearRatios.at(frequency);
    }
  }

  /** The matrix, which the next frequency overwrites. */
  public BlockMatrix fill(double wanted) {
    return fill(wanted, Optional.empty());
  }

  /** Picks some of the near lines between two rows, and returns the others as zero. */
  @FunctionalInterface
  interface LineChoice {
    double[] of(int row, int column, double[] lines);
  }

  /** The part of the matrix that is due to the far part, and to some of the near lines. */
  BlockMatrix sumHarmonics(double wanted, LineChoice choice) {
    tune(wanted);
    matrix.clear();
    network.far.addTo(matrix, frequency);
    for (int row = 0; row < network.rows(); row++) {
      for (int column = row;
          lines.joins(row + 1, column + 1) && column < network.rows();
          column++) {
        double[] hybrid =
            choice.of(
                row, column, row == column ? withSheet(row) : lines.between(row + 1, column + 1));
        if (network.shells.isPresent()) {
          double[][] work = shellWork[row][column - row];
          double[][] sums = shellSums[row][column - row];
          network.shells.get().addTo(matrix.block(row, column), sums, hybrid, work[0], work[1]);
        } else if (network.wave.isNormal()) {
          PairedProduct.add(
              ratios(row), ratios(column), row == column, hybrid, matrix.block(row, column));
        } else {
          addLines(ratios(row), ratios(column), hybrid, matrix.block(row, column));
          if (row != column) {
            addLines(ratios(column), ratios(row), hybrid, matrix.block(column, row));
          }
        }
      }
    }
    return matrix;
  }

  /** The matrix, with the terminals of every load closed by another impedance, if one is given. */
  BlockMatrix fill(double wanted, Optional<Phasor> terminals) {
    sumHarmonics(wanted, network.far::unsummed);
    if (network.groove.isPresent()) {
      double along = network.wave.transverse(frequency).x();
      Rows modes = network.groove.get().ratios(along);
      int last = network.rows() - 1;
      addLines(
          modes,
          modes,
          network.groove.get().admittances(frequency, along),
          matrix.block(last, last));
    }
    if (network.wave.isNormal()) {
      matrix.mirror();
    }
    for (BlockTerm block : blocks) {
      block.addTo(matrix, frequency, this::ratios);
    }
    if (viaLines.isPresent()) {
      List<Rows> byRow = IntStream.range(0, network.rows()).mapToObj(this::ratios).toList();
      border = network.parts.vias().map(vias -> vias.at(frequency, viaLines.get(), byRow));
    }
    for (LoadTerm load : network.parts.loads()) {
      load.addTo(matrix, border.map(ViaSums.Border::blocks), frequency, terminals);
    }
    return matrix;
  }

  /** The last matrix. */
  public BlockMatrix matrix() {
    return matrix;
  }

  /** What the vias add to the last matrix, if there are any. */
  public Optional<ViaSums.Border> border() {
    return border;
  }

  /** The frequency that the last matrix holds for. See {@link NearLines#solve}. */
  public double frequency() {
    return frequency;
  }

  public NearLines lines() {
    return lines;
  }

  /** The ratios of a row at that frequency. */
  public Rows ratios(int row) {
    return ratios.get(network.kinds[row]);
  }

  /**
   * A meshed screen has its sheet impedance in its {@link SplitLink}, for all harmonics at once.
   */
  private double[] withSheet(int row) {
    double[] own = lines.between(row + 1, row + 1);
    Screen screen = network.chain.planes().get(row + 1).screen();
    if (screen == null || screen.sheet().aperture() || screen.split().isPresent()) {
      return own;
    }
    Phasor sheet = screen.sheet().impedance().ohms(frequency).times(1 / Vacuum.IMPEDANCE);
    for (int slot = 0; slot < own.length; slot += 2) {
      loaded[slot] = own[slot] + sheet.re();
      loaded[slot + 1] = own[slot + 1] + sheet.im();
    }
    return loaded;
  }

  private void addLines(Rows left, Rows right, double[] hybrid, double[] block) {
    products
        .computeIfAbsent(right.count(), count -> new LineProduct())
        .add(left, right, hybrid, block);
  }
}
