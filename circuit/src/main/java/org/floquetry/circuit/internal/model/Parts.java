package org.floquetry.circuit.internal.model;

import java.util.List;
import java.util.function.DoubleFunction;
import org.floquetry.circuit.Phasor;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Fittings;

/** The loads and the vias of a stack, as the user gave them. */
public record Parts(List<PlacedLoad> loads, List<Via> vias) {
  public static final Parts NONE = new Parts(List.of(), List.of());

  /**
   * A load on a screen.
   *
   * @param ohms its impedance at a frequency
   */
  public record PlacedLoad(int screen, Fittings.Body body, DoubleFunction<Phasor> ohms) {}

  /**
   * A via through one layer.
   *
   * @param gap the gap between screens that holds the layer
   * @param layer the layer's place in that gap
   */
  public record Via(String name, int gap, int layer, Vector2 centre, double radius) {
    public Slab slab(Layout layout) {
      return layout.gaps().get(gap).get(layer);
    }
  }

  public boolean isEmpty() {
    return loads.isEmpty() && vias.isEmpty();
  }

  /** The bodies of the loads on one screen. */
  public List<Fittings.Body> bodies(int screen) {
    return loads.stream().filter(load -> load.screen == screen).map(PlacedLoad::body).toList();
  }

  /** Refuses any part, for some work that has no place for one. */
  public void requireNone(String cause) {
    if (!isEmpty()) {
      throw new DesignException(
          (loads.isEmpty() ? vias.get(0).name : loads.get(0).body.name())
              + " cannot be solved here: "
              + cause);
    }
  }
}
