package org.floquetry.design.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.fft.DesignException;

/** Evaluates arithmetic by recursive descent. It can run no code. Angles are in degrees. */
public final class Expression {
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern UNIT = Pattern.compile("\\s*([\\p{L}°]+)");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?\\s*[\\p{L}°]*");
  private static final Pattern THOUSANDS =
      Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}\\s*[\\p{L}°]*");
  private static final List<String> FUNCTIONS =
      List.of("sqrt", "abs", "sin", "cos", "tan", "exp", "ln", "min", "max");
  private static final int MOST_CHARACTERS = 400;

  /** A number of so few digits cannot overflow. */
  private static final int MOST_PLAIN_DIGITS = 30;

  private final String text;
  private final ToDoubleFunction<String> parameters;
  private final ToDoubleFunction<String> units;
  private int at;

  private Expression(
      String text, ToDoubleFunction<String> parameters, ToDoubleFunction<String> units) {
    this.units = units;
    this.text = text;
    this.parameters = parameters;
  }

  /**
   * The value of a text.
   *
   * @param units gives the factor for a unit that follows a number, or refuses it
   */
  static double evaluate(
      String given, ToDoubleFunction<String> parameters, ToDoubleFunction<String> units) {
    String text = given.strip().replace('\u2212', '-');
    if (text.length() > MOST_CHARACTERS) {
      throw new DesignException(
          "The expression is over "
              + MOST_CHARACTERS
              + " characters long. Split it into parameters.");
    }
    if (isPlainNumber(text)) {
      return Double.parseDouble(text);
    }
    if (THOUSANDS.matcher(text).matches()) {
      throw new DesignException(
          "The comma in '"
              + text
              + "' may mark decimals or thousands. Write a decimal point, or no comma.");
    }
    Expression expression =
        new Expression(
            DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text,
            parameters,
            units);
    double value = expression.sum();
    if (expression.at < text.length()) {
      throw expression.unexpected();
    }
    return value;
  }

  /** Most values are a few digits with at most one point, and a sweep reads each at every point. */
  static boolean isPlainNumber(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
    }
    int others = (text.startsWith("-") ? 1 : 0) + (text.indexOf('.') < 0 ? 0 : 1);
    return digits > 0 && digits <= MOST_PLAIN_DIGITS && digits + others == text.length();
  }

  private DesignException unexpected() {
    return new DesignException(
        "'"
            + text
            + "' is not a number or an expression: it "
            + (at < text.length() ? "goes wrong at '" + text.substring(at) + "'" : "ends too soon")
            + ". Use numbers, parameters, + - * / ^ and brackets.");
  }

  private boolean take(String symbol) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new DesignException(
          "'" + text + "' has no finite value. Check its roots, logarithms and powers.");
    }
    return value;
  }

  private double sum() {
    double value = product();
    while (true) {
      if (take("+")) {
        value = finite(value + product());
      } else if (take("-")) {
        value = finite(value - product());
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = signed();
    while (true) {
      if (take("*")) {
        value = finite(value * signed());
      } else if (take("/")) {
        double divisor = signed();
        if (divisor == 0) {
          throw new DesignException("'" + text + "' divides by zero. Change the divisor.");
        }
        value = finite(value / divisor);
      } else {
        return value;
      }
    }
  }

  private double signed() {
    if (take("-")) {
      return -signed();
    }
    if (take("+")) {
      return signed();
    }
    double base = finite(atom());
    return take("^") || take("**") ? finite(Math.pow(base, signed())) : base;
  }

  private double atom() {
    if (take("(")) {
      double value = sum();
      close();
      return value;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      return Double.parseDouble(number.group()) * unit(text.substring(0, number.start()).strip());
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw unexpected();
    }
    at = name.end();
    if (!take("(")) {
      return parameters.applyAsDouble(name.group());
    }
    List<Double> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (take(","));
    close();
    return call(name.group(), arguments);
  }

  /** The factor for the unit after a number, or 1 if there is none. */
  private double unit(String before) {
    Matcher unit = UNIT.matcher(text).region(at, text.length());
    if (!unit.lookingAt()) {
      return 1;
    }
    double factor = units.applyAsDouble(unit.group(1));
    if (before.matches("(?s).*(/|\\^|\\*\\*)[-+\\s]*")) {
      throw new DesignException(
          "In '"
              + text
              + "', the unit may belong to the last number or to the whole. Put it on the first, as"
              + " in 1in/32, or use brackets.");
    }
    at = unit.end();
    return factor;
  }

  private void close() {
    if (!take(")")) {
      throw unexpected();
    }
  }

  private static double call(String name, List<Double> arguments) {
    double x = arguments.get(0);
    double value =
        switch (name) {
          case "min" -> arguments.stream().reduce(x, Math::min);
          case "max" -> arguments.stream().reduce(x, Math::max);
          case "sqrt" -> Math.sqrt(x);
          case "abs" -> Math.abs(x);
          case "exp" -> Math.exp(x);
          case "ln" -> Math.log(x);
          case "sin" -> Math.sin(Math.toRadians(x));
          case "cos" -> Math.cos(Math.toRadians(x));
          case "tan" -> Math.tan(Math.toRadians(x));
          default ->
              throw new DesignException(
                  "There is no function '" + name + "'. " + Spelling.suggest(name, FUNCTIONS));
        };
    if (arguments.size() > 1 && !name.equals("min") && !name.equals("max")) {
      throw new DesignException(name + " takes one argument. Remove the others.");
    }
    return value;
  }
}
