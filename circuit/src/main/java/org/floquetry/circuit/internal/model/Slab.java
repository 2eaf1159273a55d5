package org.floquetry.circuit.internal.model;

import java.util.List;
import org.floquetry.circuit.Medium;

/** A dielectric layer. */
public record Slab(double thickness, Medium medium) {
  public static double thicknessOf(List<Slab> slabs) {
    double sum = 0;
    for (Slab slab : slabs) {
      sum += slab.thickness;
    }
    return sum;
  }

  /** The thickness of vacuum in which far harmonics decay as little as in some layers. */
  public static double depthOf(List<Slab> slabs) {
    double sum = 0;
    for (Slab slab : slabs) {
      sum += slab.thickness * slab.medium.internal().decay();
    }
    return sum;
  }
}
