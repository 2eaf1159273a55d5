package org.floquetry.circuit.internal.network;

import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products.Rows;

/**
 * Sums conj(Nᵃ) H Nᵇ over the near harmonics at normal incidence, for a network too large for
 * {@link Shells}. The terms of ±G add up to H times a real number, and a screen's own block is
 * symmetric. So this takes a quarter of the work of a {@link LineProduct}.
 */
final class PairedProduct {
  /** The rows of a symmetric block that are found together. */
  private static final int STRIP = 48;

  private PairedProduct() {}

  /** Adds the sum to a complex block. Ratios have a row for each profile, over the lines' slots. */
  static void add(Rows left, Rows right, boolean symmetric, double[] hybrid, double[] block) {
    int harmonics = hybrid.length / 4;
    // Both parts of the ratios of G = 0, and of the first of each pair.
    int[] parts =
        IntStream.range(0, hybrid.length)
            .filter(at -> at / 2 % harmonics == 0 || at / 2 % harmonics % 2 == 1)
            .toArray();
    int width = 2 * right.count();
    double[][] rows = new double[left.count()][parts.length];
    double[][] weighted = new double[parts.length][width];
    for (int n = 0; n < parts.length; n++) {
      int slot = parts[n] / 2 * 2;
      double count = slot / 2 % harmonics == 0 ? 1 : 2;
      for (int p = 0; p < left.count(); p++) {
        rows[p][n] = count * left.data()[p * left.stride() + parts[n]];
      }
      for (int q = 0; q < right.count(); q++) {
        double ratio = right.data()[q * right.stride() + parts[n]];
        weighted[n][2 * q] = hybrid[slot] * ratio;
        weighted[n][2 * q + 1] = hybrid[slot + 1] * ratio;
      }
    }
    double[][] sums = new double[left.count()][width];
    for (int top = 0; top < sums.length; top += STRIP) {
      Dense.Span strip = new Dense.Span(top, Math.min(sums.length, top + STRIP));
      Dense.addProduct(
          sums,
          new Dense.Factor(rows, false, 1),
          weighted,
          strip,
          Dense.Span.of(parts.length),
          Dense.Span.of(symmetric ? 2 * strip.to() : width));
    }
    for (int p = 0; p < sums.length; p++) {
      for (int at = 0; at < width; at++) {
        block[p * width + at] +=
            symmetric && at / 2 > p ? sums[at / 2][2 * p + at % 2] : sums[p][at];
      }
    }
  }
}
