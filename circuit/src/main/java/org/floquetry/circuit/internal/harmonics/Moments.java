package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The far harmonics of a pair of screens, summed once for any layers.
 *
 * <p>The hybrid matrix H of a far harmonic depends on that harmonic only through |k|, and smoothly.
 * So it is interpolated between a few values of |k|, and Σ conj(Nᵃ) H Nᵇ becomes Σₘ H(kₘ) Gₘ, where
 * the moment Gₘ sums conj(Nᵃ) Nᵇ with the weight of node m. One last moment stands for the
 * remainder of the sum ({@link Taper}). Ratios are scaled by k^±½ here and H by the inverse, which
 * leaves H nearly constant.
 */
public final class Moments {
  private static final Memo<Key, Moments> KEPT = new Memo<>(0.2, Moments::bytes);
  private static final int HARMONICS_PER_SLICE = 1500;
  private static final int MOST_SLICES = 8;

  private final int rows;
  private final int columns;

  /** By 2 × term + polarisation: the real parts, and at oblique incidence then the imaginary. */
  private final double[][] matrices;

  /**
   * Two screens, the second shifted against the first, summed up to |k| = end.
   *
   * @param fadeIn the |k| from which the sum fades in over one octave, or zero
   * @param fadeOut the same for fading out, or infinity
   */
  public record Pair(
      Screen first, Screen second, Vector2 shift, double fadeIn, double fadeOut, double end) {
    double window(double k) {
      return Taper.fade(k / fadeOut - 1) - Taper.fade(k / fadeIn - 1);
    }

    /** The product of both screens' {@link Moments#scale}. */
    double scale(int polarisation, double k) {
      return Moments.scale(first, polarisation, k) * Moments.scale(second, polarisation, k);
    }

    /** Whether both sides have the same ratios, so that the moments are Hermitian. */
    boolean isAlike() {
      return first.key().equals(second.key()) && shift.length() == 0;
    }

    Key key(FarHarmonics.Range range) {
      return new Key(first.key(), second.key(), shift, fadeIn, fadeOut, end, range);
    }
  }

  record Key(
      Screen.Key first,
      Screen.Key second,
      Vector2 shift,
      double fadeIn,
      double fadeOut,
      double end,
      FarHarmonics.Range range) {}

  private record Slice(int octave, int fromBin, int toBin) {}

  static Moments of(Pair pair, FarHarmonics.Range range) {
    return KEPT.get(pair.key(range), () -> new Moments(pair, range));
  }

  private Moments(Pair pair, FarHarmonics.Range range) {
    rows = pair.first.size();
    columns = pair.second.size();
    FarHarmonics harmonics = new FarHarmonics(range, pair.end);
    int perOctave = 2 * FarHarmonics.OCTAVE.size();
    int length = rows * columns * (range.isPaired() ? 1 : 2);
    matrices = new double[harmonics.octaves() * perOctave + 2][length];
    List<Slice> slices = slices(harmonics);
    List<double[][]> sums =
        Parallel.map(
            slices, s -> new BinSums(pair, range, harmonics).over(s.octave, s.fromBin, s.toBin));
    for (int s = 0; s < slices.size(); s++) {
      for (int m = 0; m < perOctave + 2; m++) {
        int octave = m < perOctave ? slices.get(s).octave : harmonics.octaves() - 1;
        Products.addScaled(matrices[octave * perOctave + m], 1, sums.get(s)[m]);
      }
    }
    if (pair.isAlike()) {
      for (double[] matrix : matrices) {
        mirror(matrix);
      }
    }
  }

  /** Slices depend on the harmonics alone, so the result does not depend on the threads. */
  private static List<Slice> slices(FarHarmonics harmonics) {
    List<Slice> slices = new ArrayList<>();
    for (int o = harmonics.octaves() - 1; o >= 0; o--) {
      int from = harmonics.firstBin(o);
      int end = harmonics.firstBin(o + 1);
      int count = harmonics.first(end) - harmonics.first(from);
      int share = Math.max(HARMONICS_PER_SLICE, count / MOST_SLICES);
      for (int bin = from + 1; bin <= end; bin++) {
        int held = harmonics.first(bin) - harmonics.first(from);
        if (held >= share || (bin == end && held > 0)) {
          slices.add(new Slice(o, from, bin));
          from = bin;
        }
      }
    }
    return slices;
  }

  private void mirror(double[] matrix) {
    for (int start = 0; start < matrix.length; start += rows * rows) {
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < i; j++) {
          matrix[start + i * rows + j] = (start == 0 ? 1 : -1) * matrix[start + j * rows + i];
        }
      }
    }
  }

  private long bytes() {
    return 8L * matrices.length * matrices[0].length;
  }

  /** The factor on a screen's ratios that makes its lines nearly independent of |k|. */
  public static double scale(Screen screen, int polarisation, double wavenumber) {
    return screen.seesCharge(polarisation) ? Math.sqrt(wavenumber) : 1 / Math.sqrt(wavenumber);
  }

  /**
   * The complex block Σ H G, or the block Σ H Gᴴ on the other side of the diagonal.
   *
   * @param kernel the complex H for each moment
   */
  double[] weigh(double[] kernel, boolean opposite) {
    double[] byRe = new double[matrices[0].length];
    double[] byIm = new double[byRe.length];
    for (int m = 0; m < matrices.length; m++) {
      if (kernel[2 * m] != 0) {
        Products.addScaled(byRe, kernel[2 * m], matrices[m]);
      }
      Products.addScaled(byIm, kernel[2 * m + 1], matrices[m]);
    }
    int size = rows * columns;
    double sign = byRe.length == size ? 0 : opposite ? -1 : 1;
    int imaginary = byRe.length - size;
    double[] block = new double[2 * size];
    for (int i = 0, from = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++, from++) {
        int to = 2 * (opposite ? j * rows + i : from);
        block[to] = byRe[from] - sign * byIm[from + imaginary];
        block[to + 1] = byIm[from] + sign * byRe[from + imaginary];
      }
    }
    return block;
  }
}
