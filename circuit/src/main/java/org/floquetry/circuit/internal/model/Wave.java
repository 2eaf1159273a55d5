package org.floquetry.circuit.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The direction of the incident wave, which fixes the transverse wave vector of every harmonic
 * (Alex-Amor et al., eqs. (1), (2) and (15)).
 *
 * @param azimuth u = (cos φ, sin φ)
 * @param slope the transverse wavenumber divided by k0
 * @param steepest the largest |slope| of the waves at this azimuth that are solved together with it
 * @param angles the number of those waves that are oblique, itself included
 */
public record Wave(Vector2 azimuth, double slope, double steepest, int angles) {
  /** A wave that is solved alone. */
  public Wave(Vector2 azimuth, double slope) {
    this(azimuth, slope, Math.abs(slope), 1);
  }

  /** Waves that share their sums over the far harmonics, wherever their azimuths are equal. */
  public static List<Wave> together(List<Incidence> incidences, Medium front) {
    List<Wave> alone = incidences.stream().map(incidence -> of(incidence, front)).toList();
    Map<Vector2, DoubleSummaryStatistics> slopes =
        alone.stream()
            .filter(wave -> !wave.isNormal())
            .collect(
                Collectors.groupingBy(Wave::azimuth, Collectors.summarizingDouble(Wave::steepest)));
    return alone.stream()
        .map(
            wave ->
                wave.isNormal()
                    ? wave
                    : wave.among(Objects.requireNonNull(slopes.get(wave.azimuth))))
        .toList();
  }

  private Wave among(DoubleSummaryStatistics slopes) {
    return new Wave(azimuth, slope, slopes.getMax(), (int) slopes.getCount());
  }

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
