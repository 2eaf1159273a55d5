package org.floquetry.circuit.internal.screen;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * A screen with its profiles chosen.
 *
 * @param spectra in the shape's own frame
 * @param thick empty if it is flat
 */
public record Screen(
    ScreenSpec sheet, Basis basis, Spectra spectra, Key key, Optional<ThickScreen> thick) {
  /**
   * Equal for screens whose turn ratios differ by a shift at most.
   *
   * @param radius the |k| at which a sum in the spectrum alone is tapered off
   * @param reach the |k|, in the shape's own frame, up to which its spectra hold
   * @param runs the directions, in that frame, along which its profiles are envelopes
   * @param split present if it is meshed, and its own sum is done partly in space
   */
  public record Key(
      String profiles,
      Placement unshifted,
      boolean aperture,
      double radius,
      double reach,
      List<Vector2> runs,
      Optional<Split> split) {}

  /** The same profiles under another matrix. */
  public Screen placed(Placement matrix, double newRadius) {
    return new Screen(
        sheet,
        basis,
        spectra,
        new Key(key.profiles, matrix, key.aperture, newRadius, key.reach, key.runs, key.split),
        thick);
  }

  /** The same profiles on a sheet that differs in its shift or impedance. */
  public Screen on(ScreenSpec other) {
    return new Screen(other, basis, spectra, key, thick);
  }

  /** The same screen, with another medium in its openings if it is thick. */
  public Screen withFill(UnaryOperator<Medium> change) {
    return new Screen(sheet, basis, spectra, key, thick.map(own -> own.withFill(change)));
  }

  /** Whether it can absorb, in its metal or in what fills its openings. */
  public boolean isLossy() {
    return sheet.impedances().stream().anyMatch(metal -> !metal.internal().isPerfect())
        || thick.filter(own -> !own.front().fill().isLossless()).isPresent();
  }

  /** The number of its profiles and probes. */
  public int size() {
    return spectra.count();
  }

  /** The number of its probes, which come last and are never solved for. */
  public int probes() {
    return key.split.isPresent() ? 2 * Adaptation.Meshed.PROBES : 0;
  }

  public double radius() {
    return key.radius;
  }

  public Optional<Split> split() {
    return key.split;
  }

  /** The mesh of a screen that has a split. */
  public Adaptation.Meshed mesh() {
    return (Adaptation.Meshed) basis.adaptation();
  }

  public Vector2 shift() {
    return sheet.element().placement().shift();
  }

  /** The part of the incident wave vector that its profiles do not carry as a Floquet phase. */
  public Vector2 offset(Vector2 incident) {
    if (key.runs.size() == 1) {
      Vector2 run = key.unshifted.direction(key.runs.get(0));
      return incident.minus(run.times(incident.dot(run) / run.dot(run)));
    }
    return key.runs.isEmpty() ? incident : Vector2.ZERO;
  }

  /** Whether a polarisation couples to the profiles' charge, rather than to their circulation. */
  public boolean seesCharge(int polarisation) {
    return sheet.aperture() == (polarisation == LayerLine.TE);
  }
}
