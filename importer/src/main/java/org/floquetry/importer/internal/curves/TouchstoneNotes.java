package org.floquetry.importer.internal.curves;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments of a Touchstone file say of its ports and its incident wave. */
final class TouchstoneNotes {
  private static final Pattern PORT = Pattern.compile("(?i)Port\\[(\\d+)]\\s*=\\s*(.*)");
  private static final Pattern CST_PORT =
      Pattern.compile(
          "(?i)Touchstone port\\s*(\\d+)\\s*=\\s*CST \\w+"
              + " port\\s*(\\w+)\\s*(?:\\(\"(.*)\"\\))?(?:\\s*mode\\s*(\\d+))?.*");
  private static final Pattern UNCHANGED =
      Pattern.compile(
          "(?i)(?:data is|s-parameters are) not renormali[sz]ed(?:.*impedance of ("
              + Tokens.NUMBER
              + "))?.*");
  private static final Pattern IMPEDANCES = Pattern.compile("(?i)port impedance\\s*([-+.\\d].*)");

  /** Floquetry's line of angles, CST's parameters, or one of HFSS's variables. */
  private static final Pattern SETTINGS =
      Pattern.compile("(?i)(?:incidence:|parameters\\s*=\\s*\\{|(?=[\\w$]+\\s*=))(.*)");

  /** Files print the same impedance to different numbers of digits, five at least. */
  private static final double ROUNDING = 1e-4;

  final Map<String, String> names = new HashMap<>();
  final Map<String, String> angles = new LinkedHashMap<>();

  /** By port, the real part of the first impedance that is listed among the data. */
  final Map<String, Double> listedOhms = new HashMap<>();

  private boolean unchanged;
  private double placeholder = Double.NaN;
  private boolean otherImpedances;

  /** Takes in a comment from before the data. */
  void readHeader(String comment) {
    Matcher port = PORT.matcher(comment);
    Matcher cst = CST_PORT.matcher(comment);
    Matcher settings = SETTINGS.matcher(comment);
    Matcher own = UNCHANGED.matcher(comment);
    if (port.matches()) {
      names.put(port.group(1), port.group(2));
    } else if (cst.matches()) {
      boolean labelled =
          cst.group(3) != null && !cst.group(3).isEmpty() && Tokens.isNumber(cst.group(2));
      names.put(
          cst.group(1),
          cst.group(labelled ? 3 : 2) + (cst.group(4) == null ? "" : "(" + cst.group(4) + ")"));
    } else if (settings.matches()) {
      TraceTitle.settings(settings.group(1))
          .forEach(
              (name, value) -> {
                if (TraceTitle.ANGLE.matcher(name).find()) {
                  angles.put(name, value);
                }
              });
    } else if (own.matches()) {
      unchanged = true;
      placeholder = own.group(1) == null ? Double.NaN : Double.parseDouble(own.group(1));
    }
  }

  /** Takes in a comment among the data, where HFSS and Floquetry list the true impedances. */
  void readAmongData(String comment, List<Double> references) {
    Matcher listed = IMPEDANCES.matcher(comment);
    if (!listed.matches()) {
      return;
    }
    List<Double> parts =
        Tokens.NUMBER
            .matcher(listed.group(1))
            .results()
            .map(number -> Double.valueOf(number.group()))
            .toList();
    otherImpedances |=
        parts.stream()
            .anyMatch(
                part ->
                    part != 0
                        && references.stream()
                            .noneMatch(ohms -> Math.abs(part - ohms) <= ROUNDING * ohms));
    for (int at = 0; at < parts.size(); at += 2) {
      listedOhms.putIfAbsent(Integer.toString(at / 2 + 1), parts.get(at));
    }
  }

  /**
   * Whether the data are referred to the ports' own impedances. A program that renormalises a file
   * keeps its header's comments, so these count only if the option line is as their writer left it.
   *
   * @param stated the ohms on the option line, if there are any
   */
  boolean ownImpedances(List<Double> stated) {
    return otherImpedances || (unchanged && stated.stream().allMatch(ohms -> ohms == placeholder));
  }
}
