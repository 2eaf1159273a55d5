package org.floquetry.design.internal.yaml;

import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The units that a stack file may name. */
public final class UnitNames {
  private UnitNames() {}

  public static double metres(Value name) {
    return UnitKind.LENGTH
        .size(name.word("m", "cm", "mm", "um", "µm", "nm", "mil", "in"))
        .orElseThrow();
  }

  public static double hertz(Value name) {
    return UnitKind.FREQUENCY.size(name.word("Hz", "kHz", "MHz", "GHz", "THz")).orElseThrow();
  }

  /** The name of a unit of this size, or an empty text. */
  public static String of(UnitKind kind, double size) {
    return Stream.of(
            "m", "cm", "mm", "µm", "nm", "mil", "in", "Hz", "kHz", "MHz", "GHz", "THz", "°", "Ω",
            "kΩ", "pH", "nH", "µH", "fF", "pF", "nF")
        .filter(name -> kind.size(name).equals(OptionalDouble.of(size)))
        .findFirst()
        .orElse("");
  }
}
