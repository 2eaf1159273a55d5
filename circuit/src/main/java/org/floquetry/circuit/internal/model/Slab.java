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

  /** The share of a harmonic's amplitude that crosses some layers, in the line that decays less. */
  public static double passed(List<Slab> slabs, double frequency, double wavenumber) {
    double k0 = Vacuum.wavenumber(frequency);
    double square = wavenumber * wavenumber / (k0 * k0);
    double nepers = 0;
    for (Slab slab : slabs) {
      LayerLine line = LayerLine.of(slab.medium, frequency);
      nepers +=
          k0
              * slab.thickness
              * Math.min(
                  line.propagation(LayerLine.TE, square).re(),
                  line.propagation(LayerLine.TM, square).re());
    }
    return Math.exp(-nepers);
  }
}
