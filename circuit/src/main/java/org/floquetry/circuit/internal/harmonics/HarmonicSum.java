package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The blocks Σ conj(Nᵃ) H Nᵇ of a pair of meshed screens, for several sets of lines H at once.
 *
 * <p>The real and the imaginary part of each set are real weights on the harmonics. Over a batch of
 * harmonics of like |G|, all these are combinations of a few, which Gram–Schmidt with pivoting
 * finds. Only those few are summed.
 */
final class HarmonicSum {
  /** The harmonics of a batch. Small batches need few weights, and large ones few matrices. */
  private static final int BATCH = 96;

  /** The harmonics that enter one matrix product, so that its factors stay in the cache. */
  private static final int CHUNK = 24;

  /** A part of a line that is under this share of the whole is judged as if it were that large. */
  private static final double FAINTEST = 1e-3;

  private final Moments.Pair pair;
  private final FarHarmonics.Range range;
  private final MomentLayout layout;
  private final List<FarLink.Weights> lines;
  private final double tolerance;
  private final RatioTable first;
  private final RatioTable second;

  /** For each set of lines, the sums for its real and for its imaginary part. */
  private final double[][] sums;

  /** The work of the TE lines and of the TM lines, which two threads may do side by side. */
  private final List<Polarised> polarisations;

  /** A moment, and its factor in each of the sums. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Term(double[] moment, double[] factors) {}

  /**
   * Sums the harmonics up to the pair's end.
   *
   * @param tolerance the share of each set's weights that may be left out
   */
  HarmonicSum(
      Moments.Pair pair, FarHarmonics.Range range, List<FarLink.Weights> lines, double tolerance) {
    this.pair = pair;
    this.range = range;
    this.lines = lines;
    this.tolerance = tolerance;
    layout = MomentLayout.of(pair, range);
    first = RatioTable.of(pair.first(), range.cell(), pair.end(), range.transverse());
    second = RatioTable.of(pair.second(), range.cell(), pair.end(), range.transverse());
    sums = new double[2 * lines.size()][layout.length()];
    polarisations = List.of(new Polarised(LayerLine.TE), new Polarised(LayerLine.TM));
    for (int from = 0, to; from < first.harmonics.size(); from = to) {
      to = endOfBatch(from);
      add(from, to);
    }
  }

  /** Harmonics of equal |G| stay together, so that the sums keep every symmetry of the lattice. */
  private int endOfBatch(int from) {
    List<Vector2> all = first.harmonics;
    int to = from + 3 * BATCH / 2 > all.size() ? all.size() : from + BATCH;
    while (to < all.size() && all.get(to).length() < all.get(to - 1).length() * (1 + 1e-9)) {
      to++;
    }
    return to;
  }

  /** The blocks, with those below the diagonal if they are wanted. */
  FarLink.Blocks blocks(boolean twoSided) {
    FarLink.Blocks blocks = FarLink.Blocks.zeros(pair, lines.size(), twoSided);
    for (int n = 0; n < lines.size(); n++) {
      MomentLayout.Weighed own = new MomentLayout.Weighed(sums[2 * n], sums[2 * n + 1]);
      layout.addTo(blocks, n, own, own, 0);
    }
    return blocks;
  }

  private void add(int from, int to) {
    double[][][] weights = new double[2][sums.length][to - from];
    double[] line = new double[4];
    for (int h = from; h < to; h++) {
      for (int n = 0; n < lines.size(); n++) {
        lines.get(n).at(first.harmonics.get(h), line);
        for (int part = 0; part < 4; part++) {
          weights[part / 2][2 * n + part % 2][h - from] = line[part];
        }
      }
    }
    for (List<Term> terms :
        Parallel.map(2, pol -> polarisations.get(pol).terms(from, to, weights[pol]))) {
      for (Term term : terms) {
        for (int row = 0; row < sums.length; row++) {
          if (term.factors[row] != 0) {
            Products.addScaled(sums[row], term.factors[row], term.moment);
          }
        }
      }
    }
  }

  /** Finds the terms of one polarisation, batch after batch. */
  private final class Polarised {
    private final int pol;

    /** For each sum, its largest root-mean-square weight in any batch so far. */
    private final double[] sizes = new double[sums.length];

    private final double[][] right = new double[2 * CHUNK][layout.width()];
    private final double[][] moment = new double[layout.rows()][layout.width()];

    Polarised(int pol) {
      this.pol = pol;
    }

    /** The terms of a batch, given the weights of each sum. It uses those up. */
    List<Term> terms(int from, int to, double[][] weights) {
      double[] scales = new double[to - from];
      for (int h = 0; h < scales.length; h++) {
        scales[h] =
            pair.scale(pol, Math.max(range.start(), first.harmonics.get(from + h).length()));
        for (double[] row : weights) {
          row[h] /= scales[h];
        }
        scales[h] *= range.isPaired() && from + h > 0 ? 2 : 1;
      }
      double root = Math.sqrt(scales.length);
      for (int row = 0; row < sizes.length; row++) {
        double size =
            Math.max(Products.length(weights[row]), FAINTEST * Products.length(weights[row ^ 1]));
        sizes[row] = Math.max(sizes[row], size / root);
      }
      List<Term> terms = new ArrayList<>();
      for (int pivot = largest(weights, sizes); pivot >= 0; pivot = largest(weights, sizes)) {
        double[] unit = weights[pivot].clone();
        Dense.scale(unit, 1 / Products.length(unit));
        Term term = new Term(new double[layout.length()], new double[weights.length]);
        for (int row = 0; row < weights.length; row++) {
          term.factors[row] = Products.dot(unit, weights[row]);
          Products.addScaled(weights[row], -term.factors[row], unit);
        }
        for (int start = from; start < to; start += CHUNK) {
          int end = Math.min(to, start + CHUNK);
          for (int h = start; h < end; h++) {
            loadRight(h, unit[h - from] * scales[h - from], 2 * (h - start));
          }
          layout.addProduct(moment, first.rows(start, end, pol), right, 2 * (end - start));
        }
        layout.take(moment, term.moment, 0);
        terms.add(term);
      }
      return terms;
    }

    private void loadRight(int harmonic, double weight, int row) {
      double angle = first.harmonics.get(harmonic).dot(pair.shift());
      double cos = weight * Math.cos(angle);
      double sin = weight * Math.sin(angle);
      double[][] ratios = second.rows(harmonic, harmonic + 1, pol);
      double[] re = right[row];
      double[] im = right[row + 1];
      for (int q = 0; q < ratios[0].length; q++) {
        re[q] = cos * ratios[0][q] - sin * ratios[1][q];
        im[q] = sin * ratios[0][q] + cos * ratios[1][q];
      }
      layout.toRightFactor(re, im);
    }
  }

  /** The row of which the largest share is left, or −1 if all are within the tolerance. */
  private int largest(double[][] weights, double[] sizes) {
    int largest = -1;
    double most = tolerance;
    for (int row = 0; row < weights.length; row++) {
      double share = Products.length(weights[row]) / (Math.sqrt(weights[row].length) * sizes[row]);
      largest = share > most ? row : largest;
      most = share > most ? share : most;
    }
    return largest;
  }
}
