package org.floquetry.importer;

/** An axis of the exporting program's frame. */
public enum Axis {
  /** As a normal, it gives a map whose first and second axes are y and z. */
  X,
  /** As a normal, it gives a map whose first and second axes are z and x. */
  Y,
  /** As a normal, it gives a map whose first and second axes are x and y. */
  Z
}
