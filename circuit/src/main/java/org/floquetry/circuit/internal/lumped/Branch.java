package org.floquetry.circuit.internal.lumped;

import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.circuit.internal.model.Shunt.Site;

/** A circuit with two terminals. */
public interface Branch extends Shunt {
  /**
   * What an impedance depends on.
   *
   * @param inductance the factor that rules put on every inductor
   * @param capacitance that on every capacitor
   */
  record Conditions(
      Site site, double frequency, Polarisation wave, double inductance, Phasor capacitance) {
    Conditions scaled(double inductors, Phasor capacitors) {
      return new Conditions(
          site, frequency, wave, inductance * inductors, capacitance.times(capacitors));
    }

    double omega() {
      return 2 * Math.PI * frequency;
    }
  }

  /** Its impedance. */
  Phasor ohms(Conditions conditions);

  @Override
  default Impedance at(Site site) {
    return (frequency, polarisation) ->
        ohms(
            new Conditions(
                site,
                frequency,
                polarisation == 0 ? Polarisation.TE : Polarisation.TM,
                1,
                new Phasor(1, 0)));
  }

  /**
   * The reciprocal, kept finite so that short and open circuits combine like any other value. A
   * magnitude below 1e-60 counts as zero, and one above 1e60 as infinite.
   */
  static Phasor inverse(Phasor value) {
    double square = value.re() * value.re() + value.im() * value.im();
    if (square < 1e-120) {
      return new Phasor(0, 1e60);
    }
    return square > 1e120 ? new Phasor(0, 0) : value.conjugate().times(1 / square);
  }
}
