package org.floquetry.circuit.internal;

import java.util.List;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.internal.Checks;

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

  /** Refuses a last screen that does not suit the back. */
  public Layout checked() {
    if (back instanceof Back.Grooved groove) {
      GrooveModes.check(this, groove);
    } else if (back == Back.Wall.ELECTRIC && !sheets.isEmpty()) {
      Checks.require(
          !gaps.get(sheets.size()).isEmpty(),
          sheets.get(sheets.size() - 1).name()
              + ": The screen lies on the ground plane, which shorts it. Put a layer between"
              + " them.");
    }
    return this;
  }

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
