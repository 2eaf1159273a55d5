package org.floquetry.circuit.internal.lumped;

import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.Shunt.Site;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * One term of Costa et al., eqs. (7) and (8): a factor times the input impedance of a higher
 * Floquet harmonic, with the layers on both sides in parallel.
 */
public record Harmonic(Polarisation wave, int m, int n, double factor) implements Branch {
  @Override
  public Phasor ohms(Conditions conditions) {
    return ohms(conditions.site(), conditions.frequency());
  }

  /**
   * Its impedance. The {@link DesignRules} leave it alone, as it already depends on the lattice,
   * layers and angle.
   */
  public Phasor ohms(Site site, double frequency) {
    double slope = transverse(site, frequency);
    return Branch.inverse(Neighbourhood.admittance(site, frequency, wave, slope)).times(factor);
  }

  /** Its transverse wavenumber divided by k0. */
  public double transverse(Site site, double frequency) {
    return Neighbourhood.reciprocal(site.cell(), m, n)
        .times(1 / Vacuum.wavenumber(frequency))
        .plus(new Vector2(Math.cos(site.phi()), Math.sin(site.phi())).times(site.slope()))
        .length();
  }

  @Override
  public List<String> doubts(Site site, double highest) {
    Checks.require(
        m == 0 || site.cell().periods().size() == 2,
        "A lumped screen has a harmonic with m = " + m + " on a 1-D grating. Give m: 0.");
    if (factor < 0) {
      return List.of(
          "A harmonic has a negative factor, which no passive screen has. Trust it only within"
              + " the band it was fitted to.");
    }
    return List.of();
  }
}
