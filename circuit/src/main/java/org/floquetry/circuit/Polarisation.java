package org.floquetry.circuit;

/** The two linear polarisations, as {@link Incidence} defines them. */
public enum Polarisation {
  /** Electric field across the plane of incidence. */
  TE,
  /** Electric field in the plane of incidence. */
  TM
}
