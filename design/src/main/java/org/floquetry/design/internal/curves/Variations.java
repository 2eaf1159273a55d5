package org.floquetry.design.internal.curves;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Text;
import org.floquetry.importer.internal.curves.CurveFile;
import org.floquetry.importer.internal.curves.Trace;

/** Picks one run from a file that holds a sweep of parameters or angles. */
final class Variations {
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(\\p{L}*)");
  private static final int MOST_LISTED = 8;

  private Variations() {}

  /**
   * The traces of the one run that has these values.
   *
   * @param incidences those that the run may have, if the file states its own; empty for any
   */
  static List<Trace> pick(CurveFile file, Map<String, String> wanted, List<Incidence> incidences) {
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
                    : "Choose from " + list(values(traces, name)) + "."));
      }
      traces = left;
    }
    List<Trace> lit = traces.stream().filter(trace -> isAmong(trace, incidences)).toList();
    if (lit.isEmpty()) {
      throw new InputException(
          file.name()
              + ": It is for "
              + Text.angles(incidence(traces.get(0)).orElseThrow())
              + ", and the stack is not. Give the stack that 'incidence'.");
    }
    for (String name :
        lit.stream().flatMap(t -> t.variation().keySet().stream()).distinct().toList()) {
      List<String> values = values(lit, name);
      if (values.size() > 1) {
        throw new InputException(
            file.name()
                + ": It holds several runs, with "
                + name
                + " = "
                + list(values)
                + ". Pick one, as in --where '"
                + name
                + "="
                + values.get(0)
                + "'.");
      }
    }
    return lit;
  }

  /** The incidence that Floquetry's own files state. */
  static Optional<Incidence> incidence(Trace trace) {
    OptionalDouble theta = number(value(trace, "theta_deg"));
    double phi = number(value(trace, "phi_deg")).orElse(0);
    return theta.isEmpty()
        ? Optional.empty()
        : Optional.of(new Incidence(Math.toRadians(theta.getAsDouble()), Math.toRadians(phi)));
  }

  private static boolean isAmong(Trace trace, List<Incidence> incidences) {
    return incidences.isEmpty()
        || incidence(trace).map(own -> match(own, incidences).isPresent()).orElse(true);
  }

  /** The nearest of some incidences, if it is the stated one to a Touchstone file's four digits. */
  static Optional<Incidence> match(Incidence stated, List<Incidence> incidences) {
    ToDoubleFunction<Incidence> distance =
        other -> Math.hypot(other.theta() - stated.theta(), other.phi() - stated.phi());
    return incidences.stream()
        .min(Comparator.comparingDouble(distance))
        .filter(nearest -> distance.applyAsDouble(nearest) < 1e-3);
  }

  private static String value(Trace trace, String name) {
    return trace.variation().getOrDefault(name, "");
  }

  private static List<String> values(List<Trace> traces, String name) {
    return traces.stream().map(trace -> value(trace, name)).distinct().toList();
  }

  private static String list(List<String> values) {
    return String.join(", ", values.subList(0, Math.min(MOST_LISTED, values.size())))
        + (values.size() > MOST_LISTED ? " and more" : "");
  }

  private static OptionalDouble number(String text) {
    Matcher quantity = QUANTITY.matcher(text);
    return quantity.matches()
        ? OptionalDouble.of(Double.parseDouble(quantity.group(1)))
        : OptionalDouble.empty();
  }

  /** A bare number matches the same number in any notation, with or without a unit. */
  private static boolean same(String stated, String wanted) {
    Matcher bare = QUANTITY.matcher(wanted);
    return stated.equals(wanted)
        || (bare.matches() && bare.group(2).isEmpty() && number(wanted).equals(number(stated)));
  }
}
