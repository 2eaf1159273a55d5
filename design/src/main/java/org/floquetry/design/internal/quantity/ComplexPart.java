package org.floquetry.design.internal.quantity;

import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;

/** The real quantities of a complex one, by the ending of their names. */
enum ComplexPart {
  DECIBELS("dB", "|#| (dB)", NamedQuantity.Scale.LEVEL),
  MAGNITUDE("abs", "|#|", NamedQuantity.Scale.PLAIN),
  POWER("power", Quantities.SHARE, NamedQuantity.Scale.PLAIN),
  REAL("re", "Real part of #", NamedQuantity.Scale.PLAIN),
  IMAGINARY("im", "Imaginary part of #", NamedQuantity.Scale.PLAIN),
  PHASE("deg", "Phase of # (°)", NamedQuantity.Scale.PHASE),
  UNWRAPPED_PHASE("unwrapped_deg", "Unwrapped phase of # (°)", NamedQuantity.Scale.UNWRAPPED_PHASE),
  DELAY("delay_ns", "Group delay of # (ns)", NamedQuantity.Scale.DELAY);

  /** Below this magnitude an amplitude is rounding, and its phase means nothing. */
  static final double WEAKEST = 1e-12;

  final String ending;
  final NamedQuantity.Scale scale;
  private final String axis;

  /** A complex result at one frequency. */
  interface Source {
    Phasor at(Observation wave, int index);
  }

  ComplexPart(String ending, String axis, NamedQuantity.Scale scale) {
    this.ending = ending;
    this.axis = axis;
    this.scale = scale;
  }

  static Optional<ComplexPart> ending(String ending) {
    return Stream.of(values()).filter(part -> part.ending.equals(ending)).findFirst();
  }

  String axis(String symbol) {
    return axis.replace("#", symbol);
  }

  NamedQuantity.Formula of(Source source) {
    return (wave, index) -> {
      Phasor value = source.at(wave, index);
      return switch (this) {
        case DECIBELS -> Entry.decibels(value.abs());
        case MAGNITUDE -> value.abs();
        case POWER -> value.abs() * value.abs();
        case REAL -> value.re();
        case IMAGINARY -> value.im();
        case PHASE, UNWRAPPED_PHASE -> Math.toDegrees(phase(value));
        case DELAY -> delay(source, wave, index);
      };
    };
  }

  private static double phase(Phasor value) {
    return value.abs() < WEAKEST ? Double.NaN : value.phase();
  }

  private static double delay(Source source, Observation wave, int index) {
    int before = Math.max(0, index - 1);
    int after = Math.min(wave.size() - 1, index + 1);
    double here = phase(source.at(wave, index));
    double first = Math.IEEEremainder(here - phase(source.at(wave, before)), 2 * Math.PI);
    double second = Math.IEEEremainder(phase(source.at(wave, after)) - here, 2 * Math.PI);
    // At a null, or between frequencies too far apart, the phase jumps and its slope is unknown.
    if (Math.max(Math.abs(first), Math.abs(second)) > Math.PI / 2) {
      return Double.NaN;
    }
    return -1e9
        * (first + second)
        / (2 * Math.PI * (wave.frequency(after) - wave.frequency(before)));
  }
}
