package org.floquetry.circuit;

import java.util.List;
import org.floquetry.circuit.internal.Point;
import org.floquetry.circuit.internal.SweepSolver.Result;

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

  /** Every propagating order on both sides, the (0,0) orders first on each. */
  public List<Order> orders(int index) {
    return point(index).orders();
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

  /** The onsets of the first grating lobes and of all others within the sweep, lowest first. */
  public List<Onset> onsets() {
    return result.onsets();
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
