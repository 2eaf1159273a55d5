package org.floquetry.design.internal.quantity;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.LayerLine;

/**
 * A propagating order with its amplitudes.
 *
 * @param amplitudes TE and then TM out, each for TE and then TM in at the front
 */
public record Lobe(Order order, List<Phasor> amplitudes) {
  /** Gathers the amplitudes, which a function gives by the polarisations out and in. */
  static Lobe of(Order order, BiFunction<Polarisation, Polarisation, Phasor> amplitude) {
    return new Lobe(
        order,
        Stream.of(Polarisation.values())
            .flatMap(out -> Stream.of(Polarisation.values()).map(in -> amplitude.apply(out, in)))
            .toList());
  }

  Phasor amplitude(Polarisation out, Polarisation in) {
    return amplitudes.get(2 * LayerLine.index(out) + LayerLine.index(in));
  }
}
