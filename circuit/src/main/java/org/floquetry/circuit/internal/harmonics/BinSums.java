package org.floquetry.circuit.internal.harmonics;

import java.util.Arrays;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/** Sums conj(Nᵃ) Nᵇ over bins of far harmonics, into the moments of their octave. */
final class BinSums {
  private static final int BATCH = 64;

  /** Not a power of two, so that rows do not compete for the same lines of the cache. */
  private static final int STRIDE = 2 * BATCH + 8;

  private final Moments.Pair pair;
  private final FarHarmonics.Range range;
  private final FarHarmonics harmonics;
  private final boolean alike;
  private final TurnRatios first;
  private final TurnRatios second;

  /** By polarisation, a batch of scaled ratios with one row for each profile. */
  private final Rows[] left;

  private final Rows[] right;
  private final Rows rightOverJ;
  private final double[][] real;
  private final double[][] imaginary;

  BinSums(Moments.Pair pair, FarHarmonics.Range range, FarHarmonics harmonics) {
    this.pair = pair;
    this.range = range;
    this.harmonics = harmonics;
    alike = pair.isAlike();
    first = new TurnRatios(pair.first(), Vector2.ZERO);
    second = new TurnRatios(pair.second(), pair.shift());
    first.illuminate(range.transverse(), new Vector2(1, 0));
    second.illuminate(range.transverse(), new Vector2(1, 0));
    int rows = pair.first().size();
    int columns = pair.second().size();
    left = new Rows[] {Rows.zeros(rows, STRIDE), Rows.zeros(rows, STRIDE)};
    right = alike ? left : new Rows[] {Rows.zeros(columns, STRIDE), Rows.zeros(columns, STRIDE)};
    rightOverJ = Rows.zeros(columns, STRIDE);
    real = new double[2][rows * columns];
    imaginary = new double[2][range.isPaired() ? 0 : rows * columns];
  }

  /** By 2 × node + polarisation, with the remainder as the last node. */
  double[][] over(int octave, int fromBin, int toBin) {
    int nodes = FarHarmonics.OCTAVE.size();
    double[][] sums = new double[2 * nodes + 2][real[0].length + imaginary[0].length];
    double[] weights = new double[nodes + 1];
    double[] both = new double[sums[0].length];
    for (int bin = fromBin; bin < toBin; bin++) {
      if (harmonics.first(bin) == harmonics.first(bin + 1)) {
        continue;
      }
      double k = sumBin(harmonics.first(bin), harmonics.first(bin + 1));
      double x = k / Math.min(pair.first().radius(), pair.second().radius());
      double standIn = Taper.standIn(x) / Math.max(Taper.weight(x), 1e-300);
      FarHarmonics.OCTAVE.weights(range.position(k) - octave, weights);
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        System.arraycopy(real[pol], 0, both, 0, real[pol].length);
        System.arraycopy(imaginary[pol], 0, both, real[pol].length, imaginary[pol].length);
        for (int m = 0; m < nodes; m++) {
          Products.addScaled(sums[2 * m + pol], (1 - standIn) * weights[m], both);
        }
        if (standIn > 0) {
          Products.addScaled(sums[2 * nodes + pol], standIn, both);
        }
      }
    }
    return sums;
  }

  /** Sums one bin, and returns its mean |k|. */
  private double sumBin(int from, int to) {
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      Arrays.fill(real[pol], 0);
      Arrays.fill(imaginary[pol], 0);
    }
    double total = 0;
    for (int start = from; start < to; start += BATCH) {
      int count = Math.min(BATCH, to - start);
      for (int h = 0; h < count; h++) {
        double gx = harmonics.gx(start + h);
        double gy = harmonics.gy(start + h);
        double kx = gx + range.transverse().x();
        double ky = gy + range.transverse().y();
        double k = Math.sqrt(kx * kx + ky * ky);
        total += k;
        load(first.at(gx, gy), pair.first(), k, left, 2 * h);
        if (!alike) {
          load(second.at(gx, gy), pair.second(), k, right, 2 * h);
        }
      }
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        Products.addDots(left[pol], right[pol], 0, 2 * count, alike, real[pol]);
        if (imaginary[pol].length > 0) {
          divideByJ(right[pol], 2 * count);
          Products.addDots(left[pol], rightOverJ, 0, 2 * count, alike, imaginary[pol]);
        }
      }
    }
    return total / (to - from);
  }

  private void load(double[] ratios, Screen screen, double k, Rows[] batch, int column) {
    int count = screen.size();
    double weight =
        Math.sqrt(
            (range.isPaired() ? 2 : 1)
                * Math.max(0, pair.window(k) * Taper.weight(k / screen.radius())));
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      double factor = weight * Moments.scale(screen, pol, k);
      double[] data = batch[pol].data();
      for (int p = 0, from = 2 * pol * count; p < count; p++) {
        data[p * STRIDE + column] = factor * ratios[from + p];
        data[p * STRIDE + column + 1] = factor * ratios[from + count + p];
      }
    }
  }

  private void divideByJ(Rows batch, int length) {
    double[] from = batch.data();
    double[] to = rightOverJ.data();
    for (int row = 0; row < from.length; row += STRIDE) {
      for (int at = row; at < row + length; at += 2) {
        to[at] = from[at + 1];
        to[at + 1] = -from[at];
      }
    }
  }
}
