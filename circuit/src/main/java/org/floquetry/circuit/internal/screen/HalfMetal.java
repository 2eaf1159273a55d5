package org.floquetry.circuit.internal.screen;

import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;

/**
 * One half of a thick screen, as a Π network in each line between its middle plane and a face.
 *
 * <p>To first order, the thickness t adds the energy that the fill stores in the openings.
 * Tangential E and normal H vanish on the metal, so their part is that of a whole layer of fill:
 * its shunt admittance, in every line. That holds the logarithm by which a strip of width w acts
 * wider, Wheeler's (t/π)(1 + ln(4πw/t)), and treats the electric and the magnetic field apart, as a
 * substrate needs. Tangential H and normal E are smooth across an opening, so they give a layer's
 * series impedance, times the open share of the cell, in the (0,0) lines alone.
 *
 * @param length half the screen's thickness
 * @param seriesLength the length of line whose series impedance this half has
 */
public record HalfMetal(double length, double seriesLength, Medium fill, boolean aperture) {
  /**
   * The |k| t beyond which an aperture's shunt admittance stops growing, as the field of a knife
   * edge would store endless energy. Wheeler's widening needs π exp(1 − γ) = 4.8 from profiles that
   * keep that field, and about 70 from ones that shed it entirely. Ours shed a little of it.
   */
  private static final double BLUNT = 9;

  /** The length of line whose shunt admittance a harmonic meets. */
  public double shuntLength(double wavenumber) {
    return aperture ? length / (1 + 2 * length * wavenumber / BLUNT) : length;
  }

  /**
   * Writes the chain matrix of its TE line and then that of its TM line, for a |k| of k0 √square.
   */
  public void fillMatrices(double frequency, double square, boolean specular, double[] out) {
    double k0 = Vacuum.wavenumber(frequency);
    Phasor one = new Phasor(1, 0);
    LayerLine line = LayerLine.of(fill, frequency);
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      Phasor leg = line.shunt(pol, square).times(k0 * shuntLength(k0 * Math.sqrt(square)) / 2);
      Phasor arm = line.series(pol, square).times(specular ? k0 * seriesLength : 0);
      Phasor diagonal = one.plus(leg.times(arm));
      LayerLine.lumped(diagonal, arm, leg.times(one.plus(diagonal)), out, LayerLine.CHAIN * pol);
    }
  }

  HalfMetal filledWith(Medium other) {
    return new HalfMetal(length, seriesLength, other, aperture);
  }
}
