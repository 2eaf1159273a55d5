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
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }
}
