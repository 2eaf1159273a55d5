package org.floquetry.circuit.internal.model;

import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The direction of the incident wave, which fixes the transverse wave vector of every harmonic
 * (Alex-Amor et al., eqs. (1), (2) and (15)).
 *
 * @param azimuth u = (cos φ, sin φ)
 * @param slope the transverse wavenumber divided by k0
 */
public record Wave(Vector2 azimuth, double slope) {
  public static Wave of(Incidence incidence, Medium front) {
    return new Wave(
        new Vector2(Math.cos(incidence.phi()), Math.sin(incidence.phi())),
        Math.sqrt(front.epsr()) * Math.sin(incidence.theta()));
  }

  /** At normal incidence, harmonics pair off and the network's matrix is symmetric. */
  public boolean isNormal() {
    return slope == 0;
  }

  public Vector2 transverse(double frequency) {
    return isNormal() ? Vector2.ZERO : azimuth.times(slope * Vacuum.wavenumber(frequency));
  }
}
