package org.floquetry.circuit;

import org.floquetry.circuit.internal.Shunt;

/** A screen that is described by a lumped circuit. Immutable. */
public final class LumpedScreen {
  private final Shunt shunt;

  LumpedScreen(Shunt shunt) {
    this.shunt = shunt;
  }

  Shunt shunt() {
    return shunt;
  }
}
