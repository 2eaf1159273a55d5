package org.floquetry.circuit;

/**
 * How finely a run resolves its screens: the mesh, the profiles and the harmonics. docs/method.md
 * gives the error of each level.
 */
public enum Accuracy {
  /** For a first look and for wide searches. */
  LOW,
  /** The default. */
  NORMAL,
  /** For a last check before etching. */
  HIGH
}
