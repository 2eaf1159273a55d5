package org.floquetry.circuit.internal.lumped;

import java.util.List;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Shunt.Site;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/** What a lumped screen sees of the lattice, and of the layers on its two sides. */
public final class Neighbourhood {

  /**
   * The exponent N of Costa et al., eq. (5), where none is given. The paper states no value.
   * docs/lumped.md compares this one with full solutions.
   */
  public static final double USUAL_EXPONENT = 1.8;

  /** The susceptance, in siemens, that stands for a ground plane. */
  private static final double SHORT_CIRCUIT = 1e30;

  private Neighbourhood() {}

  /** The side of a square as large as the cell, or a grating's period. */
  static double period(Cell cell) {
    List<Vector2> periods = cell.periods();
    return periods.size() == 1
        ? periods.get(0).length()
        : Math.sqrt(Math.abs(periods.get(0).cross(periods.get(1))));
  }

  static Vector2 reciprocal(Cell cell, int m, int n) {
    Vector2 b = cell.periods().get(cell.periods().size() - 1);
    Vector2 a = cell.periods().size() == 1 ? new Vector2(b.y(), -b.x()) : cell.periods().get(0);
    return new Vector2(m * b.y() - n * a.y(), n * a.x() - m * b.x())
        .times(2 * Math.PI / a.cross(b));
  }

  /**
   * The effective permittivity of Costa et al., eq. (5), taken on each side and averaged. The
   * weight of a layer is the drop of exp(−10 N z / D) across it, with z the distance from the
   * screen and D the period. For one layer in air that is their equation. A ground plane or
   * magnetic wall counts as more of the last layer.
   */
  static Phasor permittivity(Site site, double frequency, double exponent) {
    List<Slab> behind = site.toBack();
    Medium last = behind.isEmpty() ? Medium.VACUUM : behind.get(behind.size() - 1).medium();
    Medium back = site.back() instanceof Back.Open open ? open.medium() : last;
    double rate = 10 * exponent / period(site.cell());
    return weighted(site.toFront(), site.front(), frequency, rate)
        .plus(weighted(behind, back, frequency, rate))
        .times(0.5);
  }

  private static Phasor weighted(List<Slab> slabs, Medium beyond, double frequency, double rate) {
    Phasor sum = new Phasor(0, 0);
    double left = 1;
    for (Slab slab : slabs) {
      Checks.require(
          !slab.medium().internal().isMagnetic() && !slab.medium().internal().isUniaxial(),
          "The rules and averaged models of lumped screens do not hold among magnetic or uniaxial"
              + " layers. Give the screen as a shape, or as a plain circuit.");
      double share = -left * Math.expm1(-rate * slab.thickness());
      sum = sum.plus(slab.medium().permittivity(frequency).times(share));
      left -= share;
    }
    return sum.plus(beyond.permittivity(frequency).times(left));
  }

  /**
   * The sum of the admittances toward the front and the back, in siemens: Costa et al., eqs. (9) to
   * (13). Their (9) and (10) are admittances, and (11) lacks a factor j.
   *
   * @param slope the wave's transverse wavenumber divided by k0
   */
  public static Phasor admittance(Site site, double frequency, Polarisation wave, double slope) {
    Phasor back =
        site.back() instanceof Back.Open open
            ? characteristic(open.medium(), frequency, wave, slope)
            : site.back() instanceof Back.LossyGround ground
                ? new Phasor(1 / Vacuum.IMPEDANCE, 0).over(ground.surface(frequency))
                : new Phasor(0, site.back() == Back.Wall.MAGNETIC ? 0 : SHORT_CIRCUIT);
    Phasor front = characteristic(site.front(), frequency, wave, slope);
    return through(site.toFront(), front, frequency, wave, slope)
        .plus(through(site.toBack(), back, frequency, wave, slope));
  }

  /** The admittance of a wave in a medium, in siemens. */
  public static Phasor characteristic(
      Medium medium, double frequency, Polarisation wave, double slope) {
    return LayerLine.of(medium, frequency)
        .admittance(LayerLine.index(wave), offCutOff(medium, frequency, slope))
        .times(1 / Vacuum.IMPEDANCE);
  }

  /**
   * The square of |k|/k0. Exactly at cut-off the admittance is zero or infinite, so it is then
   * moved by a few units of rounding.
   */
  private static double offCutOff(Medium medium, double frequency, double slope) {
    double square = slope * slope;
    return LayerLine.of(medium, frequency).propagation(LayerLine.TE, square).abs() < 1e-8
        ? square * (1 + 1e-15)
        : square;
  }

  private static Phasor through(
      List<Slab> slabs, Phasor load, double frequency, Polarisation wave, double slope) {
    Phasor seen = load;
    for (int i = slabs.size() - 1; i >= 0; i--) {
      Slab slab = slabs.get(i);
      LayerLine line = LayerLine.of(slab.medium(), frequency);
      int pol = LayerLine.index(wave);
      // With Z and Y exchanged, the input impedance of a line is its input admittance.
      seen =
          LayerLine.inputImpedance(
                  /* series= */ line.shunt(pol, slope * slope),
                  /* shunt= */ line.series(pol, slope * slope),
                  Vacuum.wavenumber(frequency) * slab.thickness(),
                  seen.times(Vacuum.IMPEDANCE))
              .times(1 / Vacuum.IMPEDANCE);
    }
    return seen;
  }
}
