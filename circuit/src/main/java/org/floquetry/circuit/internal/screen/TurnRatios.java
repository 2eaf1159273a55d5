package org.floquetry.circuit.internal.screen;

import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.AffineSpectra;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * The turn ratios N = F(k)·ê of one screen (Alex-Amor et al., eqs. (16) and (17)), for one thread.
 * F is the spectrum of a profile, and ê the direction of the electric field of a TE or TM harmonic.
 * Factors that all harmonics share are left to the profiles' amplitudes: 1/√area, the size of the
 * shape, and the phase that a shift gives the incident wave.
 *
 * <p>For an aperture, N is also that of Rodríguez-Berral et al. 2015, eq. (20). For a patch it is
 * the conjugate of the reciprocal of their eq. (32), so that both kinds of screen enter the matrix
 * alike.
 */
public final class TurnRatios {
  private final Spectra.Evaluator spectra;
  private final Placement placement;
  private final Screen screen;
  private final int count;
  private final boolean aperture;
  private final double scale;
  private final double[] values;
  private Vector2 transverse = Vector2.ZERO;
  private Vector2 offset = Vector2.ZERO;
  private Vector2 azimuth = new Vector2(1, 0);

  public TurnRatios(Screen screen, Vector2 shift) {
    placement = screen.key().unshifted().withShift(shift);
    spectra = new AffineSpectra(screen.spectra(), placement).evaluator();
    this.screen = screen;
    count = screen.size();
    aperture = screen.sheet().aperture();
    scale = 1 / placement.largestScale();
    values = new double[4 * count];
  }

  /**
   * Sets the incident transverse wave vector, and the direction to use where a harmonic has none.
   */
  public void illuminate(Vector2 incident, Vector2 fallback) {
    transverse = incident;
    azimuth = fallback;
    offset = screen.offset(incident);
  }

  /** The ratios of harmonic G, as runs of TE re, TE im, TM re and TM im. The array is reused. */
  public double[] at(double gx, double gy) {
    return polarised(spectrum(gx, gy), gx, gy);
  }

  /** The spectra at harmonic G, as runs of x re, x im, y re and y im. The array is reused. */
  public double[] spectrum(double gx, double gy) {
    spectra.at(gx + offset.x(), gy + offset.y(), values);
    Spectra.turnPhase(values, count, -offset.dot(placement.shift()));
    return values;
  }

  /** Turns such runs, of any number of profiles, into ratios in their place. */
  public double[] polarised(double[] runs, double gx, double gy) {
    int half = runs.length / 2;
    double kx = gx + transverse.x();
    double ky = gy + transverse.y();
    double k = Math.sqrt(kx * kx + ky * ky);
    boolean alongAzimuth = k == 0 || (gx == 0 && gy == 0);
    double ux = scale * (alongAzimuth ? azimuth.x() : kx / k);
    double uy = scale * (alongAzimuth ? azimuth.y() : ky / k);
    for (int p = 0; p < half; p++) {
      double along = runs[p] * ux + runs[p + half] * uy;
      double across = runs[p + half] * ux - runs[p] * uy;
      // An aperture's profile is the magnetic current M of E = z × M.
      runs[p] = aperture ? along : across;
      runs[p + half] = aperture ? -across : along;
    }
    return runs;
  }
}
