package org.floquetry.importer.internal.text;

import java.util.Locale;
import java.util.Set;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;

/** Parses the numbers of one file, which keeps to one decimal mark. */
public final class Numbers {
  private static final Set<String> NOT_A_NUMBER =
      Set.of("nan", "-nan", "+nan", "nan(ind)", "-nan(ind)", "1.#qnan", "-1.#qnan", "-1.#ind");

  private char decimalMark;

  /** Whether a cell reads as a real or complex number. */
  public static boolean isNumber(String cell) {
    try {
      new Numbers().complex(cell, 0, new double[2], 0);
      return true;
    } catch (Refusal word) {
      return false;
    }
  }

  /** A finite number, or NaN where the cell spells that. */
  public double real(String cell, int line) {
    boolean plain = true;
    for (int i = 0; i < cell.length(); i++) {
      char next = cell.charAt(i);
      if (next == '.' || next == ',') {
        if (decimalMark != next && decimalMark != 0) {
          return otherwise(
              cell,
              line,
              "mixes commas and points with the numbers before it, so either could be the decimal"
                  + " mark",
              "Save the file with one decimal mark and no thousands separator");
        }
        decimalMark = next;
        plain &= next == '.';
      } else if ((next == 'D' || next == 'd') && i + 1 < cell.length()) {
        plain = false;
      } else if ((next < '0' || next > '9')
          && next != '-'
          && next != '+'
          && next != 'e'
          && next != 'E') {
        return word(cell, line);
      }
    }
    try {
      double value =
          Double.parseDouble(
              plain ? cell : cell.replace(',', '.').replace('D', 'e').replace('d', 'e'));
      return Math.abs(value) < Limits.MAGNITUDE
          ? value
          : otherwise(
              cell,
              line,
              "is too large for a field or a coordinate",
              "Check that the simulation converged");
    } catch (NumberFormatException malformed) {
      return word(cell, line);
    }
  }

  /**
   * Parses a real number, or a complex one as COMSOL, MATLAB and NumPy write it.
   *
   * @return whether the cell had an imaginary part
   */
  boolean complex(String cell, int line, double[] target, int offset) {
    String text = cell.replace(" ", "");
    if (text.startsWith("(") && text.endsWith(")")) {
      text = text.substring(1, text.length() - 1);
    }
    int last = text.length() - 1;
    if (last < 1 || "ijIJ".indexOf(text.charAt(last)) < 0) {
      target[offset] = real(cell, line);
      target[offset + 1] = 0;
      return false;
    }
    int sign = last;
    while (sign > 0
        && ("+-".indexOf(text.charAt(sign)) < 0 || "eE+".indexOf(text.charAt(sign - 1)) >= 0)) {
      sign--;
    }
    target[offset] = sign == 0 ? 0 : real(text.substring(0, sign), line);
    target[offset + 1] = real(text.substring(sign, last).replace("+-", "-"), line);
    return true;
  }

  private static double word(String cell, int line) {
    return otherwise(
        cell, line, "stands where a number should be", "Correct the row, or export the file again");
  }

  private static double otherwise(String cell, int line, String cause, String remedy) {
    if (NOT_A_NUMBER.contains(cell.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    throw Refusal.atLine(
        line, (cell.isEmpty() ? "an empty cell" : Refusal.quote(cell)) + " " + cause, remedy);
  }
}
