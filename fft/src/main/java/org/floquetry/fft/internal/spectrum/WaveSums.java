package org.floquetry.fft.internal.spectrum;

import static org.floquetry.fft.internal.spectrum.KaiserBessel.WIDTH;

import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Sums of plane waves c exp(−j k·r) on a uniform grid, for wave vectors that lie anywhere: a
 * non-uniform FFT of type 1, which is the adjoint of {@link SampledSpectra}. For one thread.
 */
public final class WaveSums {
  private final SampledSpectra.Axis x;
  private final SampledSpectra.Axis y;
  private final List<Vector2> waves;
  private final DoubleFFT_1D alongX;
  private final DoubleFFT_1D alongY;

  public WaveSums(SampledSpectra.Axis x, SampledSpectra.Axis y, List<Vector2> waves) {
    this.x = x;
    this.y = y;
    this.waves = waves;
    alongX = new DoubleFFT_1D(x.padded());
    alongY = new DoubleFFT_1D(y.padded());
  }

  /** The complex sum at each point, with x varying fastest, given each wave's complex amplitude. */
  public double[] onGrid(double[] amplitudes) {
    double[][] bins = spread(amplitudes);
    for (double[] row : bins) {
      alongX.complexForward(row);
    }
    double[] correctionX = x.corrections();
    double[] correctionY = y.corrections();
    double[] grid = new double[2 * x.points() * y.points()];
    double[] column = new double[2 * bins.length];
    for (int i = 0; i < x.points(); i++) {
      int from = 2 * Math.floorMod(i - x.middle(), bins[0].length / 2);
      for (int row = 0; row < bins.length; row++) {
        column[2 * row] = bins[row][from] * correctionX[i];
        column[2 * row + 1] = bins[row][from + 1] * correctionX[i];
      }
      alongY.complexForward(column);
      for (int j = 0; j < y.points(); j++) {
        int row = Math.floorMod(j - y.middle(), bins.length);
        grid[2 * (j * x.points() + i)] = column[2 * row] * correctionY[j];
        grid[2 * (j * x.points() + i) + 1] = column[2 * row + 1] * correctionY[j];
      }
    }
    return grid;
  }

  /** Shares each wave among the bins of the FFT that lie under the window around it. */
  private double[][] spread(double[] amplitudes) {
    int columns = x.padded();
    double[][] bins = new double[y.padded()][2 * columns];
    double scaleX = x.binsPerWavenumber();
    double scaleY = y.binsPerWavenumber();
    double[] weightsX = new double[WIDTH];
    double[] weightsY = new double[WIDTH];
    for (int w = 0; w < waves.size(); w++) {
      Vector2 k = waves.get(w);
      double angle = k.x() * x.centre() + k.y() * y.centre();
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double re = amplitudes[2 * w] * cos + amplitudes[2 * w + 1] * sin;
      double im = amplitudes[2 * w + 1] * cos - amplitudes[2 * w] * sin;
      int first = Math.floorMod(KaiserBessel.weights(k.x() * scaleX, weightsX), columns);
      int firstRow = KaiserBessel.weights(k.y() * scaleY, weightsY);
      for (int j = 0; j < WIDTH; j++) {
        double[] row = bins[Math.floorMod(firstRow + j, bins.length)];
        for (int i = 0; i < WIDTH; i++) {
          int at = 2 * (first + i < columns ? first + i : first + i - columns);
          row[at] += weightsX[i] * weightsY[j] * re;
          row[at + 1] += weightsX[i] * weightsY[j] * im;
        }
      }
    }
    return bins;
  }
}
