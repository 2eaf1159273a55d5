package org.floquetry.circuit.internal.harmonics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Sums conj(Nᵃ) Nᵇ over bins of far harmonics, into the moments of their octave. Each bin is one
 * matrix product, and the weights of the moments are taken at its mean |k|. A bin of few harmonics
 * takes a second product for the slope of those weights, as its errors would not average out.
 */
final class BinSums {
  /** The harmonics whose ratios are held at one time. */
  private static final int BATCH = 64;

  /** From this many harmonics on, the weights' slope within a bin changes its sum by under 1e-5. */
  private static final int CROWDED = 80;

  private final Moments.Pair pair;
  private final FarHarmonics.Range range;
  private final FarHarmonics harmonics;
  private final TurnRatios first;
  private final TurnRatios second;
  private final Optional<Parities> parities;

  /** That of the sums here, which are real where there are parities. */
  private final MomentLayout layout;

  /** The rows that one harmonic takes: one for each part of its ratios, or one for their sum. */
  private final int parts;

  /** By polarisation, the rows of the harmonics of a batch. */
  private final double[][][] left;

  private final double[][][] right;

  /** By polarisation, the sum over a bin, and the same weighted by each harmonic's place in it. */
  private final double[][][] plain;

  private final double[][][] sloped;
  private final double[] places = new double[BATCH];
  private final double[] flat;

  BinSums(Moments.Pair pair, FarHarmonics.Range range, FarHarmonics harmonics) {
    this.pair = pair;
    this.range = range;
    this.harmonics = harmonics;

    first = new TurnRatios(pair.first(), Vector2.ZERO);
    second = new TurnRatios(pair.second(), pair.shift());
    first.illuminate(range.transverse(), new Vector2(1, 0));
    second.illuminate(range.transverse(), new Vector2(1, 0));
    parities = Parities.of(first, second, range.start());
    MomentLayout wanted = MomentLayout.of(pair, range);
    layout = parities.map(own -> own.real(wanted)).orElse(wanted);
    parts = parities.isPresent() ? 1 : 2;
    int rows = pair.first().size();
    int width = layout.width();
    left = new double[2][parts * BATCH][rows];
    right = new double[2][parts * BATCH][width];
    plain = new double[2][rows][width];
    sloped = new double[2][rows][width];
    flat = new double[rows * width];
  }

  /** By 2 × node + polarisation, with the remainder as the last node. */
  double[][] over(int octave, int fromBin, int toBin) {
    double[][] sums = new double[2 * FarHarmonics.OCTAVE.size() + 2][flat.length];
    for (int bin = fromBin; bin < toBin; bin++) {
      double[] lengths =
          IntStream.range(harmonics.first(bin), harmonics.first(bin + 1))
              .mapToDouble(this::length)
              .toArray();
      if (lengths.length == 0) {
        continue;
      }
      double mean = Arrays.stream(lengths).average().orElseThrow();
      double spread =
          Math.sqrt(
              Arrays.stream(lengths).map(k -> (k - mean) * (k - mean)).average().orElseThrow());
      boolean withSlope = lengths.length < CROWDED && spread > 1e-7 * mean;
      sumBin(harmonics.first(bin), lengths, mean, withSlope ? spread : 0);
      double[] above = weights(octave, mean + spread);
      double[] below = weights(octave, mean - spread);
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        addWeighted(sums, pol, plain[pol], above, 1, below);
        if (withSlope) {
          addWeighted(sums, pol, sloped[pol], above, -1, below);
        }
      }
    }
    parities.ifPresent(
        own -> Arrays.setAll(sums, m -> own.moment(sums[m], MomentLayout.of(pair, range))));
    return sums;
  }

  private double length(int harmonic) {
    double kx = harmonics.gx(harmonic) + range.transverse().x();
    double ky = harmonics.gy(harmonic) + range.transverse().y();
    return Math.sqrt(kx * kx + ky * ky);
  }

  /** The weight of a harmonic in each moment of its octave, and in that of the remainder. */
  private double[] weights(int octave, double k) {
    double[] weights = new double[FarHarmonics.OCTAVE.size() + 1];
    FarHarmonics.OCTAVE.weights(range.position(k) - octave, weights);
    double x = Math.min(1 - 1e-4, k / Math.min(pair.first().radius(), pair.second().radius()));
    double standIn = Taper.standIn(x) / Taper.weight(x);
    Dense.scale(weights, 1 - standIn);
    weights[weights.length - 1] = standIn;
    return weights;
  }

  private void addWeighted(
      double[][] sums, int pol, double[][] matrix, double[] above, int sign, double[] below) {
    layout.take(matrix, flat);
    for (int m = 0; m < above.length; m++) {
      if (above[m] != 0) {
        Products.addScaled(sums[2 * m + pol], (above[m] + sign * below[m]) / 2, flat);
      }
    }
  }

  /** Sums one bin. With a spread above zero, it also sums it weighted by (|k| − mean) / spread. */
  private void sumBin(int from, double[] lengths, double mean, double spread) {
    for (int start = 0; start < lengths.length; start += BATCH) {
      int count = Math.min(BATCH, lengths.length - start);
      for (int h = 0; h < count; h++) {
        load(from + start + h, lengths[start + h], parts * h);
        places[h] = (lengths[start + h] - mean) / spread;
      }
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        layout.addProduct(plain[pol], left[pol], right[pol], parts * count);
        if (spread > 0) {
          for (int row = 0; row < parts * count; row++) {
            Dense.scale(left[pol][row], places[row / parts]);
          }
          layout.addProduct(sloped[pol], left[pol], right[pol], parts * count);
        }
      }
    }
  }

  /** Loads the scaled ratios of one harmonic. */
  private void load(int harmonic, double k, int row) {
    double[] own = first.at(harmonics.gx(harmonic), harmonics.gy(harmonic));
    double[] other =
        layout.alike() ? own : second.at(harmonics.gx(harmonic), harmonics.gy(harmonic));
    int rows = pair.first().size();
    int columns = pair.second().size();
    double taper =
        Math.sqrt(
            Math.max(
                0,
                Taper.weight(k / pair.first().radius())
                    * Taper.weight(k / pair.second().radius())));
    double weight = (range.isPaired() ? 2 : 1) * Math.max(0, pair.window(k)) * taper;
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {

      for (int part = 0; part < parts; part++) {
        copy(own, 2 * pol + part, left[pol][row + part], rows);
        Dense.scale(left[pol][row + part], weight * pair.scale(pol, k));
        copy(other, 2 * pol + part, right[pol][row + part], columns);
      }
      if (parts == 2) {
        layout.toRightFactor(right[pol][row], right[pol][row + 1]);
      }
    }
  }

  private void copy(double[] runs, int run, double[] row, int count) {
    System.arraycopy(runs, run * count, row, 0, count);
    for (int p = 0; parts == 1 && p < count; p++) {
      row[p] += runs[(run + 1) * count + p];
    }
  }
}
