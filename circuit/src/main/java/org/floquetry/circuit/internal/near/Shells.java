package org.floquetry.circuit.internal.near;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;

/**
 * The near harmonics at normal incidence. Those of equal |G| share a line, and their ratios do not
 * change with frequency, so each such shell is summed once. The sums are real.
 */
public final class Shells {
  /** A block of fewer entries is summed before vector loops would have started. */
  private static final int FEW = 8;

  private final NearHarmonics near;
  private final int[] starts;
  private final List<Rows> ratios;
  private final Map<Integer, double[][]> sums = new ConcurrentHashMap<>();

  public Shells(NearHarmonics near, List<Rows> ratios) {
    this.near = near;
    this.ratios = ratios;
    starts = near.shells();
  }

  /** For a pair of kinds, Σ conj(Nᵃ) Nᵇ by 2 × shell + polarisation. */
  public double[][] sums(int first, int second) {
    return sums.computeIfAbsent(
        first * ratios.size() + second, pair -> sum(ratios.get(first), ratios.get(second)));
  }

  private double[][] sum(Rows left, Rows right) {
    double[][] result = new double[2 * (starts.length - 1)][left.count() * right.count()];
    for (int term = 0; term < result.length; term++) {
      int from = near.slot(term % 2, starts[term / 2]);
      int to = near.slot(term % 2, starts[term / 2 + 1]);
      Products.addDots(left, right, from, to, result[term]);
    }
    return result;
  }

  /** Adds Σ H × sums to a complex block, given H by slot and two work arrays of half its length. */
  public void addTo(double[] block, double[][] pairSums, double[] lines, double[] re, double[] im) {
    if (re.length < FEW) {
      addFew(block, pairSums, lines);
      return;
    }
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    double[][] parts = new double[2][pairSums.length];
    for (int term = 0; term < pairSums.length; term++) {
      int slot = near.slot(term % 2, starts[term / 2]);
      parts[0][term] = lines[slot];
      parts[1][term] = lines[slot + 1];
    }
    Dense.addRows(re, parts[0], pairSums);
    Dense.addRows(im, parts[1], pairSums);
    for (int at = 0; at < re.length; at++) {
      block[2 * at] += re[at];
      block[2 * at + 1] += im[at];
    }
  }

  private void addFew(double[] block, double[][] pairSums, double[] lines) {
    for (int term = 0; term < pairSums.length; term++) {
      int slot = near.slot(term % 2, starts[term / 2]);
      for (int at = 0; at < pairSums[term].length; at++) {
        block[2 * at] += lines[slot] * pairSums[term][at];
        block[2 * at + 1] += lines[slot + 1] * pairSums[term][at];
      }
    }
  }
}
