package org.floquetry.circuit.internal.model;

import java.util.List;

/**
 * A full-wave block in a stack. Three plain layers stand in for it, which are so thick that the
 * evanescent harmonics of its neighbours die in them. For the (0,0) waves, the network replaces the
 * middle one by what gives all three the block's scattering matrix.
 *
 * @param gap the gap between screens that holds it
 * @param before the number of that gap's layers in front of it
 * @param depth the thickness of each of the three
 */
public record PlacedBlock(BlockData data, int gap, int before, double depth) {
  /** The layers that stand in for it. */
  public List<Slab> slabs() {
    return List.of(
        new Slab(depth, data.front()), new Slab(depth, data.front()), new Slab(depth, data.back()));
  }

  /** The number of its gap's layers up to its back face. */
  public int end() {
    return before + slabs().size();
  }
}
