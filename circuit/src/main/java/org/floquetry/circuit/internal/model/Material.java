package org.floquetry.circuit.internal.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.fft.internal.refusal.Checks;

/** What the network asks of a {@link Medium}. */
public interface Material {
  /** The frequencies at which a dispersive material is searched for its largest wavenumber. */
  int SAMPLES = 64;

  Phasor permittivity(double frequency, boolean alongZ);

  Phasor permeability(double frequency, boolean alongZ);

  boolean isDispersive();

  boolean isMagnetic();

  boolean isUniaxial();

  /** The least rate at which a far harmonic decays along z, over its |k|. */
  double decay();

  /** Refuses gain at any of some rising frequencies, and a table that does not cover them. */
  void check(double[] frequencies);

  /** The words for all that sets it apart from a plain dielectric. */
  default List<String> traits() {
    return Stream.of(
            isDispersive() ? "dispersive" : "",
            isMagnetic() ? "magnetic" : "",
            isUniaxial() ? "uniaxial" : "")
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Refuses all but a plain dielectric, in a role that the message starts with. */
  default void requirePlain(String role) {
    Checks.require(
        traits().isEmpty(),
        role
            + " cannot be "
            + String.join(" or ", traits())
            + ". Give it a constant epsr, or make it a layer.");
  }

  /**
   * The largest (k/k0)² of a wave that runs along a layer of it, at any frequency up to that of k0.
   * For a plain dielectric it is εr.
   */
  default double densest(double highest) {
    double largest = 1e-3;
    for (int n = isDispersive() ? 1 : SAMPLES; n <= SAMPLES; n++) {
      double share = (double) n / SAMPLES;
      double f = share * highest;
      double te = permittivity(f, false).times(permeability(f, true)).re();
      double tm = permittivity(f, true).times(permeability(f, false)).re();
      largest = Math.max(largest, share * share * Math.max(te, tm));
    }
    return largest;
  }

  /** The strength of the image of a charge or a current in the face between two materials. */
  default double contrast(Material other, double frequency) {
    return Math.max(
        contrast(z -> permittivity(frequency, z), z -> other.permittivity(frequency, z)),
        contrast(z -> permeability(frequency, z), z -> other.permeability(frequency, z)));
  }

  private static double contrast(Function<Boolean, Phasor> one, Function<Boolean, Phasor> other) {
    double a = Math.sqrt(Math.abs(one.apply(false).re() * one.apply(true).re()));
    double b = Math.sqrt(Math.abs(other.apply(false).re() * other.apply(true).re()));
    return one.apply(false).re() * other.apply(false).re() <= 0 ? 1 : Math.abs(a - b) / (a + b);
  }
}
