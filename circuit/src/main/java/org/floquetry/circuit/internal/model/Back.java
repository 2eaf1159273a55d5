package org.floquetry.circuit.internal.model;

import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.SheetImpedance;

/** What ends a stack. */
public sealed interface Back {
  /** Whether it is a ground plane, perfect or not. */
  default boolean isGround() {
    return this == Wall.ELECTRIC || this instanceof LossyGround;
  }

  /** A ground plane with a surface impedance. Nothing passes it. */
  record LossyGround(SheetImpedance impedance) implements Back {
    /** That impedance, divided by that of free space. */
    public Phasor surface(double frequency) {
      return impedance.internal().oneSided(frequency).times(1 / Vacuum.IMPEDANCE);
    }
  }

  /** A half-space. */
  record Open(Medium medium) implements Back {}

  /** A groove behind the last slit, in metal of a conductivity that may be infinite. */
  record Grooved(double width, double depth, Medium filling, double conductivity) implements Back {
    public boolean isLossy() {
      return Double.isFinite(conductivity);
    }

    /** Rs, divided by the impedance of free space. */
    public double surfaceResistance(double frequency) {
      return Math.sqrt(Vacuum.wavenumber(frequency) / (2 * conductivity * Vacuum.IMPEDANCE));
    }
  }

  /** A perfect conductor. */
  enum Wall implements Back {
    ELECTRIC,
    MAGNETIC
  }
}
