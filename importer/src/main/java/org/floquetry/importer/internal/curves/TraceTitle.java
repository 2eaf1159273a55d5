package org.floquetry.importer.internal.curves;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The title of a column that holds a part of an S-parameter. */
record TraceTitle(String out, String in, TracePart part, Map<String, String> variation) {
  /** S21_TM_TE_re. */
  private static final Pattern OURS =
      Pattern.compile("S([12])([12])_(T[EM])_(T[EM])_(re|im|abs|dB|deg)");

  /** ang_deg(S(Port2:1,Port1:1)) [deg] - gap='1mm'. */
  private static final Pattern HFSS =
      Pattern.compile("(\\w+)\\(St?\\(([^,()]+),([^,()]+)\\)\\)\\s*(?:\\[(\\w*)])?(.*)");

  /** SZmax(1),Zmin(1) (gap=1)/arg,degrees, or S2,1 (gap=1) [Magnitude / dB]. */
  private static final Pattern CST =
      Pattern.compile(
          "S(\\w+(?:\\(\\d+\\))?),(\\w+(?:\\(\\d+\\))?)\\s*(?:\\((.*)\\))?\\s*[/\\[](.*)");

  private static final Pattern SETTING = Pattern.compile("([\\w$][\\w$ ]*+)=\\s*'?([^';,}]*)");

  static Optional<TraceTitle> parse(String text) {
    Matcher ours = OURS.matcher(text);
    if (ours.matches()) {
      return part(ours.group(5))
          .map(part -> new TraceTitle(port(ours, 1), port(ours, 2), part, Map.of()));
    }
    Matcher hfss = HFSS.matcher(text);
    if (hfss.matches()) {
      // The unit of an angle can be changed in the report without changing the function.
      String unit = hfss.group(4) == null ? "" : hfss.group(4);
      boolean angle = unit.equals("deg") || unit.equals("rad");
      return part(angle && hfss.group(1).contains("ang") ? "ang_" + unit : hfss.group(1))
          .map(
              p ->
                  new TraceTitle(hfss.group(2), hfss.group(3).strip(), p, settings(hfss.group(5))));
    }
    Matcher cst = CST.matcher(text);
    if (!cst.matches()) {
      return Optional.empty();
    }
    String run = cst.group(3) == null ? "" : cst.group(3);
    Map<String, String> variation =
        run.isEmpty() || run.contains("=") ? settings(run) : Map.of("run", run);
    return part(cst.group(4))
        .map(part -> new TraceTitle(cst.group(1), cst.group(2), part, variation));
  }

  private static String port(Matcher ours, int group) {
    return (ours.group(group).equals("1") ? "front " : "back ") + ours.group(group + 2);
  }

  private static Optional<TracePart> part(String words) {
    return Optional.ofNullable(
        switch (words.toLowerCase(Locale.ROOT).replaceAll("\\bin\\b|part|[^a-z0-9]", "")) {
          case "re", "real" -> TracePart.REAL;
          case "im", "imag", "imaginary" -> TracePart.IMAGINARY;
          case "abs", "mag", "abslinear", "magnitude", "magnitudelinear" -> TracePart.MAGNITUDE;
          case "db", "db20", "absdb", "magnitudedb" -> TracePart.DECIBELS;
          case "deg", "angdeg", "cangdeg", "argdegrees", "phase", "phasedeg", "phasedegrees" ->
              TracePart.DEGREES;
          case "angrad", "cangrad", "argradians", "phaserad", "phaseradians" -> TracePart.RADIANS;
          default -> null;
        });
  }

  /** The pairs of a text such as {@code a=1; b=2} or {@code a='1mm' b='2mm'}. */
  static Map<String, String> settings(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    SETTING
        .matcher(text)
        .results()
        .forEach(m -> settings.put(m.group(1).strip(), m.group(2).strip()));
    return settings;
  }
}
