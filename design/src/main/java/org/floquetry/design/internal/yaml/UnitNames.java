package org.floquetry.design.internal.yaml;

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
}
