package org.floquetry.circuit;

import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.fft.internal.refusal.Checks;

/** A groove along x in each period of a metal surface, centred on y = 0. Immutable. */
public final class Groove {
  private final Back.Grooved back;

  private Groove(Back.Grooved back) {
    this.back = back;
  }

  /** An empty groove in a perfect conductor. */
  public static Groove of(double width, double depth) {
    return new Groove(
        new Back.Grooved(
            Checks.length("The groove's width", width),
            Checks.length("The groove's depth", depth),
            Medium.VACUUM,
            Double.POSITIVE_INFINITY));
  }

  /** This groove filled with a dielectric. */
  public Groove filledWith(Medium filling) {
    filling.internal().requirePlain("The filling of a groove");
    return new Groove(new Back.Grooved(back.width(), back.depth(), filling, back.conductivity()));
  }

  /** This groove in a good conductor of a conductivity in siemens per metre. */
  public Groove inMetal(double conductivity) {
    Checks.require(
        conductivity >= 1e3,
        "The metal's conductivity is "
            + Words.exact(conductivity)
            + ". Give that of a good conductor, from 1000 S/m.");
    return new Groove(new Back.Grooved(back.width(), back.depth(), back.filling(), conductivity));
  }

  Back.Grooved back() {
    return back;
  }
}
