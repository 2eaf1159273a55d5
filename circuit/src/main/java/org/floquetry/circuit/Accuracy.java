package org.floquetry.circuit;

/** How many profiles and harmonics a run spends. The manual gives the error of each level. */
public enum Accuracy {
  /** For a first look and for wide searches. */
  LOW,
  /** The default. */
  NORMAL,
  /** For a last check before etching. */
  HIGH
}
