package org.floquetry.profile.internal;

import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Surroundings;

/** The surroundings of a shape with no layer or other screen near it. */
public final class Isolated {
  private Isolated() {}

  /** A perfect conductor in a square lattice, at a level of accuracy, up to a wavenumber. */
  public static Surroundings patch(double period, int level, double wavenumber) {
    List<Vector2> periods = List.of(new Vector2(period, 0), new Vector2(0, period));
    double far = Double.POSITIVE_INFINITY;
    return new Surroundings(
        false,
        false,
        periods,
        periods,
        level,
        0,
        wavenumber,
        wavenumber,
        far,
        far,
        1,
        new Surroundings.Skin(0, 0, false),
        List.of(),
        1);
  }
}
