package org.floquetry.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Numbers and users' text for files, the same in every locale. */
public final class Text {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\ufffe\\uffff]");
  private static final Pattern FORMULA = Pattern.compile("(^|[,;\"])(\\s*)([-=+@])");
  private static final MathContext COORDINATE = new MathContext(13);

  private Text() {}

  /** Every digit of a result. One that is not finite is a fault of the program. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalStateException("A result is " + value + ".");
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** A frequency, an angle or a parameter, without the noise of converting its unit. */
  public static String coordinate(double value) {
    return BigDecimal.valueOf(value).round(COORDINATE).stripTrailingZeros().toPlainString();
  }

  /** A number with this many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** A text with its line breaks and other control characters turned into spaces. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** A text cut to a number of characters, the last of which then says so. */
  static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** A text of which a spreadsheet takes no part for a formula, however it splits the line. */
  public static String inert(String text) {
    return FORMULA.matcher(oneLine(text)).replaceAll("$1$2'$3");
  }

  /** A text for HTML or SVG. */
  public static String markup(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
