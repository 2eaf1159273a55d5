package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.List;

/** The layers between two planes of a chain, and the lumped screens among them. */
record Section(List<Slab> slabs, List<Load> loads) {

  /** A lumped screen behind some of the layers. */
  record Load(int before, Shunt.Impedance impedance) {}

  static Section of(Layout layout, int gap, Wave wave) {
    return new Section(
        layout.gaps().get(gap),
        layout.lumps().stream()
            .filter(lump -> lump.gap() == gap)
            .map(lump -> new Load(lump.before(), lump.shunt().at(lump.site(layout, wave))))
            .toList());
  }

  double thickness() {
    return Slab.thicknessOf(slabs);
  }

  /** The two parts on either side of the middle of the first layer. */
  List<Section> split() {
    Slab half = new Slab(slabs.get(0).thickness() / 2, slabs.get(0).medium());
    List<Slab> rest = new ArrayList<>(slabs);
    rest.set(0, half);
    return List.of(
        new Section(List.of(half), loads.stream().filter(load -> load.before == 0).toList()),
        new Section(rest, loads.stream().filter(load -> load.before > 0).toList()));
  }
}
