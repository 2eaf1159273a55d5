package org.floquetry.cli.internal.stackfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.Back;
import org.floquetry.circuit.internal.Slab;
import org.floquetry.circuit.internal.fit.Host;
import org.floquetry.cli.internal.InputException;
import org.jspecify.annotations.Nullable;

/** Reads what surrounds the screen of a stack file. */
public final class Hosts {
  private Hosts() {}

  /** The half-space in front. */
  public static Medium front(Design design, Map<String, String> settings) {
    return design.file().top(settings).find("front").map(Hosts::medium).orElse(Medium.VACUUM);
  }

  /** The half-space or wall behind. */
  public static Back back(Design design, Map<String, String> settings) {
    Value back = design.file().top(settings).find("back").orElse(null);
    if (back == null || back.isMapping()) {
      return new Back.Open(back == null ? Medium.VACUUM : medium(back));
    }
    return back.word("ground", "magnetic").equals("ground")
        ? Back.Wall.ELECTRIC
        : Back.Wall.MAGNETIC;
  }

  private static Medium medium(Value value) {
    return Items.medium(value.fields(Items.MEDIUM));
  }

  /**
   * The layers around the file's one screen.
   *
   * @param after for a file with no screen, the number of layers in front of it
   */
  public static Host of(Design design, Map<String, String> settings, @Nullable Integer after) {
    List<Slab> slabs = new ArrayList<>();
    Integer split = after;
    for (Item item : design.items()) {
      if (item instanceof Item.Layer layer) {
        slabs.add(new Slab(layer.thickness(), layer.medium()));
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
        front(design, settings),
        slabs.subList(0, split),
        slabs.subList(split, slabs.size()),
        back(design, settings));
  }
}
