package org.floquetry.design.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;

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
        : NumberOutput.toString(value, true);
  }

  /** A frequency, an angle or a parameter, without the noise of converting its unit. */
  public static String coordinate(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : BigDecimal.valueOf(value).round(COORDINATE).stripTrailingZeros().toPlainString();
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
  public static String shortened(String text, int most) {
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

  /** An incidence in words. */
  public static String angles(Incidence incidence) {
    return "θ = "
        + Words.brief(Math.toDegrees(incidence.theta()))
        + "°, φ = "
        + Words.brief(Math.toDegrees(incidence.phi()))
        + "°";
  }

  /** The cause of a failed read or write, in words. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return String.valueOf(
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
  }

  /** A file's name with the degrees of a direction in the place of {theta} and {phi}. */
  public static String withAngles(String name, Incidence incidence) {
    return name.replace("{theta}", coordinate(Math.toDegrees(incidence.theta())))
        .replace("{phi}", coordinate(Math.toDegrees(incidence.phi())));
  }
}
