package org.floquetry.circuit.internal.harmonics;

import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The blocks Σ conj(Nᵃ) H Nᵇ of a pair of screens over a short list of harmonics, for several sets
 * of lines H at once. At normal incidence one of each pair ±G stands for both, and the sums for the
 * real and the imaginary part of H are each real.
 */
final class HarmonicSum {
  /** The rows of a block that one thread takes at a time. */
  private static final int ROWS_PER_TASK = 48;

  private final Moments.Pair pair;
  private final Vector2 transverse;
  private final boolean paired;
  private final List<FarLink.Weights> lines;

  /** By set of lines, the real and the imaginary part of the block above the diagonal. */
  private final double[][][][] upper;

  private final double[][][][] lower;

  HarmonicSum(
      Moments.Pair pair, Vector2 transverse, List<FarLink.Weights> lines, boolean twoSided) {
    this.pair = pair;
    this.transverse = transverse;
    this.lines = lines;
    paired = transverse.equals(Vector2.ZERO);
    upper = new double[lines.size()][2][pair.first().size()][pair.second().size()];
    lower = new double[twoSided ? lines.size() : 0][2][pair.second().size()][pair.first().size()];
  }

  /** Adds the terms of some harmonics. */
  void add(List<Vector2> harmonics) {
    double[][] left = ratios(pair.first(), Vector2.ZERO, harmonics);
    double[][] right = pair.isAlike() ? left : ratios(pair.second(), pair.shift(), harmonics);
    Parallel.forEach(
        lines.size(),
        n -> {
          double[] weights = new double[4 * harmonics.size()];
          double[] own = new double[4];
          for (int h = 0; h < harmonics.size(); h++) {
            lines.get(n).at(harmonics.get(h), own);
            Dense.scale(own, paired && harmonics.get(h).length() > 0 ? 2 : 1);
            System.arraycopy(own, 0, weights, 4 * h, 4);
          }
          add(upper[n], left, weights, right);
          if (n < lower.length) {
            add(lower[n], right, weights, left);
          }
        });
  }

  /** Four rows for each harmonic, as {@link TurnRatios#at} gives them. */
  private double[][] ratios(Screen screen, Vector2 shift, List<Vector2> harmonics) {
    double[][] rows = new double[4 * harmonics.size()][];
    int count = screen.size();
    Parallel.forEach(
        2,
        half -> {
          TurnRatios ratios = new TurnRatios(screen, shift);
          ratios.illuminate(
              transverse, paired ? new Vector2(1, 0) : transverse.times(1 / transverse.length()));
          for (int h = half; h < harmonics.size(); h += 2) {
            double[] values = ratios.at(harmonics.get(h).x(), harmonics.get(h).y());
            for (int run = 0; run < 4; run++) {
              rows[4 * h + run] = Arrays.copyOfRange(values, run * count, (run + 1) * count);
            }
          }
        });
    return rows;
  }

  private void add(double[][][] block, double[][] left, double[] weights, double[][] right) {
    int columns = right[0].length;
    for (int part = 0; part < 2; part++) {
      // Rows 2 l and 2 l + 1 become the real and imaginary parts of H Nᵇ, over j for part 1.
      double[][] weighted = new double[right.length][columns];
      boolean any = false;
      for (int row = 0; row < right.length; row += 2) {
        double re = weights[row + part];
        double im = paired ? 0 : part == 0 ? weights[row + 1] : -weights[row];
        any |= re != 0 || im != 0;
        for (int run = 0; run < 2; run++) {
          Products.addScaled(weighted[row + run], re, right[row + run]);
          if (im != 0) {
            Products.addScaled(weighted[row + run], run == 0 ? -im : im, right[row + 1 - run]);
          }
        }
      }
      if (any) {
        addProduct(block[part], left, weighted);
      }
    }
  }

  private boolean isSymmetric() {
    return paired && pair.isAlike();
  }

  private void addProduct(double[][] sum, double[][] left, double[][] right) {
    Parallel.forEach(
        (sum.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          Dense.Span rows =
              new Dense.Span(
                  task * ROWS_PER_TASK, Math.min(sum.length, (task + 1) * ROWS_PER_TASK));
          Dense.Span columns = Dense.Span.of(isSymmetric() ? rows.to() : sum[0].length);
          Dense.addProduct(
              sum,
              new Dense.Factor(left, true, 1),
              right,
              rows,
              Dense.Span.of(left.length),
              columns);
        });
  }

  /** The sums so far. */
  FarLink.Blocks blocks() {
    return new FarLink.Blocks(
        Arrays.stream(upper).map(this::interleaved).toList(),
        Arrays.stream(lower).map(this::interleaved).toList());
  }

  private double[] interleaved(double[][][] parts) {
    int columns = parts[0][0].length;
    boolean symmetric = isSymmetric();
    double[] block = new double[2 * parts[0].length * columns];
    for (int i = 0, at = 0; i < parts[0].length; i++) {
      for (int j = 0; j < columns; j++, at += 2) {
        boolean mirrored = symmetric && j > i;
        block[at] = mirrored ? parts[0][j][i] : parts[0][i][j];
        block[at + 1] = mirrored ? parts[1][j][i] : parts[1][i][j];
      }
    }
    return block;
  }
}
