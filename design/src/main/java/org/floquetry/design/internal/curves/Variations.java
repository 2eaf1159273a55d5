package org.floquetry.design.internal.curves;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.InputException;
import org.floquetry.importer.internal.curves.CurveFile;
import org.floquetry.importer.internal.curves.Trace;

/** Picks one run from a file that holds a sweep of parameters or angles. */
final class Variations {
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([\\p{L}°]*)");
  private static final int MOST_LISTED = 8;

  private Variations() {}

  /**
   * The traces of the one run that has these values.
   *
   * @param incidences the stack's, which decide among angles that the choice leaves
   */
  static List<Trace> pick(
      CurveFile file, Map<String, String> wanted, AngleChoice angle, List<Incidence> incidences) {
    List<Trace> traces = file.traces();
    for (Map.Entry<String, String> choice : wanted.entrySet()) {
      String name = choice.getKey();
      List<Trace> left =
          traces.stream().filter(t -> same(value(t, name), choice.getValue())).toList();
      if (left.isEmpty()) {
        throw new InputException(
            file.name()
                + ": No run has "
                + name
                + "="
                + choice.getValue()
                + ". "
                + (values(traces, name).equals(List.of(""))
                    ? "It has no such parameter. Check the name."
                    : "Choose from " + list(values(traces, name), ", ") + "."));
      }
      traces = left;
    }
    List<Trace> lit = atOneAngle(file.name(), traces, angle, incidences);
    for (String name :
        lit.stream().flatMap(t -> t.variation().keySet().stream()).distinct().toList()) {
      List<String> values = values(lit, name);
      if (values.size() > 1) {
        throw new InputException(
            file.name()
                + ": It holds several runs, with "
                + name
                + " = "
                + list(values, ", ")
                + ". Pick one, as in --where '"
                + name
                + "="
                + values.get(0)
                + "'.");
      }
    }
    return lit;
  }

  private static List<Trace> atOneAngle(
      String name, List<Trace> traces, AngleChoice angle, List<Incidence> incidences) {
    List<AngleChoice> stated = traces.stream().map(Directions::statedBy).distinct().toList();
    if (stated.size() == 1) {
      return traces;
    }
    List<AngleChoice> chosen = stated.stream().filter(own -> Directions.agree(own, angle)).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          name
              + ": It has no run at "
              + Directions.words(angle)
              + ". Choose from "
              + Directions.list(stated)
              + ".");
    }
    List<AngleChoice> shared =
        chosen.stream()
            .filter(
                own ->
                    incidences.stream()
                        .anyMatch(
                            one ->
                                Directions.agree(
                                    own, Directions.filled(angle, Directions.of(one)))))
            .toList();
    List<AngleChoice> left = shared.isEmpty() ? chosen : shared;
    if (left.size() > 1) {
      throw Directions.several(name + ": It holds several runs", left);
    }
    return traces.stream().filter(trace -> Directions.statedBy(trace).equals(left.get(0))).toList();
  }

  private static String value(Trace trace, String name) {
    Map<String, String> all = trace.variation();
    return all.getOrDefault(
        all.containsKey(name)
            ? name
            : all.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name),
        "");
  }

  private static List<String> values(List<Trace> traces, String name) {
    return traces.stream().map(trace -> value(trace, name)).distinct().toList();
  }

  static String list(List<String> values, String separator) {
    return String.join(separator, values.subList(0, Math.min(MOST_LISTED, values.size())))
        + (values.size() > MOST_LISTED ? " and more" : "");
  }

  static OptionalDouble number(String text) {
    Matcher quantity = QUANTITY.matcher(text);
    return quantity.matches()
        ? OptionalDouble.of(Double.parseDouble(quantity.group(1)))
        : OptionalDouble.empty();
  }

  /** A bare number matches the same number in any notation, with or without a unit. */
  private static boolean same(String stated, String wanted) {
    Matcher bare = QUANTITY.matcher(wanted);
    return stated.equalsIgnoreCase(wanted)
        || (bare.matches() && bare.group(2).isEmpty() && number(wanted).equals(number(stated)));
  }
}
