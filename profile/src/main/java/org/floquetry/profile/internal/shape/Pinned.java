package org.floquetry.profile.internal.shape;

import java.util.List;
import java.util.function.Function;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;

/** A shape with profiles that the user chose. */
record Pinned(Figure figure, Function<Surroundings, Basis> profiles) implements Source {
  @Override
  public Basis basis(Surroundings around) {
    return profiles.apply(around);
  }

  @Override
  public List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods) {
    return figure.outline(periods, cellPeriods);
  }

  /** Few profiles are cheap to sum, and those with a step need a longer sum. */
  static double radius(Surroundings around, double narrowest) {
    return around.byLevel(60, 110, 180, 270) / narrowest;
  }

  static Basis.Limits upTo(double wavenumber) {
    return new Basis.Limits(wavenumber, 0, List.of(), 0);
  }

  static DesignException unknown(String name, String known) {
    return new DesignException(
        "There is no profile '" + name + "' here: " + known + ". Choose one, or remove 'profile'.");
  }
}
