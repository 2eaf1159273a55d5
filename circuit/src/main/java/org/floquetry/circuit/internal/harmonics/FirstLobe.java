package org.floquetry.circuit.internal.harmonics;

import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The frequency of the first grating lobe of a lumped screen. Such a screen has no higher harmonics
 * of its own, so this comes from the lattice.
 */
public final class FirstLobe {
  private FirstLobe() {}

  /** The lowest frequency at which a higher harmonic propagates in either half-space. */
  public static double frequency(Shunt.Site site) {
    Wave wave = new Wave(new Vector2(Math.cos(site.phi()), Math.sin(site.phi())), site.slope());
    double epsr =
        Math.max(
            site.front().epsr(), site.back() instanceof Back.Open open ? open.medium().epsr() : 0);
    double radius = 2.1 * site.cell().firstHarmonic();
    return NearHarmonics.within(site.cell(), radius, radius).vectors().stream()
        .skip(1)
        .mapToDouble(harmonic -> GratingLobes.cutOff(harmonic, wave, epsr))
        .min()
        .orElseThrow();
  }
}
