package org.floquetry.circuit.internal;

import java.util.List;
import org.floquetry.circuit.Medium;

/**
 * A stack as the user gave it.
 *
 * @param gaps the layers before each screen, and then those after the last
 */
public record Layout(
    Cell cell,
    Medium front,
    List<Sheet> sheets,
    List<List<Slab>> gaps,
    List<Lump> lumps,
    Back back) {

  /** The largest real permittivity anywhere. */
  double densest() {
    double largest = front.epsr();
    for (List<Slab> gap : gaps) {
      for (Slab slab : gap) {
        largest = Math.max(largest, slab.medium().epsr());
      }
    }
    return back instanceof Back.Open open ? Math.max(largest, open.medium().epsr()) : largest;
  }
}
