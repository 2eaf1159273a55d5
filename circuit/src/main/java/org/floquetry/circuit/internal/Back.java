package org.floquetry.circuit.internal;

import org.floquetry.circuit.Medium;

/** What ends a stack. */
public sealed interface Back {
  /** A half-space. */
  record Open(Medium medium) implements Back {}

  /** A perfect conductor. */
  enum Wall implements Back {
    ELECTRIC,
    MAGNETIC
  }
}
