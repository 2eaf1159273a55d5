package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exact;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.function.DoubleFunction;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.internal.refusal.Checks;

/** The impedance of a patch, in ohms per square. Immutable. */
public final class SheetImpedance {
  /** A perfect conductor. */
  public static final SheetImpedance PERFECT = of(0, 0);

  private final DoubleFunction<Phasor> ohms;
  private final double thickness;

  private SheetImpedance(double thickness, DoubleFunction<Phasor> ohms) {
    this.thickness = thickness;
    this.ohms = ohms;
  }

  /** The same impedance at every frequency. */
  public static SheetImpedance of(double resistance, double reactance) {
    require(
        resistance >= 0,
        "sheet_resistance is " + exact(resistance) + ", which is gain. Give zero or more.");
    require(
        Math.hypot(resistance, reactance) <= 1e12,
        "The sheet impedance is out of range. Give at most 1e12 ohms per square.");
    Phasor value = new Phasor(resistance, reactance);
    return new SheetImpedance(0, frequency -> value);
  }

  /**
   * A flat sheet of impedance (ζ/2) coth(γt/2), with γ = (1 + j)/δ and ζ = γ/σ. Both faces share
   * the current, so this can halve the loss of thick metal close over a ground plane. The patch
   * stays flat unless {@link Stack.Builder#thick} gives it a thickness too.
   */
  public static SheetImpedance metal(double conductivity, double thickness) {
    require(
        conductivity >= 1e-3 && conductivity <= 1e30,
        "The metal's conductivity is " + exact(conductivity) + ". Give it in S/m, above zero.");
    Checks.length("The metal's thickness", thickness);
    Phasor one = new Phasor(1, 0);
    return new SheetImpedance(
        thickness,
        frequency -> {
          Phasor gamma =
              new Phasor(0, Vacuum.wavenumber(frequency) * Vacuum.IMPEDANCE * conductivity).sqrt();
          Phasor decay = gamma.times(-thickness).exp();
          return gamma.times(0.5 / conductivity).times(one.plus(decay).over(one.minus(decay)));
        });
  }

  /** The thickness of the metal that it stands for, or zero if it was given in ohms. */
  public double thickness() {
    return thickness;
  }

  /** The impedance at a frequency in hertz. */
  public Phasor ohms(double frequency) {
    return ohms.apply(frequency);
  }
}
