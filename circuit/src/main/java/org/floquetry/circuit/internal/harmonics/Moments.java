package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.model.Cell;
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
  private static final int HARMONICS_PER_SLICE = 2500;
  private static final int MOST_SLICES = 4;

  final MomentLayout layout;

  /** By 2 × term + polarisation, a matrix in that layout. */
  private final double[][] matrices;

  /**
   * Two screens, the second shifted against the first, summed up to |k| = end.
   *
   * @param cell the lattice of the harmonics that both have
   * @param fadeIn the |k| from which the sum fades in over one octave, or zero
   * @param fadeOut the same for fading out, or infinity
   */
  public record Pair(
      Screen first,
      Screen second,
      Cell cell,
      Vector2 shift,
      double fadeIn,
      double fadeOut,
      double end) {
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
      return new Key(first.key(), second.key(), shift, fadeIn, fadeOut, end, range.in(cell));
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
    return KEPT.get(pair.key(range), () -> new Moments(pair, range.in(pair.cell)));
  }

  private Moments(Pair pair, FarHarmonics.Range range) {
    layout = MomentLayout.of(pair, range);
    FarHarmonics harmonics = new FarHarmonics(range, pair.end);
    int perOctave = 2 * FarHarmonics.OCTAVE.size();
    int length = layout.rows() * layout.width();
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

  private long bytes() {
    return 8L * matrices.length * matrices[0].length;
  }

  /** The factor on a screen's ratios that makes its lines nearly independent of |k|. */
  public static double scale(Screen screen, int polarisation, double wavenumber) {
    return screen.seesCharge(polarisation) ? Math.sqrt(wavenumber) : 1 / Math.sqrt(wavenumber);
  }

  /**
   * For each of some kernels, two rows: the sums of the moments with its real and its imaginary
   * part.
   */
  double[][] weighed(List<double[]> kernels) {
    double[][] weights = new double[2 * kernels.size()][matrices.length];
    for (int n = 0; n < weights.length; n++) {
      int row = n;
      Arrays.setAll(weights[n], m -> kernels.get(row / 2)[2 * m + row % 2]);
    }
    return Dense.product(weights, matrices);
  }
}
