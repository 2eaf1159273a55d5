package org.floquetry.importer.internal.curves;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments of a Touchstone file say of its ports and its incident wave. */
final class TouchstoneNotes {
  private static final Pattern PORT = Pattern.compile("Port\\[(\\d+)]\\s*=\\s*(.*)");
  private static final Pattern CST_PORT =
      Pattern.compile(
          "Touchstone port\\s*(\\d+)\\s*=\\s*CST MWS port\\s*(\\d+)\\s*\\(\"(.*)\"\\)"
              + "(?:\\s*mode\\s*(\\d+))?.*");
  private static final Pattern UNCHANGED = Pattern.compile("(?i)data is not renormali[sz]ed.*");
  private static final Pattern OURS = Pattern.compile("(?i)program: floquetry.*");
  private static final Pattern ANGLE = Pattern.compile("(theta|phi) = (" + Tokens.NUMBER + ")");

  final Map<String, String> names = new HashMap<>();
  final Map<String, String> angles = new LinkedHashMap<>();

  /** Whether the data are referred to the ports' own impedances, whatever the option line says. */
  boolean ownImpedances;

  private boolean ours;

  void read(String comment) {
    Matcher port = PORT.matcher(comment);
    Matcher cst = CST_PORT.matcher(comment);
    if (port.matches()) {
      names.put(port.group(1), port.group(2));
    } else if (cst.matches()) {
      names.put(
          cst.group(1),
          (cst.group(3).isEmpty() ? cst.group(2) : cst.group(3))
              + (cst.group(4) == null ? "" : "(" + cst.group(4) + ")"));
    } else if (ours && comment.startsWith("incidence:")) {
      ANGLE.matcher(comment).results().forEach(m -> angles.put(m.group(1) + "_deg", m.group(2)));
    }
    ours |= OURS.matcher(comment).matches();
    ownImpedances |= ours || UNCHANGED.matcher(comment).matches();
  }
}
