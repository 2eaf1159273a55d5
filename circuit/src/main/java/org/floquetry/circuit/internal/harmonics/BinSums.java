package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.TurnRatios;

/**
 * Sums conj(Nᵃ) Nᵇ over bins of far harmonics, into the moments of their octave. Each bin is one
 * matrix product, and the weights of the moments are taken at its mean |k|. A bin of few harmonics
 * takes a second product for the slope of those weights, as its errors would not average out.
 */
final class BinSums {
  /** The harmonics whose ratios are held at one time. */
  private static final int BATCH = 48;

  /** From this many harmonics on, the weights' slope within a bin changes its sum by under 1e-5. */
  private static final int CROWDED = 80;

  /** The sums of bins that are weighed into the moments together, as one matrix product. */
  private static final int HELD = 6;

  /** The moments of an octave, and that of the remainder. */
  static final int MOMENTS = FarHarmonics.OCTAVE.size() + 1;

  private final Moments.Pair pair;
  private final FarHarmonics.Range range;
  private final FarHarmonics harmonics;
  private final List<TurnRatios> ratios;
  private final List<Factors> sets = new ArrayList<>();

  /** The rows that one harmonic takes: one for each part of its ratios, or one for their sum. */
  private final int parts;

  /** By polarisation, the sums of some bins, and the moments. */
  private final double[][][] held;

  private double[][][] moments = new double[0][][];

  /** For each sum that is held, its weight in each moment. */
  private final double[][] weights = new double[HELD][MOMENTS];

  private final double[] places = new double[BATCH];
  private int count;

  /** The work arrays of one set of profiles and one polarisation. */
  private final class Factors {
    final MomentLayout layout;
    final int pol;
    final int offset;

    /** The rows of the harmonics of a batch. */
    final double[][] left;

    final double[][] right;

    /** The sum over a bin, and the same weighted by each harmonic's place in it. */
    final double[][] plain;

    final double[][] sloped;

    Factors(MomentLayout layout, int pol, int offset) {
      this.layout = layout;
      this.pol = pol;
      this.offset = offset;
      left = new double[parts * BATCH][layout.rows()];
      right = new double[parts * BATCH][layout.width()];
      plain = new double[layout.rows()][layout.width()];
      sloped = new double[layout.rows()][layout.width()];
    }

    void load(double[] own, double[] other, double weight, int row) {
      for (int part = 0; part < parts; part++) {
        double[] scaled = left[row + part];
        copy(other, 2 * pol + part, layout.second(), right[row + part]);
        if (layout.alike()) {
          System.arraycopy(right[row + part], 0, scaled, 0, scaled.length);
        } else {
          copy(own, 2 * pol + part, layout.first(), scaled);
        }
        Dense.scale(scaled, weight);
      }
      if (parts == 2) {
        layout.toRightFactor(right[row], right[row + 1]);
      }
    }

    private void copy(double[] runs, int run, MomentLayout.Side side, double[] row) {
      int[] profiles = side.profiles();
      boolean[] imaginary = side.imaginary();
      for (int n = 0; n < profiles.length; n++) {
        int p = profiles[n];
        row[n] = runs[(imaginary[p] ? run + 1 : run) * imaginary.length + p];
      }
    }

    void add(int rows, boolean withSlope) {
      layout.addProduct(plain, left, right, rows);
      if (withSlope) {
        for (int row = 0; row < rows; row++) {
          Dense.scale(left[row], places[row / parts]);
        }
        layout.addProduct(sloped, left, right, rows);
      }
    }
  }

  BinSums(Moments.Pair pair, FarHarmonics.Range range, FarHarmonics harmonics, Parities parities) {
    this.pair = pair;
    this.range = range;
    this.harmonics = harmonics;
    ratios = pair.ratios(range);
    parts = parities.phased() ? 1 : 2;
    int offset = 0;
    for (MomentLayout layout : parities.layouts()) {
      sets.add(new Factors(layout, LayerLine.TE, offset));
      sets.add(new Factors(layout, LayerLine.TM, offset));
      offset += layout.length();
    }
    held = new double[2][HELD][offset];
  }

