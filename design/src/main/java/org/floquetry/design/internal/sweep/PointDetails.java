package org.floquetry.design.internal.sweep;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.design.internal.quantity.Lobe;
import org.floquetry.design.internal.quantity.Observation;

/**
 * What a point keeps beside its columns, so that a merge can give any quantity.
 *
 * @param absorbed for each absorber, its shares of TE and then of TM at each frequency
 * @param lobes for each frequency, {@link #LOBE} numbers for each of its higher orders
 */
record PointDetails(List<String> absorbers, List<double[]> absorbed, List<double[]> lobes) {
  /** The seven fields of an order, and then its four complex amplitudes. */
  private static final int LOBE = 15;

  static PointDetails of(Observation wave) {
    return new PointDetails(
        wave.absorbers(),
        wave.absorbers().stream()
            .map(
                name ->
                    IntStream.range(0, 2 * wave.size())
                        .mapToDouble(
                            at ->
                                wave.absorbed(
                                    at / 2,
                                    at % 2 == LayerLine.TE ? Polarisation.TE : Polarisation.TM,
                                    name))
                        .toArray())
            .toList(),
        IntStream.range(0, wave.size())
            .mapToObj(i -> wave.lobes(i).stream().flatMapToDouble(PointDetails::numbers).toArray())
            .toList());
  }

  private static DoubleStream numbers(Lobe lobe) {
    Order order = lobe.order();
    return DoubleStream.concat(
        DoubleStream.of(
            order.side(),
            order.m(),
            order.n(),
            order.theta(),
            order.phi(),
            order.powerForTe(),
            order.powerForTm()),
        lobe.amplitudes().stream().flatMapToDouble(one -> DoubleStream.of(one.re(), one.im())));
  }

  double absorbed(int index, Polarisation incident, String absorber) {
    return absorbed.get(absorbers.indexOf(absorber))[2 * index + LayerLine.index(incident)];
  }

  List<Lobe> lobesAt(int index) {
    List<Lobe> found = new ArrayList<>();
    for (DoubleBuffer in = DoubleBuffer.wrap(lobes.get(index)); in.remaining() >= LOBE; ) {
      Order order =
          new Order(
              (int) in.get(),
              (int) in.get(),
              (int) in.get(),
              in.get(),
              in.get(),
              in.get(),
              in.get());
      List<Phasor> amplitudes = new ArrayList<>();
      while (in.position() % LOBE != 0) {
        amplitudes.add(new Phasor(in.get(), in.get()));
      }
      found.add(new Lobe(order, amplitudes));
    }
    return found;
  }
}
