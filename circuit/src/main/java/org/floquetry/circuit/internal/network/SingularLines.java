package org.floquetry.circuit.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.near.NearLines;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Finds the near lines of a network that cannot be interpolated over a part of the band: those that
 * radiate, and those that a polynomial through some nodes misses at either end. Immutable.
 */
final class SingularLines {
  private final Network network;

  /** By row, by distance to the column and by slot: 1 for such a line, and else 0. */
  private final double[][][] singular;

  /** The same for the other lines that the network has not summed yet. */
  private final double[][][] smooth;

  /** By side and harmonic, whether it radiates into that half-space. */
  private final boolean[][] radiates;

  /** Takes the share of a line's size by which the polynomial may miss it. */
  SingularLines(Network network, Chebyshev nodes, double from, double to, double tolerance) {
    this.network = network;
    int harmonics = network.near.size();
    NearLines lines = new NearLines(network.chain, network.near, network.wave);
    radiates = new boolean[2][harmonics];
    double[][] values = new double[nodes.size() + 2][];
    for (int n = 0; n < values.length; n++) {
      double frequency = n < nodes.size() ? nodes.node(n) : n == nodes.size() ? from : to;
      values[n] = values(lines, frequency);
      markRadiating(frequency);
    }
    boolean[] missed = new boolean[values[0].length / 2];
    markMissed(missed, values, nodes, from, values[nodes.size()], tolerance);
    markMissed(missed, values, nodes, to, values[nodes.size() + 1], tolerance);
    singular = new double[network.rows()][][];
    smooth = new double[network.rows()][][];
    double[] all = new double[4 * harmonics];
    Arrays.fill(all, 1);
    for (int row = 0, first = harmonics; row < network.rows(); row++) {
      singular[row] = new double[network.lastNear(row) - row + 1][all.length];
      smooth[row] = new double[singular[row].length][all.length];
      for (int d = 0; d < singular[row].length; d++, first += 2 * harmonics) {
        double[] unsummed = network.far.unsummed(row, row + d, all);
        for (int at = 0; at < all.length; at++) {
          int h = at / 2 % harmonics;
          boolean exact = missed[h] || missed[first + at / 2] || leaks(lines, h, row, row + d);
          (exact ? singular : smooth)[row][d][at] = unsummed[at];
        }
      }
    }
  }

  /**
   * All that must be smooth, as complex numbers: the direction of each harmonic, and then k0 H over
   * the slots for any two screens.
   */
  private double[] values(NearLines lines, double frequency) {
    int harmonics = network.near.size();
    int pairs =
        IntStream.range(0, network.rows()).map(row -> network.lastNear(row) - row + 1).sum();
    double[] values = new double[2 * harmonics * (1 + 2 * pairs)];
    for (int h = 1; h < harmonics; h++) {
      Vector2 k = network.near.vectors().get(h).plus(network.wave.transverse(frequency));
      values[2 * h] = k.x() / k.length();
      values[2 * h + 1] = k.y() / k.length();
    }
    lines.solve(frequency);
    double k0 = Vacuum.wavenumber(frequency);
    for (int row = 0, at = 2 * harmonics; row < network.rows(); row++) {
      for (int column = row; column <= network.lastNear(row); column++) {
        for (double value : lines.between(row + 1, column + 1)) {
          values[at++] = k0 * value;
        }
      }
    }
    return values;
  }

  private void markRadiating(double frequency) {
    double[] epsr = {
      network.chain.front().epsr(),
      network.chain.back() instanceof Back.Open open ? open.medium().epsr() : 0
    };
    for (int h = 0; h < network.near.size(); h++) {
      double k = network.near.vectors().get(h).plus(network.wave.transverse(frequency)).length();
      for (int side = 0; side < 2; side++) {
        radiates[side][h] |= k <= Vacuum.wavenumber(frequency) * Math.sqrt(epsr[side]);
      }
    }
  }

  /** Marks the values whose polynomial misses the true ones at one end. It uses those up. */
  private static void markMissed(
      boolean[] missed,
      double[][] values,
      Chebyshev nodes,
      double end,
      double[] error,
      double tolerance) {
    double[] weights = new double[nodes.size()];
    nodes.weights(end, weights);
    Dense.scale(error, -1);
    Dense.addRows(error, weights, values);
    double[] first = values[0];
    double[] last = values[nodes.size() - 1];
    for (int at = 0; at < error.length; at += 2) {
      double size =
          Math.abs(first[at])
              + Math.abs(first[at + 1])
              + Math.abs(last[at])
              + Math.abs(last[at + 1]);
      missed[at / 2] |= !(Math.abs(error[at]) + Math.abs(error[at + 1]) <= tolerance * size);
    }
  }

  /** Whether a harmonic carries power from two rows into a half-space. */
  private boolean leaks(NearLines lines, int harmonic, int row, int column) {
    return (radiates[0][harmonic] && lines.joins(0, column + 1))
        || (radiates[1][harmonic] && lines.joins(network.chain.last(), row + 1));
  }

  /** The harmonics that radiate or have a singular line, by rising index from G = 0. */
  int[] harmonics() {
    return IntStream.range(0, network.near.size())
        .filter(h -> h == 0 || radiates[0][h] || radiates[1][h] || isSingular(h))
        .toArray();
  }

  private boolean isSingular(int harmonic) {
    int te = network.near.slot(LayerLine.TE, harmonic);
    int tm = network.near.slot(LayerLine.TM, harmonic);
    return Arrays.stream(singular).flatMap(Arrays::stream).anyMatch(own -> own[te] + own[tm] > 0);
  }

  /** The factors of the singular lines, over the slots of some harmonics alone. */
  double[][][] factors(int[] harmonics) {
    double[][][] some = new double[singular.length][][];
    for (int row = 0; row < some.length; row++) {
      some[row] = new double[singular[row].length][4 * harmonics.length];
      for (int d = 0; d < some[row].length; d++) {
        for (int line = 0; line < 2 * harmonics.length; line++) {
          int slot = network.near.slot(line / harmonics.length, harmonics[line % harmonics.length]);
          System.arraycopy(singular[row][d], slot, some[row][d], 2 * line, 2);
        }
      }
    }
    return some;
  }

  /** The smooth ones among the lines between two rows. The others come back as zero. */
  double[] smooth(int row, int column, double[] lines) {
    return weighed(lines, smooth[row][column - row]);
  }

  /** Some lines, each kept or set to zero by its factor. */
  static double[] weighed(double[] lines, double[] factors) {
    double[] some = new double[lines.length];
    for (int at = 0; at < some.length; at++) {
      some[at] = factors[at] == 0 ? 0 : lines[at];
    }
    return some;
  }
}
