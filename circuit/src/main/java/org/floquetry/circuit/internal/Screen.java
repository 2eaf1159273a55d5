package org.floquetry.circuit.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Spectra;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.affine.Placement;

/**
 * A screen with its profiles chosen.
 *
 * @param spectra in the shape's own frame
 * @param radius the |k| at which its harmonic sum ends
 * @param thick empty if it is flat
 */
record Screen(
    Sheet sheet,
    Basis basis,
    Spectra spectra,
    double radius,
    Key key,
    Optional<ThickScreen> thick) {

  /** Equal for screens whose turn ratios differ by a shift at most. */
  record Key(String profiles, Placement unshifted, boolean aperture, double radius, double reach) {}

  static Screen of(
      Sheet sheet, Basis basis, double radius, double reach, Optional<ThickScreen> thick) {
    Placement unshifted = sheet.element().placement().withShift(Vector2.ZERO);
    Key key = new Key(basis.key(), unshifted, sheet.aperture(), radius, reach);
    return new Screen(sheet, basis, basis.spectra().apply(reach), radius, key, thick);
  }

  /** The same profiles under another matrix. */
  Screen placed(Placement matrix, double newRadius) {
    return new Screen(
        sheet,
        basis,
        spectra,
        newRadius,
        new Key(key.profiles, matrix, key.aperture, newRadius, key.reach),
        thick);
  }

  /** The same profiles on a sheet that differs in its shift or impedance. */
  Screen on(Sheet other) {
    return new Screen(other, basis, spectra, radius, key, thick);
  }

  /** The same screen, with another medium in its openings if it is thick. */
  Screen withFill(UnaryOperator<Medium> change) {
    return new Screen(sheet, basis, spectra, radius, key, thick.map(own -> own.withFill(change)));
  }

  int size() {
    return spectra.count();
  }

  Vector2 shift() {
    return sheet.element().placement().shift();
  }

  /** Whether a polarisation couples to the profiles' charge, rather than to their circulation. */
  boolean seesCharge(int polarisation) {
    return sheet.aperture() == (polarisation == Line.TE);
  }
}
