package org.floquetry.fft.internal.spectrum;

/**
 * The window of the non-uniform FFT. With this width and oversampling its aliasing error is about
 * 1e-7 (Beatty, Nishimura and Pauly, IEEE Trans. Med. Imaging 24(6), 2005).
 */
public final class KaiserBessel {
  /** The width in grid steps. */
  public static final int WIDTH = 10;

  /** How much finer than the Nyquist limit a grid must be. */
  public static final double OVERSAMPLING = 1.5;

  /**
   * Keeps β just below the value at which the main lobe of the window's transform reaches the
   * nearest alias. A higher β would let that alias in, and a lower one raises the side lobes.
   */
  private static final double SHAPE_MARGIN = 0.99;

  /** The shape parameter β of the window I₀(β √(1 − u²)). */
  private static final double BETA = Math.PI * WIDTH * (1 - 0.5 / OVERSAMPLING) * SHAPE_MARGIN;

  private static final double PEAK = besselI0(BETA * BETA / 4);

  /**
   * Table entries for each grid step. They are so many that linear interpolation adds less error
   * than the aliasing.
   */
  private static final int STEPS = 2048;

  private static final double[] TABLE = tabulate();

  private KaiserBessel() {}

  /** Fills the {@link #WIDTH} weights around a position, and returns the index of the first. */
  public static int weights(double position, double[] out) {
    double floor = Math.floor(position);
    double fine = (position - floor) * STEPS;
    int step = Math.min((int) fine, STEPS - 1);
    double rest = fine - step;
    for (int i = 0, at = step * WIDTH; i < WIDTH; i++, at++) {
      out[i] = TABLE[at] + rest * (TABLE[at + WIDTH] - TABLE[at]);
    }
    return (int) floor - WIDTH / 2 + 1;
  }

  /** The window's Fourier transform at an angle per grid step inside the oversampled band. */
  public static double transform(double angle) {
    double half = angle * WIDTH / 2;
    double root = Math.sqrt(BETA * BETA - half * half);
    double growth = Math.exp(root);
    return WIDTH * (growth - 1 / growth) / (2 * root * PEAK);
  }

  private static double[] tabulate() {
    double[] table = new double[(STEPS + 1) * WIDTH];
    // The window is even, so the table reads the same from both ends. It is lowered by its value
    // at the ends, 1e-8, so that a spectrum is exactly real at k = 0, as reciprocity needs.
    for (int at = 0; 2 * at < table.length; at++) {
      int step = at / WIDTH;
      double u = 2 * ((double) step / STEPS + WIDTH / 2.0 - 1 - at % WIDTH) / WIDTH;
      table[at] = (besselI0(BETA * BETA * (1 - u * u) / 4) - 1) / PEAK;
      table[table.length - 1 - at] = table[at];
    }
    return table;
  }

  private static double besselI0(double quarterSquare) {
    double sum = 1;
    double term = 1;
    for (int n = 1; term > 1e-12 * sum; n++) {
      term *= quarterSquare / (n * n);
      sum += term;
    }
    return sum;
  }
}
