package org.floquetry.circuit.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.circuit.internal.lumped.Neighbourhood;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * De-embeds the known layers from the data, which extends eq. (4) of Costa et al. from free space
 * to any layers. By Thévenin's theorem, a screen of impedance Z gives S = S(open) + (S(short) −
 * S(open)) t in every entry, with t = Zₜ / (Z + Zₜ) and Zₜ the impedance of the layers. So all
 * entries reduce to one least-squares t at each frequency, and no step divides by a small measured
 * number.
 */
final class Embedding {

  /**
   * If replacing an open circuit by a short changes S by less than this, the data say nothing of
   * the screen.
   */
  private static final double LEAST_SENSITIVITY = 1e-4;

  /**
   * The data at one frequency.
   *
   * @param source Zₜ, in units of the impedance of free space
   * @param share t
   * @param weight the root mean square of ∂S/∂t over the entries
   */
  record Sample(double frequency, Phasor source, Phasor share, double weight) {}

  final Shunt.Site site;
  final List<Observed> data;
  final List<Sample> samples = new ArrayList<>();
  private final Response open;
  private final Response shorted;
  private final Polarisation wave;

  Embedding(Host host, Incidence incidence, Sweep sweep, List<Observed> data) {
    this.data = data;
    site = host.site(incidence);
    wave = data.get(0).in().polarisation();
    open = host.around(LumpedScreen.capacitor(0)).solve(sweep, incidence);
    shorted = host.around(LumpedScreen.resistor(0)).solve(sweep, incidence);
    for (int i = 0; i < open.size(); i++) {
      Phasor sum = new Phasor(0, 0);
      double norm = 1e-30;
      for (Observed entry : data) {
        Phasor swing = swing(entry, i);
        Phasor change = entry.values().get(i).minus(open.s(i, entry.out(), entry.in()));
        sum = sum.plus(swing.conjugate().times(change));
        norm += swing.abs() * swing.abs();
      }
      double frequency = open.frequency(i);
      Phasor source =
          Branch.inverse(
              Neighbourhood.admittance(site, frequency, wave, site.slope())
                  .times(Vacuum.IMPEDANCE));
      samples.add(
          new Sample(frequency, source, sum.times(1 / norm), Math.sqrt(norm / data.size())));
    }
    Checks.require(
        samples.stream().anyMatch(sample -> sample.weight() > LEAST_SENSITIVITY),
        "No screen at that place would change these S-parameters: it lies on a ground plane, or"
            + " the layers hide it. Check its place and the ports.");
  }

  private Phasor swing(Observed entry, int index) {
    return shorted.s(index, entry.out(), entry.in()).minus(open.s(index, entry.out(), entry.in()));
  }

  /** The entries of the data as this circuit would give them. */
  List<Observed> response(Branch circuit) {
    Shunt.Impedance impedance = circuit.at(site);
    List<Phasor> shares = new ArrayList<>();
    for (Sample sample : samples) {
      Phasor ohms = impedance.ohms(sample.frequency(), wave == Polarisation.TE ? 0 : 1);
      Phasor total = ohms.times(1 / Vacuum.IMPEDANCE).plus(sample.source());
      shares.add(sample.source().times(Branch.inverse(total)));
    }
    List<Observed> entries = new ArrayList<>();
    for (Observed entry : data) {
      List<Phasor> values = new ArrayList<>();
      for (int i = 0; i < samples.size(); i++) {
        values.add(open.s(i, entry.out(), entry.in()).plus(swing(entry, i).times(shares.get(i))));
      }
      entries.add(new Observed(entry.out(), entry.in(), values));
    }
    return entries;
  }

  /** The root mean square of the part of the data that no shunt impedance explains. */
  double unexplained() {
    double sum = 0;
    for (Observed entry : data) {
      for (int i = 0; i < samples.size(); i++) {
        Phasor nearest =
            open.s(i, entry.out(), entry.in()).plus(swing(entry, i).times(samples.get(i).share()));
        sum += Math.pow(nearest.minus(entry.values().get(i)).abs(), 2);
      }
    }
    return Math.sqrt(sum / (data.size() * samples.size()));
  }
}
