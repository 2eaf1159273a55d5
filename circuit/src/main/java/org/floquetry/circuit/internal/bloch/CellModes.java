package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Arnoldi;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.linalg.Uncoupled;
import org.floquetry.circuit.internal.network.Network;

/**
 * The roots of a cell's eigenproblem for one set of its unknowns. Sets that a symmetry keeps apart
 * are searched apart, which is far quicker, and keeps a TE mode from mixing with its TM twin.
 */
final class CellModes {
  /** A smaller attenuation is rounding, and the flow of power tells the mode's direction. */
  static final double LOSSLESS = 1e-7;

  private static final double CONVERGED = 1e-9;
  private static final double DECAYING = 2e-4;

  /** With fewer steps, a slowly decaying mode might not yet show among the roots. */
  private static final int FEWEST_STEPS = 28;

  /** For each row of a cell, the indices of the unknowns in the set. */
  private final int[][] unknowns;

  private final int[] starts;
  private final Arnoldi arnoldi;
  private int steps;
  private List<Root> roots = List.of();

  /**
   * A root λ, and its mode.
   *
   * @param set gives that mode
   */
  record Root(Arnoldi.Root root, CellModes set) {
    double attenuation() {
      return -Math.log(root.value().abs());
    }

    /** Only near the unit circle do the last digits decide anything. */
    private boolean hasConverged() {
      return set.steps == set.arnoldi.dimension()
          || set.arnoldi.residual(root)
              < (attenuation() < 1e-2 ? CONVERGED : DECAYING * root.value().abs());
    }

    /** The amplitudes of each row of the cells within reach, given the sizes of a cell's rows. */
    List<double[]> amplitudes(int reach, IntUnaryOperator sizes) {
      double[] cell = set.arnoldi.vector(root);
      Phasor logarithm = new Phasor(-attenuation(), root.value().phase());
      List<double[]> amplitudes = new ArrayList<>();
      for (int copy = -reach; copy <= reach; copy++) {
        double[] own = new double[cell.length];
        Complexes.addScaled(own, logarithm.times(copy).exp(), cell);
        for (int row = 0; row < set.unknowns.length; row++) {
          double[] all = new double[2 * sizes.applyAsInt(row)];
          for (int p = 0; p < set.unknowns[row].length; p++) {
            System.arraycopy(own, 2 * (set.starts[row] + p), all, 2 * set.unknowns[row][p], 2);
          }
          amplitudes.add(all);
        }
      }
      return amplitudes;
    }
  }

  /** The sets of the middle one of the cells that a matrix holds. */
  static List<CellModes> of(Network network, BlockMatrix matrix, int reach) {
    int rows = network.rows() / (2 * reach + 1);
    // This cell's rows, with the sizes of their entries summed over all cells.
    int[] sizes = IntStream.range(0, rows).map(network::size).toArray();
    BlockMatrix folded =
        new BlockMatrix(sizes, IntStream.range(0, rows).map(row -> rows - 1).toArray());
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < network.rows(); column++) {
        if (matrix.has(reach * rows + row, column)) {
          double[] block = matrix.block(reach * rows + row, column);
          double[] sum = folded.block(row, column % rows);
          for (int at = 0; at < sum.length; at++) {
            sum[at] += Math.abs(block[at]);
          }
        }
      }
    }
    return Uncoupled.sets(folded, Arrays.copyOf(network.solved(), rows)).stream()
        .map(set -> new CellModes(matrix, reach, sizes, set))
        .toList();
  }

  private CellModes(BlockMatrix matrix, int reach, int[] sizes, int[][] unknowns) {
    this.unknowns = unknowns;
    int rows = unknowns.length;
    starts = new int[rows + 1];
    for (int row = 0; row < rows; row++) {
      starts[row + 1] = starts[row] + unknowns[row].length;
    }
    List<double[]> coefficients = new ArrayList<>();
    for (int cell = 0; cell <= 2 * reach; cell++) {
      double[] dense = new double[2 * size() * size()];
      for (int pair = 0; pair < rows * rows; pair++) {
        int i = pair / rows;
        int j = pair % rows;
        for (int p = 0;
            p < unknowns[i].length && matrix.has(reach * rows + i, cell * rows + j);
            p++) {
          double[] block = matrix.block(reach * rows + i, cell * rows + j);
          for (int q = 0, to = 2 * ((starts[i] + p) * size() + starts[j]);
              q < unknowns[j].length;
              q++) {
            int from = 2 * (unknowns[i][p] * sizes[j] + unknowns[j][q]);
            dense[to++] = block[from];
            dense[to++] = block[from + 1];
          }
        }
      }
      coefficients.add(dense);
    }
    arnoldi = new Arnoldi(coefficients, size());
  }

  /** The number of its unknowns. */
  int size() {
    return starts[unknowns.length];
  }

  /**
   * The least attenuated roots of some sets on or inside the unit circle.
   *
   * @param resolved the attenuation from which roots are not trusted
   */
  static List<Root> inward(List<CellModes> sets, int wanted, double resolved) {
    int all = sets.stream().mapToInt(CellModes::size).sum();
    sets.forEach(set -> set.search(Math.max(FEWEST_STEPS, (24 + 5 * wanted) * set.size() / all)));
    while (true) {
      List<Root> chosen =
          least(
              sets.stream()
                  .flatMap(set -> set.roots.stream())
                  .filter(root -> root.attenuation() > -LOSSLESS && root.attenuation() < resolved)
                  .toList(),
              wanted);
      List<CellModes> open =
          chosen.stream().filter(root -> !root.hasConverged()).map(Root::set).distinct().toList();
      if (open.isEmpty()) {
        return chosen;
      }
      open.forEach(set -> set.search(set.steps * 3 / 2));
    }
  }

  private void search(int wantedSteps) {
    steps = Math.min(arnoldi.dimension(), wantedSteps);
    roots = arnoldi.roots(steps).stream().map(root -> new Root(root, this)).toList();
  }

  /** Half of the roots on the unit circle run backward, and do not count. */
  private static List<Root> least(List<Root> roots, int wanted) {
    int lossless = (int) roots.stream().filter(root -> root.attenuation() <= LOSSLESS).count();
    return roots.stream()
        .sorted(Comparator.comparingDouble(Root::attenuation))
        .limit(Math.max(lossless, wanted + lossless / 2))
        .toList();
  }
}
