package org.floquetry.importer;

/** What a file or a map holds. */
public enum Quantity {
  /** Electric field. */
  E,
  /** Magnetic field. */
  H,
  /** Electric current, on a sheet or in a volume. */
  J
}
