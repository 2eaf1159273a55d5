package org.floquetry.design.internal.quantity;

import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.design.InputException;

/**
 * The two faces of a stack, at which its S-parameters are taken.
 *
 * @param sides the media beyond them
 * @param depth the distance between them, in metres, or NaN if that of a block is not given
 */
public record ReferencePlanes(HalfSpaces sides, double depth) {
  /**
   * The transmission with both reference planes on the front face, which makes it 1 if the stack is
   * taken away.
   */
  public Phasor inserted(Phasor transmission, Incidence incidence, double frequency) {
    if (Double.isNaN(depth)) {
      throw new InputException(
          "An insertion phase needs the depth of the whole stack. Give each block its"
              + " 'thickness'.");
    }
    double wavenumber = Vacuum.wavenumber(frequency) * Math.sqrt(sides.front().epsr());
    return transmission.times(
        new Phasor(0, wavenumber * Math.cos(incidence.theta()) * depth).exp());
  }
}
