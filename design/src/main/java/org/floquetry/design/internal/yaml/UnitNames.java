package org.floquetry.design.internal.yaml;

/** The units that a stack file may name. */
public final class UnitNames {
  private UnitNames() {}

  public static double metres(Value name) {
    return switch (name.word("m", "cm", "mm", "um", "µm", "nm", "mil", "in")) {
      case "m" -> 1;
      case "cm" -> 1e-2;
      case "mm" -> 1e-3;
      case "nm" -> 1e-9;
      case "mil" -> 25.4e-6;
      case "in" -> 25.4e-3;
      default -> 1e-6;
    };
  }

  public static double hertz(Value name) {
    return switch (name.word("Hz", "kHz", "MHz", "GHz", "THz")) {
      case "Hz" -> 1;
      case "kHz" -> 1e3;
      case "MHz" -> 1e6;
      case "GHz" -> 1e9;
      default -> 1e12;
    };
  }
}
