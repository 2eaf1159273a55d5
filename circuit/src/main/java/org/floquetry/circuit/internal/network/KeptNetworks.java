package org.floquetry.circuit.internal.network;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.affine.Vector2;

/** Keeps the networks of stacks with loads, so that a new value of a load redoes no sums. */
final class KeptNetworks {
  private static final Memo<Key, Network> KEPT = new Memo<>(0.1, KeptNetworks::bytes);

  /** All that a network depends on, but for the values of its loads. */
  private record Key(
      Layout bare,
      List<Sheet> sheets,
      List<Parts.Via> vias,
      Wave wave,
      NearHarmonics near,
      DoubleBuffer frequencies) {}

  /** A screen's impedance is a function, so it is known by its values. */
  private record Sheet(
      Screen.Key screen, Vector2 shift, Cell cell, Optional<Metal> metal, List<Phasor> ohms) {}

  private KeptNetworks() {}

  /** The network of a stack, from one that was kept if they differ in their loads' values alone. */
  static Network of(
      Layout layout,
      Chain chain,
      NearHarmonics near,
      Wave wave,
      double[] frequencies,
      Supplier<Network> fresh) {
    if (layout.parts().loads().isEmpty()
        || !layout.lumps().isEmpty()
        || !layout.blocks().isEmpty()) {
      return fresh.get();
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Chain.Plane plane : chain.planes()) {
      Screen screen = plane.screen();
      if (screen != null) {
        List<Phasor> ohms =
            Stream.concat(
                    Stream.of(screen.sheet().impedance()), screen.sheet().ownMetals().stream())
                .flatMap(metal -> Arrays.stream(frequencies).mapToObj(metal::ohms))
                .toList();
        sheets.add(
            new Sheet(
                screen.key(), screen.shift(), screen.sheet().cell(), screen.sheet().metal(), ohms));
      }
    }
    Layout bare =
        new Layout(
            layout.cell(), layout.front(), List.of(), layout.gaps(), List.of(), layout.back());
    Key key =
        new Key(
            bare,
            sheets,
            layout.parts().vias(),
            wave,
            near,
            DoubleBuffer.wrap(frequencies.clone()));
    return KEPT.get(key, fresh).withLoads(layout, chain);
  }

  /** A complex block for each two neighbouring rows, at about ten frequencies. */
  private static long bytes(Network network) {
    return IntStream.range(0, network.rows())
        .mapToLong(row -> 600L * network.size(row) * network.size(row))
        .sum();
  }
}
