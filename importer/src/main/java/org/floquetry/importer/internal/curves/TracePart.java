package org.floquetry.importer.internal.curves;

/** The real number that a column gives of a complex one. */
enum TracePart {
  REAL,
  IMAGINARY,
  MAGNITUDE,
  POWER,
  DECIBELS,
  DEGREES,
  RADIANS
}
