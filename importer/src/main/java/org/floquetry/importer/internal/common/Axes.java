package org.floquetry.importer.internal.common;

import java.util.List;
import java.util.Locale;
import org.floquetry.importer.Axis;

/** Numbers, letters and the cyclic order of the axes. */
public final class Axes {
  private static final List<Axis> ALL = List.of(Axis.X, Axis.Y, Axis.Z);

  private Axes() {}

  public static Axis of(char letter) {
    return ALL.get("xyz".indexOf(Character.toLowerCase(letter)));
  }

  public static int index(Axis axis) {
    return ALL.indexOf(axis);
  }

  /**
   * The first axis in the plane that is normal to one. The cyclic order keeps the frame
   * right-handed.
   */
  public static Axis first(Axis normal) {
    return ALL.get((index(normal) + 1) % 3);
  }

  public static Axis second(Axis normal) {
    return ALL.get((index(normal) + 2) % 3);
  }

  public static String letter(Axis axis) {
    return axis.name().toLowerCase(Locale.ROOT);
  }
}
