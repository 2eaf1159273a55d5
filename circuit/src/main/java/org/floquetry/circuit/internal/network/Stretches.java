package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.internal.harmonics.FarPart;
import org.floquetry.circuit.internal.harmonics.FrequencyPanel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.near.NearLines;
import org.floquetry.circuit.internal.parts.PartTerms;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A network at oblique incidence, made quicker for each short stretch of a sweep. Immutable.
 *
 * <p>Most of a frequency's time goes to summing the near harmonics. But a line is singular only
 * close to its cut-off or to a guided wave, so over a short stretch most are as smooth as the far
 * ones. Those are summed at a few frequencies, with the far ones, and interpolated. No harmonic
 * that radiates is among them, so power is conserved as before.
 */
public final class Stretches {
  private static final int NODES = 9;

  /** The share of a line's largest value by which its interpolation may miss it. */
  private static final double TOLERANCE = 2e-7;

  /**
   * About how many frequencies a stretch has. A shorter one has fewer singular lines, but more
   * nodes for each frequency.
   */
  private static final int LENGTH = 72;

  /** With fewer, its nodes would take longer than they save. */
  private static final int SHORTEST = 3 * NODES;

  /**
   * Over a larger ratio of frequencies, the error would be large for loop currents at the lowest.
   */
  private static final double WIDEST = 4;

  /** Solvers of the whole network. */
  public final Pool<PointSolver> plain;

  /** The last frequency of each stretch but the last, and the solvers of each. */
  private final double[] ends;

  private final List<Pool<PointSolver>> solvers;

  /** Those of some rising frequencies. Where nothing is gained, they are the network itself. */
  public Stretches(Network whole, double[] frequencies) {
    boolean eligible =
        !whole.wave.isNormal()
            && whole.sums().isContinuous()
            && !whole.chain.isDispersive()
            && whole.parts.equals(PartTerms.NONE)
            && whole.examples.stream().allMatch(plane -> plane.screen() != null)
            && frequencies.length >= SHORTEST;
    int count = eligible ? Math.max(1, (frequencies.length + LENGTH / 2) / LENGTH) : 1;
    double[] bounds =
        IntStream.rangeClosed(0, count)
            .mapToDouble(s -> frequencies[(int) ((frequencies.length - 1L) * s / count)])
            .toArray();
    ends = Arrays.copyOfRange(bounds, 1, count);
    List<Network> networks =
        eligible ? Parallel.map(count, s -> over(whole, bounds[s], bounds[s + 1])) : List.of(whole);
    plain = PointSolver.pool(whole);
    solvers =
        networks.stream()
            .map(network -> network.equals(whole) ? plain : PointSolver.pool(network))
            .toList();
  }

  /**
   * Does some work with a solver for a frequency within the sweep, and for those just beside it.
   */
  public <R> R near(double frequency, Function<PointSolver, R> work) {
    int found = Arrays.binarySearch(ends, frequency);
    return solvers.get(found < 0 ? -found - 1 : found).use(work);
  }

  private static Network over(Network whole, double from, double to) {
    double swing = whole.wave.transverse(to - from).length() * whole.cell.longestPeriod() / 2;
    if (to > WIDEST * from
        || FrequencyPanel.phaseError(swing, NODES) > TOLERANCE
        || whole.sums().panel(from) != whole.sums().panel(to)) {
      return whole;
    }
    Chebyshev nodes = new Chebyshev(from, to, NODES);
    Assembler assembler = new Assembler(whole);
    int[] exact = singular(whole, assembler.lines(), nodes, from, to);
    if (exact.length == whole.near.size()) {
      return whole;
    }
    return new Network(
        whole.cell,
        whole.chain,
        whole.wave,
        whole.near.only(exact),
        Interpolated.of(nodes, whole, assembler, exact),
        whole.groove,
        whole.bases,
        whole.table.map(table -> table.only(exact)));
  }

