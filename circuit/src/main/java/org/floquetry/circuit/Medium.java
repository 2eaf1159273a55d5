package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exact;
import static org.floquetry.fft.internal.refusal.Checks.require;

import org.floquetry.circuit.internal.model.Vacuum;

/**
 * An isotropic dielectric of permittivity εr (1 − j tan δ) − jσ/(ωε0). The formula is eq. (30) of
 * Molero et al. 2014. Immutable.
 */
public final class Medium {
  /** Free space. */
  public static final Medium VACUUM = new Medium(1, 0, 0);

  private final double epsr;
  private final double lossTangent;
  private final double conductivity;

  private Medium(double epsr, double lossTangent, double conductivity) {
    require(
        epsr >= 1e-3 && epsr <= 1e6,
        "epsr is " + exact(epsr) + ". Give a relative permittivity from 0.001 to 1000000.");
    this.epsr = epsr;
    this.lossTangent = loss("tan_delta", lossTangent, 1e6);
    this.conductivity = loss("conductivity", conductivity, 1e12);
  }

  private static double loss(String name, double value, double limit) {
    String stated = name + " is " + exact(value);
    require(value >= 0, stated + ", which is gain, not loss. Give zero or more.");
    require(value <= limit, stated + ". Give at most " + exact(limit) + ".");
    return value;
  }

  /** A lossless medium. */
  public static Medium of(double epsr) {
    return new Medium(epsr, 0, 0);
  }

  /** This medium with another loss tangent. */
  public Medium withLossTangent(double value) {
    return new Medium(epsr, value, conductivity);
  }

  /** This medium with another conductivity, in siemens per metre. */
  public Medium withConductivity(double value) {
    return new Medium(epsr, lossTangent, value);
  }

  /** The real part of the relative permittivity. */
  public double epsr() {
    return epsr;
  }

  /** Whether the medium absorbs nothing. */
  public boolean isLossless() {
    return lossTangent == 0 && conductivity == 0;
  }

  /** The complex relative permittivity at a frequency in hertz. */
  public Phasor permittivity(double frequency) {
    double conduction = conductivity * Vacuum.IMPEDANCE / Vacuum.wavenumber(frequency);
    return new Phasor(epsr, -epsr * lossTangent - conduction);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Medium that
        && epsr == that.epsr
        && lossTangent == that.lossTangent
        && conductivity == that.conductivity;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(epsr + 3 * lossTangent + 7 * conductivity);
  }
}
