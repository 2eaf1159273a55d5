package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.internal.harmonics.FrequencyPanel;
import org.floquetry.circuit.internal.harmonics.SummedPart;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Congruences;

/**
 * The far harmonics of a tilted wave, together with the near lines that are as smooth as they are
 * over a part of the band. Immutable.
 *
 * <p>Most of a frequency's time would go to summing the near harmonics. But a line is singular only
 * close to its cut-off or to a guided wave, and only between the screens that feel it. The others
 * are summed at a few frequencies and interpolated. No line that radiates is among them, so power
 * is conserved as before.
 */
public final class SmoothLines implements SummedPart {
  /** The share of a line's largest value by which its interpolation may miss it. */
  private static final double TOLERANCE = 2e-7;

  /**
   * Over a larger ratio of frequencies, the error would be large for loop currents at the lowest.
   */
  private static final double WIDEST = 4;

  /** The nodes of a whole band. They leave about a fifth of the lines to each frequency. */
  private static final int NODES_OF_A_BAND = 12;

  /** With fewer near harmonics, interpolating a whole band takes as long as summing them. */
  private static final int FEWEST_HARMONICS = 15;

  /** The most numbers that the blocks of a whole band may take: 32 MB. */
  private static final double MOST_NUMBERS = 4e6;

  private final Chebyshev nodes;
  private final List<Block> blocks;

  /** By row, by distance to the column and by slot: 1 for a line that it leaves out, and else 0. */
  private final double[][][] singular;

  /** A block, with its values at the nodes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Block(int row, int column, double[][] values) {}

  private SmoothLines(Chebyshev nodes, List<Block> blocks, double[][][] singular) {
    this.nodes = nodes;
    this.blocks = blocks;
    this.singular = singular;
  }

  /** Whether a network's lines can be interpolated, and its sweep is long enough to gain by it. */
  static boolean serve(Network whole, int frequencies, int nodes) {
    return !whole.wave.isNormal()
        && whole.summed().isContinuous()
        && !whole.chain.isDispersive()
        && whole.parts.isEmpty()
        && whole.examples.stream().allMatch(plane -> plane.screen() != null)
        && frequencies >= 3 * nodes;
  }

  /** A quicker network for the band of some rising frequencies, or the same one. */
  public static Network overBand(Network whole, double[] frequencies) {
    double numbers = 0;
    for (int row = 0; row < whole.rows(); row++) {
      for (int column = row; column <= whole.lastNear(row); column++) {
        numbers += 4.0 * NODES_OF_A_BAND * whole.size(row) * whole.size(column);
      }
    }
    return serve(whole, frequencies.length, NODES_OF_A_BAND)
            && whole.near.size() >= FEWEST_HARMONICS
            && numbers <= MOST_NUMBERS
        ? over(whole, frequencies[0], frequencies[frequencies.length - 1], NODES_OF_A_BAND)
        : whole;
  }

  /**
   * A quicker network between two frequencies, or the same one. It keeps only the near harmonics
   * that radiate or have a singular line, so it gives amplitudes and S, but no fields.
   */
  static Network over(Network whole, double from, double to, int count) {
    double swing = whole.wave.transverse(to - from).length() * whole.cell.longestPeriod() / 2;
    if (to > WIDEST * from
        || FrequencyPanel.phaseError(swing, count) > TOLERANCE
        || !whole.summed().spans(from, to)) {
      return whole;
    }
    Chebyshev nodes = new Chebyshev(from, to, count);
    SingularLines found = new SingularLines(whole, nodes, from, to, TOLERANCE);
    int[] kept = found.harmonics();
    Pool<Assembler> assemblers = new Pool<>(() -> new Assembler(whole));
    List<List<Block>> byNode =
        Parallel.map(
            count,
            n ->
                assemblers.use(
                    own -> blocks(own.sumHarmonics(nodes.node(n), found::smooth), whole)));
    List<Block> blocks = new ArrayList<>();
    for (Block first : byNode.get(0)) {
      blocks.add(
          new Block(
              first.row,
              first.column,
              byNode.stream()
                  .map(own -> own.get(blocks.size()).values[0])
                  .toArray(double[][]::new)));
    }
    return new Network(
        whole.cell,
        whole.chain,
        whole.wave,
        whole.near.only(kept),
        new SmoothLines(nodes, blocks, found.factors(kept)),
        whole.groove,
        whole.bases,
        whole.table.map(table -> table.only(kept)));
  }

  private static List<Block> blocks(BlockMatrix matrix, Network whole) {
    List<Block> blocks = new ArrayList<>();
    for (int row = 0; row < whole.rows(); row++) {
      for (int column = 0; column < whole.rows(); column++) {
        if (matrix.has(row, column)) {
          blocks.add(new Block(row, column, new double[][] {matrix.block(row, column).clone()}));
        }
      }
    }
    return blocks;
  }

  @Override
  public void widen(int[] lastColumns) {
    blocks.forEach(
        block -> lastColumns[block.row] = Math.max(lastColumns[block.row], block.column));
  }

  /** It is k0 times the matrix that is smooth. */
  private double[] weights(double frequency) {
    double[] weights = new double[nodes.size()];
    nodes.weights(frequency, weights);
    for (int n = 0; n < weights.length; n++) {
      weights[n] *= nodes.node(n) / frequency;
    }
    return weights;
  }

  @Override
  public void addTo(BlockMatrix matrix, double frequency) {
    double[] weights = weights(frequency);
    for (Block block : blocks) {
      Dense.addRows(matrix.block(block.row, block.column), weights, block.values);
    }
  }

  @Override
  public double[] unsummed(int row, int column, double[] lines) {
    return SingularLines.weighed(lines, singular[row][column - row]);
  }

  @Override
  public SmoothLines projected(List<Rows> bases) {
    return new SmoothLines(
        nodes,
        Parallel.map(
            blocks,
            block ->
                new Block(
                    block.row,
                    block.column,
                    Congruences.of(block.values, bases.get(block.row), bases.get(block.column)))),
        singular);
  }

  @Override
  public boolean isContinuous() {
    return true;
  }

  @Override
  public boolean spans(double from, double to) {
    return true;
  }
}
