package org.floquetry.fft.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.floquetry.fft.DesignException;

/** Checks on users' numbers, and the way that messages print them. */
public final class Checks {
  private Checks() {}

  /** Refuses the design unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new DesignException(message);
    }
  }

  /** A length from a picometre to a kilometre. */
  public static double length(String name, double metres) {
    if (!(metres > 0)) {
      throw new DesignException(name + " is " + mm(metres) + ". Give a length above zero.");
    }
    if (metres < 1e-12 || metres > 1e3) {
      throw new DesignException(
          name + " is " + mm(metres) + ", outside 1 pm to 1 km. Check its unit.");
    }
    return metres;
  }

  /** Any number but NaN and the infinities. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new DesignException(name + " is " + value + ". Give a finite number.");
    }
    return value;
  }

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
