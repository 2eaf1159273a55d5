package org.floquetry.circuit;

import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * The direction of the incident wave in the front medium, in radians. With u = (cos φ, sin φ), the
 * tangential electric field is along u for TM and along z × u for TE.
 */
public record Incidence(double theta, double phi) {
  /** Along +z, with TM along x and TE along y. */
  public static final Incidence NORMAL = new Incidence(0, 0);

  /** Refuses a wave that never reaches the stack. */
  public Incidence {
    Checks.finite("phi", phi);
    Checks.require(
        Math.abs(theta) < Math.toRadians(89.9999),
        "theta is "
            + Words.exact(Math.toDegrees(theta))
            + " degrees, so the wave never reaches the stack. Give an angle below 90.");
  }
}
