package org.floquetry.circuit.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.internal.affine.Vector2;

/** The known layers before and behind an unknown screen, each listed from the front. */
public record Host(Lattice lattice, Medium front, List<Slab> before, List<Slab> behind, Back back) {
  /** Free space. The period is a tenth of the shortest wavelength, so no grating lobe is near. */
  public static Host freeSpace(double highest) {
    return new Host(
        Lattice.square(Vacuum.SPEED / (10 * highest)),
        Medium.VACUUM,
        List.of(),
        List.of(),
        new Back.Open(Medium.VACUUM));
  }

  Stack around(LumpedScreen screen) {
    Stack.Builder stack = Stack.on(lattice).front(front);
    before.forEach(slab -> stack.layer(slab.thickness(), slab.medium()));
    stack.lumped(screen);
    behind.forEach(slab -> stack.layer(slab.thickness(), slab.medium()));
    if (back instanceof Back.Open open) {
      return stack.back(open.medium()).build();
    }
    if (back instanceof Back.LossyGround ground) {
      return stack.ground(ground.impedance()).build();
    }
    return (back == Back.Wall.MAGNETIC ? stack.magneticWall() : stack.ground()).build();
  }

  Shunt.Site site(Incidence incidence) {
    List<Slab> toFront = new ArrayList<>(before);
    Collections.reverse(toFront);
    return new Shunt.Site(
        new Cell(Arrays.stream(lattice.vectors()).map(v -> new Vector2(v[0], v[1])).toList()),
        front,
        toFront,
        behind,
        back,
        incidence.phi(),
        Math.sqrt(front.epsr()) * Math.sin(incidence.theta()));
  }
}
