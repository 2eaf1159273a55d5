package org.floquetry.importer;

/** The time factor that a file's phasors stand in front of. */
public enum TimeConvention {
  /** exp(+jωt), as in CST, HFSS, Feko, COMSOL, openEMS and every {@link FieldMap}. */
  ENGINEERING,
  /** exp(−iωt), as in Meep. Such values are conjugated on reading. */
  PHYSICS
}
