package org.floquetry.importer.internal.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Units as files spell them, and numbers as messages show them. */
public final class FileUnits {
  private static final int LISTED = 12;

  private FileUnits() {}

  /** The size of a length unit in metres, or NaN if it is not one. */
  public static double length(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "m", "meter", "metre", "meters", "metres" -> 1;
      case "cm" -> 1e-2;
      case "mm" -> 1e-3;
      // The last three are µ of the DOS, Japanese and Chinese code pages, read as Windows-1252.
      case "um", "µm", "μm", "micron", "æm", "ƒêm", "¦ìm" -> 1e-6;
      case "nm" -> 1e-9;
      case "mil" -> 25.4e-6;
      case "in", "inch" -> 25.4e-3;
      case "ft" -> 0.3048;
      default -> Double.NaN;
    };
  }

  /** The size of a frequency unit in hertz, or NaN if it is not one. */
  public static double frequency(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "hz" -> 1;
      case "khz" -> 1e3;
      case "mhz" -> 1e6;
      case "ghz" -> 1e9;
      case "thz" -> 1e12;
      default -> Double.NaN;
    };
  }

  /** The size in SI of a unit such as kV/m or A/mm^2, or NaN if it is not one of E, H or J. */
  public static double field(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    int slash = lower.indexOf('/');
    if (slash < 1 || "va".indexOf(lower.charAt(slash - 1)) < 0) {
      return Double.NaN;
    }
    String below = lower.substring(slash + 1);
    double prefix =
        switch (lower.substring(0, slash - 1)) {
          case "" -> 1;
          case "k" -> 1e3;
          case "m" -> name.strip().charAt(0) == 'M' ? 1e6 : 1e-3;
          case "u", "µ", "μ" -> 1e-6;
          default -> Double.NaN;
        };
    return prefix / (isSquared(below) ? area(below) : length(below));
  }

  /** The size of a unit such as mm^2 in square metres, or NaN if it is not one. */
  public static double area(String name) {
    double side =
        isSquared(name)
            ? length(name.substring(0, name.length() - 1).replace("^", ""))
            : Double.NaN;
    return side * side;
  }

  static boolean isSquared(String name) {
    return name.endsWith("2") || name.endsWith("²");
  }

  private static double givenLength(ReadSettings options, int line, String cause, String remedy) {
    return options.lengthUnit().orElseThrow(() -> Refusal.atLine(line, cause, remedy));
  }

  /** The length unit of a file, from what it states (or "") and what the user says. */
  public static double resolveLength(String stated, ReadSettings options, int line) {
    if (stated.isEmpty()) {
      return givenLength(
          options,
          line,
          "the file does not state the unit of its coordinates",
          "Give it with `length_unit`");
    }
    double metres = length(stated);
    if (Double.isNaN(metres)) {
      return givenLength(
          options,
          line,
          Refusal.quote(stated) + " is not a known length unit",
          "Give the unit with `length_unit`");
    }
    if (Math.abs(options.lengthUnit().orElse(metres) / metres - 1) > 1e-9) {
      throw Refusal.atLine(
          line,
          "the coordinates are in " + stated + ", which contradicts `length_unit`",
          "Remove `length_unit`");
    }
    return metres;
  }

  public static String lengthName(double metres) {
    for (String name : List.of("m", "cm", "mm", "um", "nm", "mil", "in", "ft")) {
      if (Math.abs(length(name) / metres - 1) < 1e-9) {
        return name;
      }
    }
    return "units of " + number(metres) + " m";
  }

  public static String number(double value) {
    return number(value, 6);
  }

  /** A number that the user gave, with all its digits but without the noise of converting units. */
  public static String exact(double value) {
    return number(value, 14);
  }

  private static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > digits + 6 ? rounded.toString() : rounded.toPlainString();
  }

  public static String millimetres(double... metres) {
    return list(metres, 1e3) + " mm";
  }

  public static String gigahertz(double... hertz) {
    return list(hertz, 1e-9) + " GHz";
  }

  private static String list(double[] values, double factor) {
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (values.length <= LISTED || i < LISTED - 3 || i >= values.length - 2) {
        shown.add(number(values[i] * factor));
      } else if (i == LISTED - 3) {
        shown.add("...");
      }
    }
    return String.join(", ", shown);
  }
}
