package org.floquetry.circuit.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.circuit.internal.model.Slab;

/**
 * Where the items of a stack lie along z, from its front face.
 *
 * @param screens the middle of each
 */
public record Depths(List<Stratum> layers, List<Double> screens, double total) {
  /** A layer between two values of z. A half-space has both on the stack's face. */
  public record Stratum(double front, double back, Medium medium) {}

  /** Those of a stack. Thick metal takes room. */
  public static Depths of(Layout layout) {
    List<Stratum> layers = new ArrayList<>();
    List<Double> screens = new ArrayList<>();
    double z = 0;
    for (int gap = 0; gap < layout.gaps().size(); gap++) {
      for (Slab slab : layout.gaps().get(gap)) {
        layers.add(new Stratum(z, z + slab.thickness(), slab.medium()));
        z += slab.thickness();
      }
      if (gap < layout.sheets().size()) {
        double thickness = layout.sheets().get(gap).metal().map(Metal::thickness).orElse(0.0);
        screens.add(z + thickness / 2);
        z += thickness;
      }
    }
    return new Depths(layers, screens, z);
  }
}
