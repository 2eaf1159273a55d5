package org.floquetry.circuit.internal.harmonics;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.TurnRatios;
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
  private static final Memo<Key, Moments> KEPT = Memo.ofPassing(0.2, Moments::bytes);
  private static final int HARMONICS_PER_SLICE = 1000;
  private static final int MOST_SLICES = 4;

  private final Parities parities;
  private volatile WeakReference<Weighing> last = new WeakReference<>(null);

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Weighing(double[][] weights, double[][] sums) {}

  /** By 2 × term + polarisation, a moment in their layouts. */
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

    /** The weight that both screens' {@link Taper} gives a harmonic. */
    double taper(double k) {
      return Math.sqrt(
          Math.max(0, Taper.weight(k / first.radius()) * Taper.weight(k / second.radius())));
    }

    /** The ratios of both screens, for one thread. */
    List<TurnRatios> ratios(FarHarmonics.Range range) {
      List<TurnRatios> both =
          List.of(new TurnRatios(first, Vector2.ZERO), new TurnRatios(second, shift));
      both.forEach(own -> own.illuminate(range.transverse(), new Vector2(1, 0)));
      return both;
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
    parities = Parities.of(pair, range);
    FarHarmonics harmonics = new FarHarmonics(range, pair.end, parities.mirror());
    int nodes = FarHarmonics.OCTAVE.size();
    matrices = new double[2 * (harmonics.octaves() * nodes + 1)][];
    List<Slice> slices = parities.length() == 0 ? List.of() : slices(harmonics);
    Pool<BinSums> workers = new Pool<>(() -> new BinSums(pair, range, harmonics, parities));
    List<double[][][]> sums =
        Parallel.map(slices, s -> workers.use(own -> own.over(s.octave, s.fromBin, s.toBin)));
    for (int s = 0; s < slices.size(); s++) {
      for (int m = 0; m < 2 * BinSums.MOMENTS; m++) {
        int at = 2 * nodes * (m < 2 * nodes ? slices.get(s).octave : harmonics.octaves() - 1) + m;
        if (matrices[at] == null) {
          matrices[at] = sums.get(s)[m % 2][m / 2];
        } else {
          Products.addScaled(matrices[at], 1, sums.get(s)[m % 2][m / 2]);
        }
      }
    }
    double[] zero = new double[parities.length()];
    Arrays.setAll(matrices, at -> matrices[at] == null ? zero : matrices[at]);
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

  /** Adds the sums with some kernels to the blocks from one on. */
  void addTo(FarLink.Blocks blocks, int from, List<double[]> kernels) {
    double[][] sums = weighed(kernels);
    for (int n = 0; n < kernels.size(); n++) {
      MomentLayout.Weighed own = new MomentLayout.Weighed(sums[2 * n], sums[2 * n + 1]);
      parities.addTo(blocks, from + n, own, own);
    }
  }

  /**
   * Adds the sums with some kernels, each under its own tilt, given the moments at some samples.
   * The opposite tilt has the conjugate moments.
   */
  static void addInterpolated(
      FarLink.Blocks blocks,
      List<Moments> moments,
      List<Tilts.Sample> samples,
      List<double[]> kernels) {
    Parities parities = moments.get(0).parities;
    if (!moments.stream().allMatch(own -> own.parities.isLike(parities))) {
      for (int s = 0; s < samples.size(); s++) {
        addInterpolated(blocks, moments.subList(s, s + 1), samples.subList(s, s + 1), kernels);
      }
      return;
    }
    List<double[][]> sums = Parallel.map(moments, own -> own.weighed(kernels));
    double[][] work = new double[4][parities.length()];
    double[] weights = new double[samples.size()];
    double[][] rows = new double[samples.size()][];
    for (int n = 0; n < kernels.size(); n++) {
      for (int part = 0; part < work.length; part++) {
        for (int s = 0; s < rows.length; s++) {
          weights[s] = samples.get(s).own()[n] + (part < 2 ? 1 : -1) * samples.get(s).opposite()[n];
          rows[s] = sums.get(s)[2 * n + part % 2];
        }
        Arrays.fill(work[part], 0);
        Dense.addRows(work[part], weights, rows);
      }
      parities.addTo(
          blocks,
          n,
          new MomentLayout.Weighed(work[0], work[1]),
          new MomentLayout.Weighed(work[2], work[3]));
    }
  }

  /**
   * For each of some kernels, two rows: the sums of the moments with its real and its imaginary
   * part. The last are kept, as all angles have the same kernels.
   */
  private double[][] weighed(List<double[]> kernels) {
    double[][] weights = new double[2 * kernels.size()][matrices.length];
    for (int n = 0; n < weights.length; n++) {
      for (int m = 0; m < matrices.length; m++) {
        weights[n][m] = kernels.get(n / 2)[2 * m + n % 2];
      }
    }
    Weighing known = last.get();
    if (known == null || !Arrays.deepEquals(known.weights, weights)) {
      known = new Weighing(weights, Dense.product(weights, matrices));
      last = new WeakReference<>(known);
    }
    return known.sums;
  }
}
