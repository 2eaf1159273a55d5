package org.floquetry.fft.internal.spectrum;

import static org.floquetry.fft.internal.spectrum.KaiserBessel.WIDTH;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The sums Σ f(r) exp(+j k·r) over real vector samples on a uniform grid, at any k up to a given
 * length, the <em>reach</em>. Each profile takes one oversampled FFT, which is interpolated with a
 * Kaiser–Bessel window (a non-uniform FFT of type 2).
 */
public final class SampledSpectra implements Spectra {
  private static final double[] OUT_OF_REACH = new double[0];

  /**
   * The profiles that one thread stores together. They fill half a line of the processor's cache.
   */
  private static final int GROUP = 4;

  private final int count;
  private final Axis x;
  private final Axis y;
  private final int columns;

  /** For each FFT bin with ky ≳ 0, all profiles in the order of an evaluation. */
  private final double[][] table;

  /** Evenly spaced sample positions. */
  public record Axis(double start, double step, int points) {
    int middle() {
      return points / 2;
    }

    /** The position of the middle sample. */
    public double centre() {
      return start + middle() * step;
    }

    /** The length of the FFT: oversampled, and with no prime factor above 5. */
    int padded() {
      int size = (int) Math.ceil(points * KaiserBessel.OVERSAMPLING);
      while (!isSmooth(size)) {
        size++;
      }
      return size;
    }

    double binsPerWavenumber() {
      return step * padded() / (2 * Math.PI);
    }

    /** The factors on the samples that undo the window's own transform (deapodisation). */
    double[] corrections() {
      double[] values = new double[points];
      int size = padded();
      Arrays.setAll(values, i -> 1 / KaiserBessel.transform(2 * Math.PI * (i - middle()) / size));
      return values;
    }

    private static boolean isSmooth(int size) {
      int rest = size;
      for (int factor = 2; factor <= 5; factor++) {
        while (rest % factor == 0) {
          rest /= factor;
        }
      }
      return rest == 1;
    }
  }

  /**
   * Transforms sampled profiles.
   *
   * @param samples gives one profile as (fx, fy) pairs, with x varying fastest
   */
  public SampledSpectra(Axis x, Axis y, int count, IntFunction<double[]> samples, double reach) {
    this.count = count;
    this.x = x;
    this.y = y;
    double scaleX = x.binsPerWavenumber();
    double scaleY = y.binsPerWavenumber();
    int half = (int) (reach * scaleX) + WIDTH / 2 + 1;
    columns = 2 * half + 1;
    table = new double[columns * ((int) (reach * scaleY) + WIDTH + 2)][];
    for (int at = 0; at < table.length; at++) {
      int row = at / columns;
      double kx = Math.max(0, Math.abs(at % columns - half) - WIDTH / 2 - 1) / scaleX;
      double ky = Math.max(0, row - WIDTH - 1) / scaleY;
      table[at] = kx * kx + ky * ky <= reach * reach ? new double[4 * count] : OUT_OF_REACH;
    }
    Transform transform = new Transform();
    Pool<double[][][]> work =
        new Pool<>(() -> new double[Math.min(GROUP, count)][columns][2 * y.padded()]);
    Parallel.forEach(
        (count + GROUP - 1) / GROUP,
        task ->
            work.use(
                all -> {
                  double[][][] group = Arrays.copyOf(all, Math.min(GROUP, count - task * GROUP));
                  for (int n = 0; n < group.length; n++) {
                    transform.write(samples.apply(task * GROUP + n), group[n]);
                  }
                  store(task * GROUP, group);
                  return task;
                }));
  }

  /** The 2-D FFT of one profile after another. Immutable. */
  private final class Transform {
    private final int sizeX = x.padded();
    private final int sizeY = y.padded();
    private final double[] correctionX = x.corrections();
    private final double[] correctionY = y.corrections();
    private final DoubleFFT_1D alongX = new DoubleFFT_1D(sizeX);
    private final DoubleFFT_1D alongY = new DoubleFFT_1D(sizeY);

    /** The index of each column of the table in a row's FFT. */
    private final int[] bins =
        IntStream.range(0, columns).map(c -> 2 * wrap(c - columns / 2, sizeX)).toArray();

    /** Writes the columns of the FFT of fx + j fy that the table needs. */
    void write(double[] samples, double[][] kept) {
      for (double[] column : kept) {
        Arrays.fill(column, 0);
      }
      double[] row = new double[2 * sizeX];
      for (int j = 0; j < y.points; j++) {
        if (load(samples, j, row)) {
          alongX.complexInverse(row, false);
          spread(row, kept, 2 * wrap(j - y.middle(), sizeY));
        }
      }
      for (double[] column : kept) {
        alongY.complexInverse(column, false);
      }
    }

