package org.floquetry.design.internal.quantity;

import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;

/**
 * What a stack does to one incident wave at some frequencies, whether it was just solved or read
 * from a sweep's journal. Every {@link NamedQuantity} is found from this.
 */
public interface Observation {
  Incidence incidence();

  /** The number of frequencies. */
  int size();

  /** In hertz. */
  double frequency(int index);

  Phasor s(int index, Port out, Port in);

  /** The share of the power from the front that leaves on a side, in all orders. */
  double power(int index, int side, Polarisation incident);

  /** The propagating orders other than the (0,0) ones. */
  List<Lobe> lobes(int index);

  /** The names of the items whose absorption is known. */
  List<String> absorbers();

  /** The share of the power from the front that one of them takes. */
  double absorbed(int index, Polarisation incident, String absorber);

  ReferencePlanes planes();
}
