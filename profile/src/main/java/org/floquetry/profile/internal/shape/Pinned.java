package org.floquetry.profile.internal.shape;

import java.util.List;
import java.util.function.Function;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.supercell.Motif;

/**
 * A shape whose profiles the user has fixed to those of the papers. None is added, and none is
 * checked.
 */
record Pinned(Figure figure, Function<Surroundings, Basis> profiles) implements Motif {

  /**
   * By level of accuracy, the |k| at which the harmonic sum ends, times the narrowest width. The
   * values are empirical. They exceed those of {@link Degrees}, since a profile with a step
   * converges slowly and a few profiles are cheap to sum.
   */
  private static final double[] RADIUS = {60, 110, 180, 270};

  @Override
  public Basis basis(Surroundings around) {
    return profiles.apply(around);
  }

  @Override
  public List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods) {
    return figure.outline(periods, cellPeriods);
  }

  @Override
  public Kind kind(boolean grating) {
    return Kind.GIVEN;
  }

  @Override
  public boolean isEndless() {
    return figure.isEndless();
  }

  @Override
  public Sketch sketch(List<Vector2> periods, List<Vector2> cellPeriods, boolean aperture) {
    return new Sketch(figure.geometry(periods), 0, 0, Basis.Limits.NONE);
  }

  /** The |k| at which the harmonic sum ends. */
  static double radius(Surroundings around, double narrowest) {
    return around.byLevel(RADIUS) / narrowest;
  }

  /** Profiles that hold up to the wavenumber of the element's next resonance. */
  static Basis.Limits upTo(double wavenumber) {
    return new Basis.Limits(wavenumber, 0, List.of(), 0);
  }

  static DesignException unknown(String name, String known) {
    return new DesignException(
        "There is no profile '" + name + "' here: " + known + ". Choose one, or remove 'profile'.");
  }
}
