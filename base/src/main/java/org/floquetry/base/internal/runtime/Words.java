package org.floquetry.base.internal.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as messages print them. */
public final class Words {
  private Words() {}

  /** A length for a message. */
  public static String mm(double metres) {
    return brief(metres * 1e3) + " mm";
  }

  /** A frequency for a message. */
  public static String ghz(double hertz) {
    return brief(hertz * 1e-9) + " GHz";
  }

  /** An estimate, rounded up to two significant digits. */
  public static String roughly(double value) {
    return brief(new BigDecimal(value).round(new MathContext(2, RoundingMode.UP)).doubleValue());
  }

  /** Four significant digits, in no locale. */
  public static String brief(double value) {
    return rounded(value, 4);
  }

  /** A number that the user gave, with all its digits but without the noise of converting units. */
  public static String exact(double value) {
    return rounded(value, 14);
  }

  /** A length that the user gave. */
  public static String exactMm(double metres) {
    return exact(metres * 1e3) + " mm";
  }

  /** A frequency that the user gave. */
  public static String exactGhz(double hertz) {
    return exact(hertz * 1e-9) + " GHz";
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > digits + 8 ? rounded.toString() : rounded.toPlainString();
  }
}