  /** The harmonics that radiate, or that are not interpolated well at the ends of a stretch. */
  private static int[] singular(
      Network whole, NearLines lines, Chebyshev nodes, double from, double to) {
    double epsr =
        Math.max(
            whole.chain.front().epsr(),
            whole.chain.back() instanceof Back.Open open ? open.medium().epsr() : 0);
    boolean[] singular = new boolean[whole.near.size()];
    singular[0] = true;
    double[][] values = new double[NODES + 2][];
    for (int n = 0; n < values.length; n++) {
      double frequency = n < NODES ? nodes.node(n) : n == NODES ? from : to;
      values[n] = values(whole, lines, frequency);
      double radiating = Vacuum.wavenumber(frequency) * Math.sqrt(epsr);
      for (int h = 0; h < singular.length; h++) {
        singular[h] |=
            whole.near.vectors().get(h).plus(whole.wave.transverse(frequency)).length()
                <= radiating;
      }
    }
    double[] weights = new double[NODES];
    for (int end = NODES; end < values.length; end++) {
      nodes.weights(end == NODES ? from : to, weights);
      double[] error = values[end];
      Dense.scale(error, -1);
      Dense.addRows(error, weights, values);
      for (int at = 0; at < error.length; at += 2) {
        double size =
            Math.abs(values[0][at])
                + Math.abs(values[0][at + 1])
                + Math.abs(values[NODES - 1][at])
                + Math.abs(values[NODES - 1][at + 1]);
        singular[at / 2 % singular.length] |=
            !(Math.abs(error[at]) + Math.abs(error[at + 1]) <= TOLERANCE * size);
      }
    }
    return IntStream.range(0, singular.length).filter(h -> singular[h]).toArray();
  }

  /**
   * All that must be smooth, in runs of one complex number for each harmonic: its direction, and k0
   * H between any two screens.
   */
  private static double[] values(Network whole, NearLines lines, double frequency) {
    int harmonics = whole.near.size();
    double[] values = new double[2 * harmonics];
    for (int h = 1; h < harmonics; h++) {
      Vector2 k = whole.near.vectors().get(h).plus(whole.wave.transverse(frequency));
      values[2 * h] = k.x() / k.length();
      values[2 * h + 1] = k.y() / k.length();
    }
    lines.solve(frequency);
    for (int row = 0; row < whole.rows(); row++) {
      for (int column = row; column <= whole.lastNear(row); column++) {
        double[] own = lines.between(row + 1, column + 1).clone();
        Dense.scale(own, Vacuum.wavenumber(frequency));
        values = Dense.joined(values, own);
      }
    }
    return values;
  }

  /**
   * The far harmonics and the smooth ones together.
   *
   * @param blocks each with its values at the nodes
   */
  private record Interpolated(Chebyshev nodes, List<Block> blocks) implements FarPart {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(int row, int column, double[][] values) {}

    static Interpolated of(Chebyshev nodes, Network whole, Assembler assembler, int[] exact) {
      List<Block> blocks = new ArrayList<>();
      for (int row = 0; row < whole.rows(); row++) {
        for (int column = 0; column < whole.rows(); column++) {
          if (assembler.matrix().has(row, column)) {
            blocks.add(new Block(row, column, new double[NODES][]));
          }
        }
      }
      for (int n = 0; n < NODES; n++) {
        BlockMatrix matrix = assembler.sumHarmonics(nodes.node(n), exact);
        for (Block block : blocks) {
          block.values[n] = matrix.block(block.row, block.column).clone();
        }
      }
      return new Interpolated(nodes, blocks);
    }

    @Override
    public void widen(int[] lastColumns) {
      blocks.forEach(
          block -> lastColumns[block.row] = Math.max(lastColumns[block.row], block.column));
    }

    @Override
    public void addTo(BlockMatrix matrix, double frequency) {
      double[] weights = new double[NODES];
      nodes.weights(frequency, weights);
      // It is k0 times the matrix that is smooth.
      for (int n = 0; n < NODES; n++) {
        weights[n] *= nodes.node(n) / frequency;
      }
      for (Block block : blocks) {
        Dense.addRows(matrix.block(block.row, block.column), weights, block.values);
      }
    }
  }
}
