package org.floquetry.importer;

import java.util.Locale;

/** An axis of the exporting program's frame. */
public enum Axis {
  /** As a normal, it gives a map whose first and second axes are y and z. */
  X,
  /** As a normal, it gives a map whose first and second axes are z and x. */
  Y,
  /** As a normal, it gives a map whose first and second axes are x and y. */
  Z;

  static Axis of(char letter) {
    return values()["xyz".indexOf(Character.toLowerCase(letter))];
  }

  int index() {
    return "XYZ".indexOf(name());
  }

  /** The first axis in the plane normal to this one. The cyclic order keeps it right-handed. */
  Axis first() {
    return values()[(index() + 1) % 3];
  }

  Axis second() {
    return values()[(index() + 2) % 3];
  }

  String letter() {
    return name().toLowerCase(Locale.ROOT);
  }
}
