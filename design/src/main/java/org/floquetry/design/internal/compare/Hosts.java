package org.floquetry.design.internal.compare;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.internal.fit.Host;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.jspecify.annotations.Nullable;

/** Reads what surrounds the screen of a stack file. */
public final class Hosts {
  private Hosts() {}

  /**
   * The layers around the file's one screen.
   *
   * @param after for a file with no screen, the number of layers in front of it
   */
  public static Host of(ParsedDesign design, @Nullable Integer after) {
    if (design.stack().internal().back() instanceof Back.Grooved) {
      throw new InputException(
          design.file().name()
              + ": A fit de-embeds layers and walls, not a groove. Remove the groove.");
    }
    List<Slab> slabs = new ArrayList<>();
    Integer split = after;
    for (Item item : design.items()) {
      if (item instanceof Item.Layer layer && !layer.vias().isEmpty()) {
        throw new InputException(
            item.place() + ": A fit de-embeds plain layers, and this one has vias. Remove them.");
      } else if (item instanceof Item.Layer layer) {
        slabs.add(new Slab(layer.thickness(), layer.medium()));
      } else if (item instanceof Item.Block) {
        throw new InputException(
            item.place() + ": A fit de-embeds plain layers, not a block. Remove it.");
      } else if (split == null) {
        split = slabs.size();
      } else {
        throw new InputException(
            item.place()
                + ": A fit finds one screen among known layers, and its place is already given."
                + (after == null ? " Keep one screen." : " Remove this screen, or --after."));
      }
    }
    if (split == null || split < 0 || split > slabs.size()) {
      throw new InputException(
          design.file().name()
              + ": The screen's place among the layers is not known. Give the number of layers in"
              + " front of it with --after, from 0 to "
              + slabs.size()
              + ".");
    }
    return new Host(
        design.lattice(),
        design.stack().internal().front(),
        slabs.subList(0, split),
        slabs.subList(split, slabs.size()),
        design.stack().internal().back());
  }
}
