package org.floquetry.circuit.internal.network;

import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products.Rows;

/** Sums conj(Nᵃ) H Nᵇ over some lines, for right sides of one size and for one thread. */
final class LineProduct {
  /** From this many columns on, vector instructions gain more than copying the rows costs. */
  private static final int WIDE = 12;

  private double[][] weighted = new double[0][];
  private double[][] rows = new double[0][];
  private double[][] sums = new double[0][];

  /** Adds the sum to a complex block. Ratios have a row for each profile, over the lines' slots. */
  void add(Rows left, Rows right, double[] hybrid, double[] block) {
    if (right.count() < WIDE) {
      addNarrow(left, right, hybrid, block);
      return;
    }
    int width = 2 * right.count();
    int length = hybrid.length;
    if (weighted.length != length || rows.length < left.count()) {
      weighted = new double[length][width];
      rows = new double[left.count()][length];
      sums = new double[left.count()][width];
    }
    double[] data = right.data();
    for (int slot = 0; slot < length; slot += 2) {
      // The real part of Nᵃ takes H Nᵇ, and its imaginary part takes H Nᵇ / j.
      double[] byRe = weighted[slot];
      double[] byIm = weighted[slot + 1];
      for (int at = 0, from = slot; at < width; at += 2, from += length) {
        double re = hybrid[slot] * data[from] - hybrid[slot + 1] * data[from + 1];
        double im = hybrid[slot] * data[from + 1] + hybrid[slot + 1] * data[from];
        byRe[at] = re;
        byRe[at + 1] = im;
        byIm[at] = im;
        byIm[at + 1] = -re;
      }
    }
    for (int p = 0; p < left.count(); p++) {
      System.arraycopy(left.data(), p * length, rows[p], 0, length);
      System.arraycopy(block, p * width, sums[p], 0, width);
    }
    Dense.addProduct(
        sums,
        new Dense.Factor(rows, false, 1),
        weighted,
        Dense.Span.of(left.count()),
        Dense.Span.of(length),
        Dense.Span.of(width));
    for (int p = 0; p < left.count(); p++) {
      System.arraycopy(sums[p], 0, block, p * width, width);
    }
  }

  private static void addNarrow(Rows left, Rows right, double[] hybrid, double[] block) {
    int length = hybrid.length;
    double[] a = left.data();
    double[] b = right.data();
    for (int entry = 0; 2 * entry < block.length; entry++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int slot = 0, i = entry / right.count() * length, j = entry % right.count() * length;
          slot < length;
          slot += 2, i += 2, j += 2) {
        double re = a[i] * b[j] + a[i + 1] * b[j + 1];
        double im = a[i] * b[j + 1] - a[i + 1] * b[j];
        sumRe += hybrid[slot] * re - hybrid[slot + 1] * im;
        sumIm += hybrid[slot] * im + hybrid[slot + 1] * re;
      }
      block[2 * entry] += sumRe;
      block[2 * entry + 1] += sumIm;
    }
  }
}
