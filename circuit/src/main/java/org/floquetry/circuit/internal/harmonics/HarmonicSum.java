package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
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
  private static final int BATCH = 160;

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
      layout.addTo(blocks, n, new MomentLayout.Weighed(sums[2 * n], sums[2 * n + 1], 0, 1, 1));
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
    for (List<Term> terms : Parallel.map(2, pol -> terms(from, to, pol, weights[pol]))) {
      for (Term term : terms) {
        for (int row = 0; row < sums.length; row++) {
          if (term.factors[row] != 0) {
            Products.addScaled(sums[row], term.factors[row], term.moment);
          }
        }
      }
    }
  }

  /** The terms of one polarisation, given the weights of each sum. It uses those up. */
  private List<Term> terms(int from, int to, int pol, double[][] weights) {
    double[] scales = new double[to - from];
    Arrays.setAll(
        scales,
        h -> pair.scale(pol, Math.max(range.start(), first.harmonics.get(from + h).length())));
    for (double[] row : weights) {
      Arrays.setAll(row, h -> row[h] / scales[h]);
    }
    double[] sizes = new double[weights.length];
    Arrays.setAll(
        sizes,
        row ->
            Math.max(Products.length(weights[row]), FAINTEST * Products.length(weights[row ^ 1])));
    double[][] left = first.rows(from, to, pol, Vector2.ZERO);
    double[][] right = rightFactor(second.rows(from, to, pol, pair.shift()));
    double[][] weighted = new double[left.length][layout.rows()];
    double[][] moment = new double[layout.rows()][layout.width()];
    List<Term> terms = new ArrayList<>();
    for (int pivot = largest(weights, sizes); pivot >= 0; pivot = largest(weights, sizes)) {
      double[] unit = weights[pivot].clone();
      Dense.scale(unit, 1 / Products.length(unit));
      Term term = new Term(new double[sums[0].length], new double[weights.length]);
      for (int row = 0; row < weights.length; row++) {
        term.factors[row] = Products.dot(unit, weights[row]);
        Products.addScaled(weights[row], -term.factors[row], unit);
      }
      for (int row = 0; row < left.length; row++) {
        double copies = range.isPaired() && from + row / 2 > 0 ? 2 : 1;
        System.arraycopy(left[row], 0, weighted[row], 0, layout.rows());
        Dense.scale(weighted[row], copies * unit[row / 2] * scales[row / 2]);
      }
      layout.addProduct(moment, weighted, right, left.length);
      layout.take(moment, term.moment, 0);
      terms.add(term);
    }
    return terms;
  }

  /** The row of which the largest share is left, or −1 if all are within the tolerance. */
  private int largest(double[][] weights, double[] sizes) {
    int largest = -1;
    double most = tolerance;
    for (int row = 0; row < weights.length; row++) {
      double share = Products.length(weights[row]) / sizes[row];
      largest = share > most ? row : largest;
      most = share > most ? share : most;
    }
    return largest;
  }

  private double[][] rightFactor(double[][] ratios) {
    for (int row = 0; row < ratios.length && !range.isPaired(); row += 2) {
      ratios[row] = Arrays.copyOf(ratios[row], layout.width());
      ratios[row + 1] = Arrays.copyOf(ratios[row + 1], layout.width());
      layout.toRightFactor(ratios[row], ratios[row + 1]);
    }
    return ratios;
  }
}