    /** Writes one row of the samples about index 0, and returns whether any is not zero. */
    private boolean load(double[] samples, int j, double[] row) {
      Arrays.fill(row, 0);
      double factor = correctionY[j];
      boolean any = false;
      for (int i = 0, from = 2 * j * x.points, to = 2 * (sizeX - x.middle());
          i < correctionX.length;
          i++, from += 2, to += 2) {
        to = to == row.length ? 0 : to;
        row[to] = samples[from] * correctionX[i] * factor;
        row[to + 1] = samples[from + 1] * correctionX[i] * factor;
        any |= row[to] != 0 || row[to + 1] != 0;
      }
      return any;
    }

    private void spread(double[] row, double[][] kept, int to) {
      for (int c = 0; c < bins.length; c++) {
        kept[c][to] = row[bins[c]];
        kept[c][to + 1] = row[bins[c] + 1];
      }
    }
  }

  /**
   * Separates the transforms of fx and fy, which were taken together as fx + j fy, by the symmetry
   * F(−k) = conj F(k).
   */
  private void store(int first, double[][][] group) {
    int sizeY = y.padded();
    for (int c = 0; c < columns; c++) {
      for (int n = 0; n < group.length; n++) {
        store(first + n, c, group[n][c], group[n][columns - 1 - c], sizeY);
      }
    }
  }

  private void store(int profile, int column, double[] a, double[] b, int sizeY) {
    int here = 2 * wrap(-WIDTH / 2, sizeY);
    int opposite = 2 * wrap(WIDTH / 2, sizeY);
    for (int at = column; at < table.length && table[at].length > 0; at += columns) {
      double[] bin = table[at];
      bin[profile] = (a[here] + b[opposite]) / 2;
      bin[profile + count] = (a[here + 1] - b[opposite + 1]) / 2;
      bin[profile + 2 * count] = (a[here + 1] + b[opposite + 1]) / 2;
      bin[profile + 3 * count] = (b[opposite] - a[here]) / 2;
      here = here + 2 == a.length ? 0 : here + 2;
      opposite = (opposite == 0 ? a.length : opposite) - 2;
    }
  }

  private static int wrap(int index, int size) {
    int near = index < 0 ? index + size : index;
    return near >= 0 && near < size ? near : Math.floorMod(index, size);
  }

  /** The memory that the table takes. */
  public long bytes() {
    return 8 * Arrays.stream(table).mapToLong(bin -> bin.length + 2).sum();
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Evaluator evaluator() {
    double[] weightsX = new double[WIDTH];
    double[] weightsY = new double[WIDTH];
    double scaleX = x.binsPerWavenumber();
    double scaleY = y.binsPerWavenumber();
    return (kx, ky, out) -> {
      boolean opposite = ky < 0 || (ky == 0 && kx < 0);
      double sign = opposite ? -1 : 1;
      int column = KaiserBessel.weights(sign * kx * scaleX, weightsX) + columns / 2;
      int row = KaiserBessel.weights(sign * ky * scaleY, weightsY) + WIDTH / 2;
      Arrays.fill(out, 0);
      for (int j = 0; j < WIDTH; j++) {
        for (int i = 0; i < WIDTH; i += 5) {
          addFive((row + j) * columns + column + i, weightsX, i, weightsY[j], out);
        }
      }
      if (opposite) {
        for (int p = count; p < 2 * count; p++) {
          out[p] = -out[p];
          out[p + 2 * count] = -out[p + 2 * count];
        }
      }
      Spectra.turnPhase(out, count, kx * x.centre() + ky * y.centre());
    };
  }

  // Every array takes the same index, which is what lets the JIT vectorise the loop.
  private void addFive(int bin, double[] weights, int first, double factor, double[] out) {
    double[] b0 = table[bin];
    double[] b1 = table[bin + 1];
    double[] b2 = table[bin + 2];
    double[] b3 = table[bin + 3];
    double[] b4 = table[bin + 4];
    double w0 = weights[first] * factor;
    double w1 = weights[first + 1] * factor;
    double w2 = weights[first + 2] * factor;
    double w3 = weights[first + 3] * factor;
    double w4 = weights[first + 4] * factor;
    for (int p = 0; p < out.length; p++) {
      out[p] += w0 * b0[p] + w1 * b1[p] + w2 * b2[p] + w3 * b3[p] + w4 * b4[p];
    }
  }
}
