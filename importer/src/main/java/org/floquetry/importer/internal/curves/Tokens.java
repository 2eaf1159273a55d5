package org.floquetry.importer.internal.curves;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers and units, the same in every locale. */
final class Tokens {
  static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  static final Pattern SPACE = Pattern.compile("\\s+");

  private static final Map<String, Double> HERTZ =
      Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9, "thz", 1e12);
  private static final int MOST_SHOWN = 30;

  private Tokens() {}

  /** A finite number. A decimal comma is taken for a point. */
  static double number(String token, String place) {
    String text = token.strip().replace(',', '.');
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new CurveException(
          place,
          "'"
              + token.substring(0, Math.min(MOST_SHOWN, token.length()))
              + "' is not a finite number. Correct it, or export the file again.");
    }
    return value;
  }

  static Optional<Double> hertz(String unit) {
    return Optional.ofNullable(HERTZ.get(unit.toLowerCase(Locale.ROOT)));
  }
}
