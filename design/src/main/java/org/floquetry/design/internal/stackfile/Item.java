package org.floquetry.design.internal.stackfile;

import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.FullWaveBlock;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.importer.FieldMap;
import org.floquetry.profile.Profiles;

/** One entry of a stack. */
public sealed interface Item {
  /** Its file and line. */
  String place();

  /** Adds it at the back of a stack. */
  Stack.Builder addTo(Stack.Builder stack);

  /** A via through a layer. */
  record Via(double x, double y, double diameter) {}

  /** A dielectric layer. */
  record Layer(String place, double thickness, Medium medium, List<Via> vias) implements Item {
    @Override
    public Stack.Builder addTo(Stack.Builder stack) {
      stack.layer(thickness, medium);
      vias.forEach(via -> stack.via(via.x, via.y, via.diameter));
      return stack;
    }
  }

  /** A screen that is a lumped circuit. */
  record Lumped(String place, LumpedScreen screen) implements Item {
    @Override
    public Stack.Builder addTo(Stack.Builder stack) {
      return stack.lumped(screen).named(place);
    }
  }

  /**
   * A part that is known by its S-parameters.
   *
   * @param thickness the distance between its reference planes, or NaN if that is not given
   */
  record Block(String place, FullWaveBlock block, double thickness) implements Item {
    @Override
    public Stack.Builder addTo(Stack.Builder stack) {
      return stack.block(block);
    }
  }

  /**
   * An element before it is scaled, turned or shifted.
   *
   * @param kind the key of its shape, or "map"
   */
  record Drawing(String kind, Profiles profiles, List<FieldMap> maps) {}

  /** What one element of a screen has besides its drawing. */
  record Extras(Optional<SheetImpedance> metal, List<Load> loads) {}

  /**
   * An aperture or a patch.
   *
   * @param lattice its own, if it has one
   * @param elements one for each, so at least one
   */
  record Screen(
      String place,
      boolean aperture,
      Drawing drawing,
      Profiles profiles,
      SheetImpedance impedance,
      Metal metal,
      Optional<Lattice> lattice,
      List<Extras> elements)
      implements Item {
    @Override
    public Stack.Builder addTo(Stack.Builder stack) {
      (aperture ? stack.aperture(profiles, impedance) : stack.patch(profiles, impedance))
          .named(place);
      lattice.ifPresent(stack::lattice);
      for (int e = 0; e < elements.size(); e++) {
        int number = e + 1;
        elements.get(e).metal.ifPresent(own -> stack.metal(number, own));
        elements.get(e).loads.forEach(load -> stack.load(number, load));
      }
      return metal
          .fill()
          .map(fill -> stack.thick(metal.thickness(), fill))
          .orElseGet(() -> stack.thick(metal.thickness()));
    }
  }
}
