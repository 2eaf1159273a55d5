package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Arnoldi;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;

/** The roots of a cell's eigenproblem for one of its {@link SymmetryClasses}. */
final class CellModes {
  /** A smaller attenuation is rounding. */
  static final double LOSSLESS = 1e-7;

  /** Up to this attenuation of either sign, the flow of power tells a mode's direction. */
  static final double TRAVELLING = 1e-5;

  private static final double CONVERGED = 1e-9;
  private static final double DECAYING = 2e-4;

  /**
   * The matrices are far from normal, so a root may be off by this many times its estimated error.
   */
  private static final double DOUBT = 100;

  /** With fewer steps, a slowly decaying mode might not yet show among the roots. */
  private static final int FEWEST_STEPS = 20;

  /** Where the unknowns of each row of a cell start, and then their number. */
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

    /** One that seems to lie just outside the unit circle may yet converge onto it. */
    private boolean mayBeInward() {
      return attenuation() > -TRAVELLING
          || (!hasConverged() && root.value().abs() - 1 < Math.min(1, DOUBT * root.error()));
    }

    /** Only near the unit circle do the last digits decide anything. */
    private boolean hasConverged() {
      return set.steps == set.arnoldi.dimension()
          || root.error() < (attenuation() < 1e-2 ? CONVERGED : DECAYING * root.value().abs());
    }

    /** The amplitudes of each row of the cells within reach. */
    List<double[]> amplitudes(int reach) {
      double[] cell = set.arnoldi.vector(root);
      Phasor logarithm = new Phasor(-attenuation(), root.value().phase());
      List<double[]> amplitudes = new ArrayList<>();
      for (int copy = -reach; copy <= reach; copy++) {
        double[] own = new double[cell.length];
        Complexes.addScaled(own, logarithm.times(copy).exp(), cell);
        for (int row = 0; row + 1 < set.starts.length; row++) {
          amplitudes.add(Arrays.copyOfRange(own, 2 * set.starts[row], 2 * set.starts[row + 1]));
        }
      }
      return amplitudes;
    }
  }

  /** That of the middle one of the cells that a matrix holds. */
  CellModes(BlockMatrix matrix, int reach) {
    int rows = matrix.rows() / (2 * reach + 1);
    starts = new int[rows + 1];
    for (int row = 0; row < rows; row++) {
      starts[row + 1] = starts[row] + matrix.size(row);
    }
    List<double[]> coefficients = new ArrayList<>();
    for (int cell = 0; cell <= 2 * reach; cell++) {
      double[] dense = new double[2 * size() * size()];
      for (int pair = 0; pair < rows * rows; pair++) {
        int i = pair / rows;
        int j = pair % rows;
        for (int p = 0; p < matrix.size(i) && matrix.has(reach * rows + i, cell * rows + j); p++) {
          System.arraycopy(
              matrix.block(reach * rows + i, cell * rows + j),
              2 * p * matrix.size(j),
              dense,
              2 * ((starts[i] + p) * size() + starts[j]),
              2 * matrix.size(j));
        }
      }
      coefficients.add(dense);
    }
    arnoldi = new Arnoldi(coefficients, size());
  }

  /** The number of its unknowns. */
  int size() {
    return starts[starts.length - 1];
  }

  /**
   * The least attenuated roots of some sets on or inside the unit circle.
   *
   * @param resolved the attenuation from which roots are not trusted
   */
  static List<Root> inward(List<CellModes> sets, int wanted, double resolved) {
    int all = sets.stream().mapToInt(CellModes::size).sum();
    sets.forEach(
        set -> set.search(Math.max(FEWEST_STEPS, (14 + 3 * wanted) * set.size() / all), resolved));
    while (true) {
      List<Root> chosen =
          least(
              sets.stream()
                  .flatMap(set -> set.roots.stream())
                  .filter(root -> root.mayBeInward() && root.attenuation() < resolved)
                  .toList(),
              wanted);
      List<CellModes> open =
          chosen.stream().filter(root -> !root.hasConverged()).map(Root::set).distinct().toList();
      if (open.isEmpty()) {
        return chosen;
      }
      open.forEach(set -> set.search(set.steps * 4 / 3, resolved));
    }
  }

  private void search(int wantedSteps, double resolved) {
    steps = Math.min(arnoldi.dimension(), wantedSteps);
    roots =
        arnoldi.roots(steps, Math.exp(-resolved)).stream()
            .map(root -> new Root(root, this))
            .toList();
  }

  /** Half of the roots on the unit circle run backward, and do not count. */
  private static List<Root> least(List<Root> roots, int wanted) {
    int lossless = (int) roots.stream().filter(root -> root.attenuation() <= TRAVELLING).count();
    return roots.stream()
        .sorted(Comparator.comparingDouble(Root::attenuation))
        .limit(Math.max(lossless, wanted + lossless / 2))
        .toList();
  }
}
