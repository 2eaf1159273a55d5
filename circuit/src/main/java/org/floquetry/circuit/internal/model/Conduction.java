package org.floquetry.circuit.internal.model;

import org.floquetry.circuit.Phasor;

/**
 * How a sheet of metal ties the fields on its two faces to their currents, in ohms per square. As a
 * two-port it is a T network, with an {@link #arm} to each face and a leg of {@link #shared} −
 * arm/2.
 */
public sealed interface Conduction {
  /** The field over the whole current, when each face carries half. */
  Phasor shared(double frequency);

  /** The field on a face over its current, when the other face carries the opposite current. */
  Phasor arm(double frequency);

  /** The surface impedance, when one face carries all the current. */
  default Phasor oneSided(double frequency) {
    return shared(frequency).plus(arm(frequency).times(0.5));
  }

  default boolean isPerfect() {
    return this instanceof Film film && film.ohms.abs() == 0;
  }

  /**
   * A sheet with no thickness.
   *
   * @param reactancePerHertz that of its charges' inertia
   */
  record Film(Phasor ohms, double reactancePerHertz) implements Conduction {
    @Override
    public Phasor shared(double frequency) {
      return new Phasor(ohms.re(), ohms.im() + reactancePerHertz * frequency);
    }

    @Override
    public Phasor arm(double frequency) {
      return new Phasor(0, 0);
    }
  }

  /**
   * Metal in which a wave has the constants γ = √(jωμσ) and ζ = γ/σ. Its shared impedance is (ζ/2)
   * coth(γt/2), and its arm is ζ tanh(γt/2). So a film has 1/(σt) and no arms, and a foil of many
   * skin depths has ζ on each face and no leg.
   *
   * @param roughness the root mean square height of its faces
   * @param damping its Drude collision frequency, or infinity
   */
  record Foil(double conductivity, double thickness, double roughness, double damping)
      implements Conduction {
    @Override
    public Phasor shared(double frequency) {
      return surface(frequency).over(tanh(frequency)).times(0.5);
    }

    @Override
    public Phasor arm(double frequency) {
      return surface(frequency).times(tanh(frequency));
    }

    private Phasor resistivity(double frequency) {
      return new Phasor(1, frequency / damping).times(1 / conductivity);
    }

    private Phasor gamma(double frequency) {
      return new Phasor(0, Vacuum.wavenumber(frequency) * Vacuum.IMPEDANCE)
          .over(resistivity(frequency))
          .sqrt();
    }

    /** ζ, times Hammerstad and Jensen's factor (1980) for roughness against the skin depth. */
    private Phasor surface(double frequency) {
      Phasor gamma = gamma(frequency);
      double depths = roughness * gamma.re();
      return gamma
          .times(resistivity(frequency))
          .times(1 + 2 / Math.PI * Math.atan(1.4 * depths * depths));
    }

    /** tanh(γt/2). */
    private Phasor tanh(double frequency) {
      Phasor one = new Phasor(1, 0);
      if (Double.isInfinite(thickness)) {
        return one;
      }
      Phasor decay = gamma(frequency).times(-thickness).exp();
      return one.minus(decay).over(one.plus(decay));
    }
  }
}
