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
 * The amplitudes of a full network's profiles at one frequency, for a wave of unit power at each
 * port, as a reduced network gave them.
 *
 * <p>The reversed wave solves the transposed system. Its amplitudes are kept conjugated, so that
 * its equations are those of the direct wave with every line H conjugated.
 *
 * @param amplitudes for each row of the network, a row for each profile, with the real and
 *     imaginary part for each port. The currents of any vias follow as a last row.
 */
public record Amplitudes(double frequency, boolean reversed, List<double[][]> amplitudes) {
  /** The direct solution and, at oblique incidence, the reversed one. */
  public static List<Amplitudes> of(Network reduced, double frequency) {
    List<ZMatrixRMaj[]> sets = new PointSolver(reduced).solutions(frequency);
    List<Amplitudes> solutions = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      boolean reversed = set + 1 < sets.size();
      List<double[][]> rows = new ArrayList<>();
      for (int row = 0; row < sets.get(set).length; row++) {
        double[][] own = rows(new Rows(sets.get(set)[row].data, sets.get(set)[row].numRows, 8));
        if (reversed) {
          Arrays.stream(own).forEach(Complexes::conjugate);
        }
        rows.add(
            reduced.bases.isEmpty() || row == reduced.rows()
                ? own
                : Dense.transposedProduct(rows(reduced.bases.get(reduced.kinds[row])), own));
      }
      solutions.add(new Amplitudes(frequency, reversed, rows));
    }
    return solutions;
  }

  private static double[][] rows(Rows matrix) {
    return matrix.toList().toArray(double[][]::new);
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
