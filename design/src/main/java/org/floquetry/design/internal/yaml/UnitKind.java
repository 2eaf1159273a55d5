package org.floquetry.design.internal.yaml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a number measures, with the units that may follow it. */
public enum UnitKind {
  LENGTH("m, cm, mm, um, nm, mil or in"),
  FREQUENCY("Hz, kHz, MHz, GHz or THz"),
  ANGLE("deg or rad"),
  RESISTANCE("ohm or kohm"),
  INDUCTANCE("pH, nH or uH"),
  CAPACITANCE("fF, pF or nF");

  /** The kinds that the whole file has one unit for, so that a parameter can hold them. */
  static final List<UnitKind> OF_PARAMETERS = List.of(LENGTH, FREQUENCY, ANGLE);

  final String names;

  UnitKind(String names) {
    this.names = names;
  }

  /** The size of a unit of this kind, in SI units or degrees. Letter case does not matter. */
  public OptionalDouble size(String unit) {
    String name = unit.toLowerCase(Locale.ROOT).replace('\u00b5', 'u').replace('\u03bc', 'u');
    Map<String, Double> sizes =
        switch (this) {
          case LENGTH ->
              Map.of(
                  "m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "nm", 1e-9, "mil", 25.4e-6, "mils",
                  25.4e-6, "in", 25.4e-3, "inch", 25.4e-3);
          case FREQUENCY -> Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9, "thz", 1e12);
          case ANGLE -> Map.of("deg", 1.0, "°", 1.0, "rad", 180 / Math.PI);
          case RESISTANCE -> Map.of("ohm", 1.0, "ohms", 1.0, "ω", 1.0, "kohm", 1e3, "kω", 1e3);
          case INDUCTANCE -> Map.of("ph", 1e-12, "nh", 1e-9, "uh", 1e-6);
          case CAPACITANCE -> Map.of("ff", 1e-15, "pf", 1e-12, "nf", 1e-9);
        };
    return sizes.containsKey(name) ? OptionalDouble.of(sizes.get(name)) : OptionalDouble.empty();
  }

  /** The kind that a unit is of. */
  public static Optional<UnitKind> of(String unit) {
    return Stream.of(values()).filter(kind -> kind.size(unit).isPresent()).findFirst();
  }
}