  /** By polarisation and node, with the remainder as the last node. */
  double[][][] over(int octave, int fromBin, int toBin) {
    moments = new double[2][MOMENTS][held[0][0].length];
    for (int bin = fromBin; bin < toBin; bin++) {
      if (harmonics.first(bin + 1) > harmonics.first(bin)) {
        addBin(octave, harmonics.first(bin), harmonics.first(bin + 1));
      }
    }
    weighHeld();
    return moments;
  }

  private void addBin(int octave, int from, int to) {
    double copies = 0;
    double sum = 0;
    for (int h = from; h < to; h++) {
      copies += harmonics.copies(h);
      sum += harmonics.copies(h) * harmonics.length(h);
    }
    double mean = sum / copies;
    double squares = 0;
    for (int h = from; h < to; h++) {
      squares += harmonics.copies(h) * (harmonics.length(h) - mean) * (harmonics.length(h) - mean);
    }
    double spread = Math.sqrt(squares / copies);
    boolean withSlope = copies < CROWDED * (range.isPaired() ? 2 : 1) && spread > 1e-7 * mean;
    for (int start = from; start < to; start += BATCH) {
      int size = Math.min(BATCH, to - start);
      for (int h = 0; h < size; h++) {
        load(start + h, parts * h);
        places[h] = (harmonics.length(start + h) - mean) / spread;
      }
      for (Factors set : sets) {
        set.add(parts * size, withSlope);
      }
    }
    double[] above = weights(octave, mean + spread);
    double[] below = weights(octave, mean - spread);
    hold(false, above, below);
    if (withSlope) {
      hold(true, above, below);
    }
  }

  /** The weight of a harmonic in each moment of its octave, and in that of the remainder. */
  private double[] weights(int octave, double k) {
    double[] own = new double[MOMENTS];
    FarHarmonics.OCTAVE.weights(range.position(k) - octave, own);
    double x = Math.min(1 - 1e-4, k / Math.min(pair.first().radius(), pair.second().radius()));
    double standIn = Taper.standIn(x) / Taper.weight(x);
    Dense.scale(own, 1 - standIn);
    own[MOMENTS - 1] = standIn;
    return own;
  }

  /** Sets the sum of a bin aside, given the weights at its mean |k| plus and minus its spread. */
  private void hold(boolean sloped, double[] above, double[] below) {
    for (Factors set : sets) {
      set.layout.take(sloped ? set.sloped : set.plain, held[set.pol][count], set.offset);
    }
    for (int m = 0; m < MOMENTS; m++) {
      weights[count][m] = (sloped ? above[m] - below[m] : above[m] + below[m]) / 2;
    }
    if (++count == HELD) {
      weighHeld();
    }
  }

  private void weighHeld() {
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      Dense.addProduct(
          moments[pol],
          new Dense.Factor(weights, true, 1),
          held[pol],
          Dense.Span.of(MOMENTS),
          Dense.Span.of(count),
          Dense.Span.of(held[pol][0].length));
    }
    count = 0;
  }

  /** Loads the scaled ratios of one harmonic. */
  private void load(int harmonic, int row) {
    double gx = harmonics.gx(harmonic);
    double gy = harmonics.gy(harmonic);
    double k = harmonics.length(harmonic);
    double[] own = ratios.get(0).at(gx, gy);
    double[] other = sets.get(0).layout.alike() ? own : ratios.get(1).at(gx, gy);
    double weight = harmonics.copies(harmonic) * Math.max(0, pair.window(k)) * pair.taper(k);
    for (Factors set : sets) {
      set.load(own, other, weight * pair.scale(set.pol, k), row);
    }
  }
}
