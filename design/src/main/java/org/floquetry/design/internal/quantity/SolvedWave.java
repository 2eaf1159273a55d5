package org.floquetry.design.internal.quantity;

import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;

/** A response that was just solved. */
public record SolvedWave(Response response, ReferencePlanes planes) implements Observation {
  @Override
  public Incidence incidence() {
    return response.incidence();
  }

  @Override
  public int size() {
    return response.size();
  }

  @Override
  public double frequency(int index) {
    return response.frequency(index);
  }

  @Override
  public Phasor s(int index, Port out, Port in) {
    return response.s(index, out, in);
  }

  @Override
  public double power(int index, int side, Polarisation incident) {
    return side == 1 ? response.reflected(index, incident) : response.transmitted(index, incident);
  }

  @Override
  public List<Lobe> lobes(int index) {
    return response.orders(index).stream()
        .filter(order -> order.m() != 0 || order.n() != 0)
        .map(order -> Lobe.of(order, (out, in) -> response.amplitude(index, order, out, in)))
        .toList();
  }

  @Override
  public List<String> absorbers() {
    return response.absorbers();
  }

  @Override
  public double absorbed(int index, Polarisation incident, String absorber) {
    return response.absorbed(index, incident, absorber);
  }
}
