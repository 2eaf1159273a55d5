package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exact;
import static org.floquetry.fft.internal.refusal.Checks.require;

import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Catalogue;
import org.floquetry.circuit.internal.model.Conduction;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;

/** The impedance of the metal of a screen or a ground plane, in ohms per square. Immutable. */
public final class SheetImpedance {

  /** A perfect conductor. */
  public static final SheetImpedance PERFECT = of(0, 0);

  private final Conduction conduction;

  private SheetImpedance(Conduction conduction) {
    this.conduction = conduction;
  }

  /** The same impedance at every frequency. */
  public static SheetImpedance of(double resistance, double reactance) {
    return new SheetImpedance(new Conduction.Film(checked(resistance, reactance), 0));
  }

  /**
   * A sheet of free charges, such as graphene: resistance · (1 + j f / damping).
   *
   * @param damping 1 / (2π τ) in hertz, where τ is the time between collisions
   */
  public static SheetImpedance drude(double resistance, double damping) {
    return new SheetImpedance(
        new Conduction.Film(
            checked(resistance, 0), resistance / MaterialModel.rate("damping", damping)));
  }

  private static Phasor checked(double resistance, double reactance) {
    require(
        resistance >= 0,
        "sheet_resistance is " + exact(resistance) + ", which is gain. Give zero or more.");
    require(
        Math.hypot(resistance, reactance) <= 1e12,
        "The sheet impedance is out of range. Give at most 1e12 ohms per square.");
    return new Phasor(resistance, reactance);
  }

  /**
   * Smooth metal, from a thin film to a foil of many skin depths, whose thickness may be infinite.
   * A screen stays flat unless {@link Stack.Builder#thick} gives it a thickness too.
   */
  public static SheetImpedance metal(double conductivity, double thickness) {
    require(
        conductivity >= 1e-3 && conductivity <= 1e30,
        "The metal's conductivity is " + exact(conductivity) + ". Give it in S/m, above zero.");
    if (thickness != Double.POSITIVE_INFINITY) {
      Checks.length("The metal's thickness", thickness);
    }
    return new SheetImpedance(
        new Conduction.Foil(conductivity, thickness, 0, Double.POSITIVE_INFINITY));
  }

  /** The same for a common metal, by a name that the manual lists. */
  public static SheetImpedance metal(String name, double thickness) {
    return metal(Catalogue.metal(name).conductivity(), thickness);
  }

  /** This metal with rough faces, by the root mean square of their height. */
  public SheetImpedance withRoughness(double roughness) {
    Conduction.Foil foil = foil("roughness");
    require(
        roughness >= 0 && roughness <= Math.min(1e-3, foil.thickness() / 2),
        "The roughness is "
            + Words.mm(roughness)
            + ". Give from zero to half the metal's thickness, and check its unit.");
    return new SheetImpedance(
        new Conduction.Foil(foil.conductivity(), foil.thickness(), roughness, foil.damping()));
  }

  /** This metal with the Drude conductivity σ / (1 + j f / damping), which matters from 1 THz. */
  public SheetImpedance withDamping(double damping) {
    Conduction.Foil foil = foil("damping");
    return new SheetImpedance(
        new Conduction.Foil(
            foil.conductivity(),
            foil.thickness(),
            foil.roughness(),
            MaterialModel.rate("damping", damping)));
  }

  private Conduction.Foil foil(String what) {
    if (conduction instanceof Conduction.Foil foil) {
      return foil;
    }
    throw new DesignException("A sheet in ohms takes no " + what + ". Give it as a metal.");
  }

  /** The thickness of the metal that it stands for, or zero if none was given. */
  public double thickness() {
    return conduction instanceof Conduction.Foil foil && Double.isFinite(foil.thickness())
        ? foil.thickness()
        : 0;
  }

  /** The impedance at a frequency in hertz, for a current that both faces share equally. */
  public Phasor ohms(double frequency) {
    return conduction.shared(frequency);
  }

  /** The link to the network. It is no part of the API, and may change. */
  public Conduction internal() {
    return conduction;
  }
}
