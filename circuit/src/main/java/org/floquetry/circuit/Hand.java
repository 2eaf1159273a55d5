package org.floquetry.circuit;

/**
 * The two circular polarisations, as IEEE defines them along each wave's own direction of travel. A
 * right-hand wave that travels along +z is (x − jy)/√2.
 */
public enum Hand {
  /** Left-hand. */
  LHCP,
  /** Right-hand. */
  RHCP
}
