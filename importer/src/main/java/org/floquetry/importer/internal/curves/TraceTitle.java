package org.floquetry.importer.internal.curves;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The title of a column that holds a part of an S-parameter. */
record TraceTitle(String out, String in, TracePart part, Map<String, String> variation) {
  /** Part of the name of an angle of incidence. */
  static final Pattern ANGLE =
      Pattern.compile("(?i)(?<![a-z])(?:scan|inc)?(?:theta|phi)(?:scan|inc)?(?![a-z])");

  /** S21_TM_TE_re. */
  private static final Pattern OURS = Pattern.compile("(?i)S([12])([12])_(T[EM])_(T[EM])_(\\w+)");

  /** ang_deg(S(Port2:1,Port1:1)) [deg] - gap='1mm', or mag(S(2,1))^2 []. */
  private static final Pattern HFSS =
      Pattern.compile(
          "(?i)(?<function>\\w+)\\(St?\\((?<out>[^,()]+),(?<in>[^,()]+)\\)\\)(?<squared>\\s*\\^\\s*2)?(?:_\\d+)?\\s*"
              + "(?:\\[(?<unit>\\w*)])?(?<run>\\s*|\\s*-?\\s*[\\w$]+='.*|(?<=])\\s*-[^(]*)");

  private static final Pattern HFSS_ENTRY = Pattern.compile("(?i)\\bSt?\\([^,()]+,[^,()]+\\)");

  /** S21 Log Mag(dB), S21(REAL), dB(S21) or re:Trc1_S21, as network analysers and people write. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?i)([^-+*^]*?)(?:trc\\d+_)?(?<![a-z\\d])S([1-9])([1-9])(?![a-z\\d])([^-+*^]*)");

  /** SZmax(1),Zmin(1) (gap=1)/arg,degrees, or S2,1 (gap=1) [Magnitude / dB]. */
  private static final Pattern CST =
      Pattern.compile(
          "(?i)S(\\w+(?:\\(\\d+\\))?),(\\w+(?:\\(\\d+\\))?)\\s*(?:\\((.*)\\))?\\s*[/\\[](.*)");

  private static final Pattern SETTING =
      Pattern.compile("(?<![\\w$])([\\w$][\\w$ ]{0,99}+)=\\s*'?([^';,}]*)");

  static Optional<TraceTitle> parse(String text) {
    Matcher ours = OURS.matcher(text);
    if (ours.matches()) {
      return part(ours.group(5))
          .map(part -> new TraceTitle(port(ours, 1), port(ours, 2), part, Map.of()));
    }
    Matcher hfss = HFSS.matcher(text);
    if (hfss.matches()) {
      return hfssPart(hfss)
          .map(
              part ->
                  new TraceTitle(
                      hfss.group("out").strip(),
                      hfss.group("in").strip(),
                      part,
                      settings(hfss.group("run"))));
    }
    Matcher numbered = NUMBERED.matcher(text);
    if (numbered.matches()) {
      String words = numbered.group(1) + " " + numbered.group(4);
      return part(words.equals("| |") ? "mag" : words)
          .map(part -> new TraceTitle(numbered.group(2), numbered.group(3), part, Map.of()));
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

  /** Whether a title is an expression of S-parameters that cannot be undone. */
  static boolean isFormula(String text) {
    return HFSS_ENTRY.matcher(text).find() && parse(text).isEmpty();
  }

  private static Optional<TracePart> hfssPart(Matcher title) {
    String function = title.group("function").toLowerCase(Locale.ROOT);
    String unit = title.group("unit") == null ? "" : title.group("unit").toLowerCase(Locale.ROOT);
    // The unit of an angle can be changed in the report without changing the function.
    boolean angle = function.contains("ang") && (unit.equals("deg") || unit.equals("rad"));
    Optional<TracePart> part = part(angle ? "ang_" + unit : function);
    return title.group("squared") == null
        ? part
        : part.filter(TracePart.MAGNITUDE::equals).map(magnitude -> TracePart.POWER);
  }

  private static String port(Matcher ours, int group) {
    return (ours.group(group).equals("1") ? "front " : "back ")
        + ours.group(group + 2).toUpperCase(Locale.ROOT);
  }

  private static Optional<TracePart> part(String words) {
    return Optional.ofNullable(
        switch (words
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\bin\\b|\\(u\\)|part|unwrapped|[^a-z0-9]", "")) {
          case "re", "real" -> TracePart.REAL;
          case "im", "imag", "imaginary" -> TracePart.IMAGINARY;
          case "abs", "mag", "abslinear", "linmag", "magnitude", "magnitudelinear" ->
              TracePart.MAGNITUDE;
          case "power" -> TracePart.POWER;
          case "db", "db20", "absdb", "magdb", "magnitudedb", "logmag", "logmagdb" ->
              TracePart.DECIBELS;
          case "deg",
              "ang",
              "angdeg",
              "cangdeg",
              "argdegrees",
              "phase",
              "phasedeg",
              "phasedegrees" ->
              TracePart.DEGREES;
          case "rad", "angrad", "cangrad", "argradians", "phaserad", "phaseradians" ->
              TracePart.RADIANS;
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
