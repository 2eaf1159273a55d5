package org.floquetry.design.internal.quantity;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;

/**
 * The way from an incident wave to the order (m, n) on one side. A wave from behind has the (0,0)
 * orders only.
 */
public record Route(int outSide, int m, int n, int inSide, WaveState in) {
  /** The axial ratio in dB that stands for a linear wave. */
  private static final double LINEAR_WAVE = 100;

  private static final Phasor ZERO = new Phasor(0, 0);

  public boolean isSpecular() {
    return m == 0 && n == 0;
  }

  private Optional<Lobe> lobe(Observation wave, int index) {
    return wave.lobes(index).stream()
        .filter(
            lobe ->
                lobe.order().side() == outSide && lobe.order().m() == m && lobe.order().n() == n)
        .findFirst();
  }

  /** Whether the order propagates. */
  public boolean isOpen(Observation wave, int index) {
    return isSpecular()
        ? wave.planes().sides().carriesWave(outSide, wave.incidence())
        : lobe(wave, index).isPresent();
  }

  private Phasor incident(Observation wave, Polarisation part) {
    return in.part(part, wave.incidence().phi(), inSide == 1);
  }

  /** The amplitude of one polarisation of the order, or zero if that does not propagate. */
  Phasor amplitude(Observation wave, int index, WaveState out) {
    if (isSpecular() && in.isTeOrTm() && out.isTeOrTm()) {
      // Adding zero turns −0 into 0, whose phase is that of any other sum.
      return ZERO.plus(
          wave.s(index, Port.of(outSide, out.polarisation()), Port.of(inSide, in.polarisation())));
    }
    if (isSpecular()) {
      return project(
          wave,
          out,
          wave.incidence().phi(),
          (to, from) -> wave.s(index, Port.of(outSide, to), Port.of(inSide, from)));
    }
    return lobe(wave, index)
        .map(lobe -> project(wave, out, lobe.order().phi(), lobe::amplitude))
        .orElse(ZERO);
  }

  private Phasor project(
      Observation wave,
      WaveState out,
      double azimuth,
      BiFunction<Polarisation, Polarisation, Phasor> matrix) {
    Phasor sum = ZERO;
    for (Polarisation to : Polarisation.values()) {
      for (Polarisation from : Polarisation.values()) {
        Phasor weight = out.part(to, azimuth, outSide == 2).conjugate().times(incident(wave, from));
        if (weight.re() != 0 || weight.im() != 0) {
          sum = sum.plus(weight.times(matrix.apply(to, from)));
        }
      }
    }
    return sum;
  }

  /** In dB. */
  double axialRatio(Observation wave, int index) {
    double left = amplitude(wave, index, WaveState.LHCP).abs();
    double right = amplitude(wave, index, WaveState.RHCP).abs();
    return left == right
        ? LINEAR_WAVE
        : Math.min(LINEAR_WAVE, Entry.decibels((left + right) / Math.abs(left - right)));
  }

  /** The share of the power from the front that the order carries, in both its polarisations. */
  public double power(Observation wave, int index) {
    Optional<Lobe> order = isSpecular() ? Optional.of(specular(wave, index)) : lobe(wave, index);
    return order.map(lobe -> power(wave, lobe)).orElse(0.0);
  }

  /** The same for all the orders of its side together. */
  double totalPower(Observation wave, int index) {
    if (in.isTeOrTm()) {
      return wave.power(index, outSide, in.polarisation());
    }
    return power(wave, specular(wave, index))
        + lobesOfSide(wave, index).mapToDouble(lobe -> power(wave, lobe)).sum();
  }

  /**
   * Into a lossy medium a wave carries a little less power than the square of its amplitude. The
   * orders state their powers for TE and for TM in, so only the interference of those two is taken
   * from the amplitudes.
   */
  private double power(Observation wave, Lobe lobe) {
    Phasor te = incident(wave, Polarisation.TE);
    Phasor tm = incident(wave, Polarisation.TM);
    double interference = 0;
    for (Polarisation out : Polarisation.values()) {
      interference +=
          2
              * te.times(lobe.amplitude(out, Polarisation.TE))
                  .times(tm.times(lobe.amplitude(out, Polarisation.TM)).conjugate())
                  .re();
    }
    Order order = lobe.order();
    double squares = lobe.amplitudes().stream().mapToDouble(one -> one.abs() * one.abs()).sum();
    double carried = squares == 0 ? 0 : (order.powerForTe() + order.powerForTm()) / squares;
    return Math.max(
        0,
        te.abs() * te.abs() * order.powerForTe()
            + tm.abs() * tm.abs() * order.powerForTm()
            + Math.min(1, carried) * interference);
  }

  private Stream<Lobe> lobesOfSide(Observation wave, int index) {
    return wave.lobes(index).stream().filter(lobe -> lobe.order().side() == outSide);
  }

  /** The (0,0) order has the power that the others leave. Its direction is not needed here. */
  private Lobe specular(Observation wave, int index) {
    ToDoubleFunction<Polarisation> power =
        incident ->
            wave.power(index, outSide, incident)
                - lobesOfSide(wave, index).mapToDouble(lobe -> lobe.order().power(incident)).sum();
    return Lobe.of(
        new Order(
            outSide,
            0,
            0,
            0,
            0,
            power.applyAsDouble(Polarisation.TE),
            power.applyAsDouble(Polarisation.TM)),
        (out, from) -> wave.s(index, Port.of(outSide, out), Port.of(1, from)));
  }
}
