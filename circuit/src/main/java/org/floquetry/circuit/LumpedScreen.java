package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exact;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.Arrays;
import org.floquetry.circuit.internal.lumped.Averaged;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.circuit.internal.lumped.Combination;
import org.floquetry.circuit.internal.lumped.Component;
import org.floquetry.circuit.internal.lumped.DesignRules;
import org.floquetry.circuit.internal.lumped.Harmonic;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A screen that is an impedance across the lines of the (0,0) waves, after Costa, Monorchio and
 * Manara's overview of equivalent circuits, whose equation numbers the methods cite. It never turns
 * one polarisation into the other. Immutable.
 */
public final class LumpedScreen {
  private final Branch branch;

  private LumpedScreen(Branch branch) {
    this.branch = branch;
  }

  /** Square patches on a square lattice, with this gap between them: Costa's equation (2). */
  public static LumpedScreen patches(double gap) {
    return new LumpedScreen(new Averaged(true, Checks.length("The gap", gap)));
  }

  /** A mesh of strips of this width on a square lattice: equation (3). */
  public static LumpedScreen grid(double width) {
    return new LumpedScreen(new Averaged(false, Checks.length("The width", width)));
  }

  /** A resistance of zero or more. */
  public static LumpedScreen resistor(double ohms) {
    require(
        Checks.finite("The resistance", ohms) >= 0,
        "The resistance is " + exact(ohms) + " ohms, which is gain, not loss. Give zero or more.");
    return new LumpedScreen(new Component(Component.Kind.RESISTOR, ohms));
  }

  /** An inductance. A negative one is solved with a warning. */
  public static LumpedScreen inductor(double henries) {
    return new LumpedScreen(
        new Component(Component.Kind.INDUCTOR, Checks.finite("The inductance", henries)));
  }

  /** A capacitance. A negative one is solved with a warning. */
  public static LumpedScreen capacitor(double farads) {
    return new LumpedScreen(
        new Component(Component.Kind.CAPACITOR, Checks.finite("The capacitance", farads)));
  }

  /**
   * One term of equations (7) and (8): the impedance that harmonic (m, n) meets, looking both ways
   * through the stack's layers, times a factor. On a 1-D grating m is 0.
   */
  public static LumpedScreen harmonic(Polarisation wave, int m, int n, double factor) {
    require(m != 0 || n != 0, "The harmonic (0,0) is the incident wave. Give a higher one.");
    return new LumpedScreen(new Harmonic(wave, m, n, Checks.finite("The factor", factor)));
  }

  /** Circuits whose impedances add. */
  public static LumpedScreen series(LumpedScreen... parts) {
    return combined(true, parts);
  }

  /** Circuits whose admittances add. */
  public static LumpedScreen parallel(LumpedScreen... parts) {
    return combined(false, parts);
  }

  private static LumpedScreen combined(boolean series, LumpedScreen... parts) {
    require(parts.length > 0, "The circuit has no parts. Give at least one.");
    return new LumpedScreen(
        new Combination(series, Arrays.stream(parts).map(part -> part.branch).toList()));
  }

  /** One circuit for TE waves and another for TM waves, whatever the azimuth. */
  public static LumpedScreen polarised(LumpedScreen te, LumpedScreen tm) {
    return new LumpedScreen(new DesignRules.Polarised(te.branch, tm.branch));
  }

  /**
   * Takes the inductors and capacitors to be those of a screen of this period, and scales them to
   * the stack's: the square root of its cell's area.
   */
  public LumpedScreen scaledFromPeriod(double period) {
    return new LumpedScreen(new DesignRules.Period(branch, Checks.length("The period", period)));
  }

  /**
   * Takes the capacitors to be those of the free-standing screen, and multiplies them by the
   * effective permittivity of the layers around it: equation (5) on each side, averaged.
   *
   * @param exponent the equation's N, which is larger for an element whose field is more confined
   */
  public LumpedScreen withSubstrateRule(double exponent) {
    return new LumpedScreen(new DesignRules.Substrate(branch, positive("The exponent", exponent)));
  }

  /** Multiplies the capacitors, for TE waves, by 1 − sin²θ / (α εeff): equation (6). */
  public LumpedScreen withAngleRule(double alpha) {
    return new LumpedScreen(new DesignRules.Angle(branch, positive("alpha", alpha)));
  }

  private static double positive(String name, double value) {
    require(
        Checks.finite(name, value) > 0, name + " is " + exact(value) + ". Give a number above 0.");
    return value;
  }

  Shunt shunt() {
    return branch;
  }
}
