package org.floquetry.circuit;

import java.util.List;
import java.util.OptionalDouble;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.network.LoadPorts;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.solve.SweepSolver.Result;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * What a stack does to one incident wave over a sweep. Each method that takes an index counts the
 * frequencies from 0. Immutable.
 */
public final class Response {
  private final Incidence incidence;
  private final Result result;

  Response(Incidence incidence, Result result) {
    this.incidence = incidence;
    this.result = result;
  }

  /** The direction of the incident wave. */
  public Incidence incidence() {
    return incidence;
  }

  /** The number of frequencies. */
  public int size() {
    return result.points().size();
  }

  /** A frequency in hertz. */
  public double frequency(int index) {
    return point(index).frequency();
  }

  /**
   * A scattering parameter, normalised to power, with reference planes on the outer faces of the
   * stack. From behind, a ground plane reflects −1 and a magnetic wall +1. Where no wave can
   * propagate in the back medium, all its entries are 0.
   */
  public Phasor s(int index, Port out, Port in) {
    return point(index).s(out, in);
  }

  /** A scattering parameter between circular waves on sides 1 and 2. */
  public Phasor s(int index, int outSide, Hand out, int inSide, Hand in) {
    // A circular wave is (TM ± j TE)/√2. The sign depends on its hand and its direction of travel.
    Phasor inTurn = new Phasor(0, (in == Hand.LHCP) == (inSide == 1) ? 1 : -1);
    return s(index, outSide, out, Port.of(inSide, Polarisation.TM))
        .plus(s(index, outSide, out, Port.of(inSide, Polarisation.TE)).times(inTurn))
        .times(Math.sqrt(0.5));
  }

  /** A scattering parameter from a linear wave to a circular one that leaves on side 1 or 2. */
  public Phasor s(int index, int side, Hand out, Port in) {
    Phasor conjugateTurn = new Phasor(0, (out == Hand.LHCP) == (side == 2) ? -1 : 1);
    return s(index, Port.of(side, Polarisation.TM), in)
        .plus(s(index, Port.of(side, Polarisation.TE), in).times(conjugateTurn))
        .times(Math.sqrt(0.5));
  }

  /**
   * The axial ratio of the (0,0) wave that leaves on a side, for a circular wave from the front. It
   * is 1 for a circular wave, and infinite for a linear one or for none.
   */
  public double axialRatio(int index, int side, Hand incident) {
    return axialRatio(
        s(index, side, Hand.LHCP, 1, incident), s(index, side, Hand.RHCP, 1, incident));
  }

  /** The same for a linear wave from the front. */
  public double axialRatio(int index, int side, Polarisation incident) {
    Port in = Port.of(1, incident);
    return axialRatio(s(index, side, Hand.LHCP, in), s(index, side, Hand.RHCP, in));
  }

  private static double axialRatio(Phasor left, Phasor right) {
    double minor = Math.abs(left.abs() - right.abs());
    return minor == 0 ? Double.POSITIVE_INFINITY : (left.abs() + right.abs()) / minor;
  }

  /** Every propagating order on both sides, the (0,0) orders first on each. */
  public List<Order> orders(int index) {
    return point(index).orders();
  }

  /**
   * The amplitude of one of the {@link #orders}, for a wave from the front. It is normalised as S
   * is, with its phase at x = y = 0. A higher order's TE and TM follow its own azimuth.
   */
  public Phasor amplitude(int index, Order order, Polarisation out, Polarisation in) {
    return point(index).s(order, out, in);
  }

  /** The share of the power from the front that all orders carry back. */
  public double reflected(int index, Polarisation incident) {
    return power(index, 1, incident);
  }

  /** The share of the power from the front that all orders carry through. */
  public double transmitted(int index, Polarisation incident) {
    return power(index, 2, incident);
  }

  /** The share of the power from the front that is neither reflected nor transmitted. */
  public double absorbed(int index, Polarisation incident) {
    return 1 - reflected(index, incident) - transmitted(index, incident);
  }

  /**
   * What each load bears, in the order in which they were added.
   *
   * @param watts the power from the front that falls on one cell
   */
  public List<Load.Level> loads(int index, Polarisation incident, double watts) {
    Checks.require(
        Checks.finite("The incident power", watts) > 0,
        "The incident power is " + Words.brief(watts) + " W. Give one above zero.");
    double root = Math.sqrt(watts);
    return result.loaded().stream()
        .flatMap(
            network ->
                new LoadPorts(network)
                    .single().levels(frequency(index)).get(LayerLine.index(incident)).stream())
        .map(own -> new Load.Level(root * own.volts(), root * own.amperes(), watts * own.watts()))
        .toList();
  }

  /**
   * The scattering matrix, by port out and then port in, of the cell with a port of 50 ohms in the
   * place of each load. The four of {@link Port} come first.
   */
  public Phasor[][] withLoadPorts(int index) {
    return new LoadPorts(
            result
                .loaded()
                .orElseThrow(
                    () -> new DesignException("The stack has no loads to make ports of. Add one.")))
        .single()
        .scattering(frequency(index));
  }

  /**
   * The names of all that can absorb, such as {@code screen1}, {@code layer2} and {@code ground}.
   * It is empty unless the stack was solved {@link Stack#withAbsorption}.
   */
  public List<String> absorbers() {
    return List.copyOf(result.absorption().shares().keySet());
  }

  /** The share of the power from the front that one of the {@link #absorbers} takes. */
  public double absorbed(int index, Polarisation incident, String absorber) {
    double[] shares = result.absorption().shares().get(absorber);
    if (shares == null) {
      throw new DesignException(
          "'"
              + absorber
              + "' is not among the absorbers "
              + absorbers()
              + ". Name one of them, and solve the stack withAbsorption.");
    }
    return shares[2 * index + LayerLine.index(incident)];
  }

  /** The onsets of the first grating lobes and of all others within the sweep, lowest first. */
  public List<Onset> onsets() {
    return result.onsets();
  }

  /**
   * An estimate of the largest error in any S-parameter, apart from the small shift of frequency
   * that each {@link Accuracy} allows. It is empty if the stack has no profiles to check: only
   * layers, lumped screens, pinned profiles and maps that are not refined.
   */
  public OptionalDouble estimatedError() {
    return result.error();
  }

  /**
   * The share of its frequency by which a resonance may be off because an outline was found in a
   * map, or zero if none was.
   */
  public double frequencyError() {
    return result.frequencyError();
  }

  /** Reasons to doubt this response. Read them before trusting it. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** Facts about its accuracy, such as the frequency error that a map's cells allow. */
  public List<String> notes() {
    return result.notes();
  }

  private double power(int index, int side, Polarisation incident) {
    double sum = 0;
    for (Order order : orders(index)) {
      sum += order.side() == side ? order.power(incident) : 0;
    }
    return sum;
  }

  private Point point(int index) {
    return result.points().get(index);
  }
}
