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

  /** The slots of the lines that are not zero. */
  private int[] slots = new int[0];

  /** Adds the sum to a complex block. Ratios have a row for each profile, over the lines' slots. */
  void add(Rows left, Rows right, double[] hybrid, double[] block) {
    slots = 2 * slots.length < hybrid.length ? new int[hybrid.length / 2] : slots;
    int lines = 0;
    for (int slot = 0; slot < hybrid.length; slot += 2) {
      if (hybrid[slot] != 0 || hybrid[slot + 1] != 0) {
        slots[lines++] = slot;
      }
    }
    if (right.count() < WIDE) {
      addNarrow(left, right, hybrid, lines, block);
    } else if (lines > 0) {
      addWide(left, right, hybrid, lines, block);
    }
  }

  private void addWide(Rows left, Rows right, double[] hybrid, int lines, double[] block) {
    int width = 2 * right.count();
    int length = hybrid.length;
    if (weighted.length != length || rows.length < left.count()) {
      weighted = new double[length][width];
      rows = new double[left.count()][length];
      sums = new double[left.count()][width];
    }
    for (int n = 0; n < lines; n++) {
      weigh(right, hybrid, slots[n], weighted[2 * n], weighted[2 * n + 1]);
    }
    for (int p = 0; p < left.count(); p++) {
      gather(left.data(), p * length, lines, rows[p]);
      System.arraycopy(block, p * width, sums[p], 0, width);
    }
    Dense.addProduct(
        sums,
        new Dense.Factor(rows, false, 1),
        weighted,
        Dense.Span.of(left.count()),
        Dense.Span.of(2 * lines),
        Dense.Span.of(width));
    for (int p = 0; p < left.count(); p++) {
      System.arraycopy(sums[p], 0, block, p * width, width);
    }
  }

  /** The real part of Nᵃ takes H Nᵇ, and its imaginary part takes H Nᵇ / j. */
  private static void weigh(Rows right, double[] hybrid, int slot, double[] byRe, double[] byIm) {
    double[] data = right.data();
    double lineRe = hybrid[slot];
    double lineIm = hybrid[slot + 1];
    for (int at = 0, from = slot; at < byRe.length; at += 2, from += hybrid.length) {
      double re = lineRe * data[from] - lineIm * data[from + 1];
      double im = lineRe * data[from + 1] + lineIm * data[from];
      byRe[at] = re;
      byRe[at + 1] = im;
      byIm[at] = im;
      byIm[at + 1] = -re;
    }
  }

  private void gather(double[] ratios, int first, int lines, double[] row) {
    for (int n = 0; n < lines; n++) {
      row[2 * n] = ratios[first + slots[n]];
      row[2 * n + 1] = ratios[first + slots[n] + 1];
    }
  }

  private void addNarrow(Rows left, Rows right, double[] hybrid, int lines, double[] block) {
    double[] a = left.data();
    double[] b = right.data();
    for (int entry = 0; 2 * entry < block.length; entry++) {
      double sumRe = 0;
      double sumIm = 0;
      int row = entry / right.count() * hybrid.length;
      int column = entry % right.count() * hybrid.length;
      for (int n = 0; n < lines; n++) {
        int slot = slots[n];
        int i = row + slot;
        int j = column + slot;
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
