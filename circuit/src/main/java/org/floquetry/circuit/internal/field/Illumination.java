package org.floquetry.circuit.internal.field;

import org.floquetry.circuit.Hand;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Wave;

/**
 * An incident plane wave, by the parts of its E in volts per metre. Its phase is counted at x = y =
 * 0 on the face that it meets.
 *
 * @param side 1 if it comes from the front, and 2 from the back
 */
public record Illumination(int side, Phasor te, Phasor tm) {
  /** A linear wave of 1 V/m. */
  public static Illumination linear(int side, Polarisation wave) {
    double te = wave == Polarisation.TE ? 1 : 0;
    return new Illumination(side, new Phasor(te, 0), new Phasor(1 - te, 0));
  }

  /** A circular wave of 1 V/m: (TM ± j TE)/√2, by its hand and its direction of travel. */
  public static Illumination circular(int side, Hand hand) {
    double part = Math.sqrt(0.5);
    return new Illumination(
        side,
        new Phasor(0, (hand == Hand.LHCP) == (side == 1) ? part : -part),
        new Phasor(part, 0));
  }

  /** Its tangential E on a line, which is that line's incident voltage. */
  Phasor voltage(int pol, Medium medium, Wave wave) {
    return pol == LayerLine.TE
        ? te
        : tm.times(Math.sqrt(1 - wave.slope() * wave.slope() / medium.epsr()));
  }
}
