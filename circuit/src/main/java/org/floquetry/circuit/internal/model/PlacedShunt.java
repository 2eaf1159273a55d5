package org.floquetry.circuit.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A lumped screen in a stack.
 *
 * @param gap the gap between screens that holds it
 * @param before the number of that gap's layers in front of it
 */
public record PlacedShunt(Shunt shunt, int gap, int before, String name) {

  public Shunt.Site site(Layout layout, Wave wave) {
    List<Slab> all = layout.gaps().stream().flatMap(List::stream).toList();
    int split = before + layout.gaps().subList(0, gap).stream().mapToInt(List::size).sum();
    List<Slab> toFront = new ArrayList<>(all.subList(0, split));
    Collections.reverse(toFront);
    double phi = Math.atan2(wave.azimuth().y(), wave.azimuth().x());
    return new Shunt.Site(
        layout.stackLattice(),
        layout.front(),
        toFront,
        all.subList(split, all.size()),
        layout.back(),
        phi,
        wave.slope());
  }

  /** The distance to the nearest other screen or wall, or infinity. */
  public double clearance(Layout layout) {
    List<Slab> slabs = layout.gaps().get(gap);
    double depth = Slab.thicknessOf(slabs.subList(0, before));
    double nearest = gap > 0 ? depth : Double.POSITIVE_INFINITY;
    if (gap < layout.sheets().size() || !(layout.back() instanceof Back.Open)) {
      nearest = Math.min(nearest, Slab.thicknessOf(slabs) - depth);
    }
    List<PlacedShunt> others = new ArrayList<>(layout.lumps());
    others.remove(this);
    for (PlacedShunt other : others) {
      if (other.gap == gap) {
        nearest =
            Math.min(nearest, Math.abs(Slab.thicknessOf(slabs.subList(0, other.before)) - depth));
      }
    }
    return nearest;
  }
}
