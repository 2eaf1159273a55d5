package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Complexes;

/**
 * The amplitudes of a network's profiles at one frequency, for a wave of unit power at each port.
 *
 * <p>The reversed wave solves the transposed system. Its amplitudes are kept conjugated, so that
 * its equations are those of the direct wave with every line H conjugated.
 *
 * @param amplitudes for each row of the network, a row for each profile, with the real and
 *     imaginary part for each port. The currents of any vias follow as a last row.
 */
public record Amplitudes(double frequency, boolean reversed, List<double[][]> amplitudes) {
  /** At oblique incidence the reversed solution, and then the direct one. */
  public static List<Amplitudes> of(PointSolver solver, double frequency) {
    List<ZMatrixRMaj[]> sets = solver.solutions(frequency);
    List<Amplitudes> solutions = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      boolean reversed = set + 1 < sets.size();
      List<double[][]> rows = new ArrayList<>();
      for (ZMatrixRMaj columns : sets.get(set)) {
        double[][] own = new Rows(columns.data, columns.numRows, 8).toArrays();
        if (reversed) {
          Arrays.stream(own).forEach(Complexes::conjugate);
        }
        rows.add(own);
      }
      solutions.add(new Amplitudes(frequency, reversed, rows));
    }
    return solutions;
  }

  /** The same in terms of the full network's profiles, given the network that was solved. */
  public Amplitudes unreduced(Network solved) {
    List<double[][]> rows = new ArrayList<>(amplitudes);
    for (int row = 0; row < solved.rows() && !solved.bases.isEmpty(); row++) {
      rows.set(
          row,
          Dense.transposedProduct(solved.bases.get(solved.kinds[row]).toArrays(), rows.get(row)));
    }
    return new Amplitudes(frequency, reversed, rows);
  }

  /** The complex amplitudes of one row for one port. */
  public double[] of(int row, int port) {
    double[][] all = amplitudes.get(row);
    double[] column = new double[2 * all.length];
    Arrays.setAll(column, at -> all[at / 2][2 * port + at % 2]);
    return column;
  }

  /** A line's H as this solution's equations have it. */
  public Phasor line(double[] values, int at) {
    return new Phasor(values[at], reversed ? -values[at + 1] : values[at + 1]);
  }

  /**
   * Takes from one value for each port what the vias add to it, given a factor for each current.
   */
  public void subtractVias(double[] values, IntFunction<Phasor> factor) {
    double[][] currents = amplitudes.get(amplitudes.size() - 1);
    for (int v = 0; v < currents.length; v++) {
      Complexes.addScaled(values, factor.apply(v).times(-1), currents[v]);
    }
  }
}
