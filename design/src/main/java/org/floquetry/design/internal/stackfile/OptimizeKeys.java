package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;

/** Reads the {@code optimize} of a stack file. */
public final class OptimizeKeys {
  private static final int EVALUATIONS = 1000;
  private static final int MOST_EVALUATIONS = 10_000_000;

  private OptimizeKeys() {}

  /** The brief for a design, whose goals may name these quantities. */
  public static SearchBrief read(
      ParsedDesign design, Map<String, String> settings, List<String> quantities) {
    Fields fields =
        design.file().top(settings).get("optimize").fields("vary", "goals", "seed", "evaluations");
    List<SearchBrief.Bounds> bounds = new ArrayList<>();
    SweepKeys.varied(fields).forEach((name, range) -> bounds.add(bounds(name, range)));
    List<Value> goals = fields.get("goals").items();
    if (goals.isEmpty()) {
      throw fields.get("goals").fault("The list is empty. Add a goal.");
    }
    return new SearchBrief(
        bounds,
        goals.stream().map(goal -> goal(goal, design.sweep().frequencies(), quantities)).toList(),
        fields.find("seed").map(seed -> seed.whole(0, Integer.MAX_VALUE)).orElse(1),
        fields
            .find("evaluations")
            .map(most -> most.whole(1, MOST_EVALUATIONS))
            .orElse(EVALUATIONS));
  }

  private static SearchBrief.Bounds bounds(String name, Value range) {
    Fields ends = range.fields("from", "to");
    double from = ends.get("from").setting();
    double to = ends.get("to").setting();
    if (!(from < to)) {
      throw range.fault("The bounds are crossed or equal. Make 'from' lower than 'to'.");
    }
    if (!Double.isFinite(to - from)) {
      throw range.fault("The bounds are too far apart to search. Narrow them.");
    }
    return new SearchBrief.Bounds(name, from, to);
  }

  private static SearchBrief.Goal goal(Value value, double[] frequencies, List<String> quantities) {
    Fields fields = value.fields("quantity", "band", "incidence", "above", "below", "weight");
    String quantity = quantity(fields.get("quantity"), quantities);
    if (!fields.has("above") && !fields.has("below")) {
      throw value.fault("The goal has no limit. Add 'above', 'below' or both.");
    }
    double above = fields.number("above", Double.NEGATIVE_INFINITY);
    double below = fields.number("below", Double.POSITIVE_INFINITY);
    if (above >= below) {
      throw value.fault("The limits are crossed or equal. Make 'above' lower than 'below'.");
    }
    double weight = fields.number("weight", 1);
    if (weight <= 0) {
      throw fields.get("weight").fault("It is not above zero. Give a positive weight.");
    }
    double[] solved = {frequencies[0], frequencies[frequencies.length - 1]};
    double[] band = fields.find("band").map(ends -> band(ends, solved)).orElse(solved);
    List<Incidence> incidences =
        fields
            .find("incidence")
            .map(angles -> StackFile.incidences(angles, frequencies.length))
            .orElse(List.of());
    return new SearchBrief.Goal(quantity, band[0], band[1], incidences, above, below, weight);
  }

  /** There are too many names to list them all, as {@link Value#word} would. */
  private static String quantity(Value value, List<String> known) {
    String text = value.text().strip();
    return known.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                value.fault(
                    "'"
                        + text
                        + "' is not a quantity. Give an S-parameter with _dB, _power, _abs or _deg,"
                        + " as in S21_TE_TE_dB, or a column of the CSV, as in absorbed_TM."));
  }

  private static double[] band(Value value, double[] solved) {
    Optional<Fields> ends =
        value.isScalar() ? Optional.empty() : Optional.of(value.fields("from", "to"));
    double from = ends.map(fields -> fields.get("from")).orElse(value).frequency();
    double to = ends.map(fields -> fields.get("to")).orElse(value).frequency();
    if (from > to) {
      throw value.fault("'from' is above 'to'. Put the lower end first.");
    }
    if (from < solved[0] * (1 - SearchBrief.Goal.ROUNDING)
        || to > solved[1] * (1 + SearchBrief.Goal.ROUNDING)) {
      throw value.fault(
          "The goal reaches outside the band that is solved, "
              + Words.exactGhz(solved[0])
              + " to "
              + Words.exactGhz(solved[1])
              + ". Move the goal, or widen 'frequency'.");
    }
    return new double[] {from, to};
  }
}
