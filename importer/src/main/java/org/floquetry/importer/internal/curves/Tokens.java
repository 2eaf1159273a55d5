package org.floquetry.importer.internal.curves;

import java.util.Optional;
import java.util.regex.Pattern;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Refusal;

/** Numbers and units, the same in every locale. */
final class Tokens {
  static final Pattern NUMBER =
      Pattern.compile("[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
  static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern MINUS_INFINITY =
      Pattern.compile("(?i)-(?:inf(?:inity)?|∞|1\\.#inf\\d*)");

  private Tokens() {}

  static boolean isNumber(String token) {
    return NUMBER.matcher(token.replace(',', '.')).matches();
  }

  /** A finite number. A decimal comma is taken for a point. */
  static double number(String token, String place) {
    String text = token.strip().replace(',', '.');
    double value = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new CurveException(
          place,
          Refusal.quote(token) + " is not a finite number. Correct it, or export the file again.");
    }
    return value;
  }

  /** A part of an S-parameter. A level may be −∞, as an exact zero is in decibels. */
  static double value(String token, TracePart part, String place) {
    boolean level = part == TracePart.DECIBELS || part == TracePart.MAGNITUDE;
    return level && MINUS_INFINITY.matcher(token).matches()
        ? Double.NEGATIVE_INFINITY
        : number(token, place);
  }

  static Optional<Double> hertz(String unit) {
    return Optional.of(FileUnits.frequency(unit)).filter(Double::isFinite);
  }
}
