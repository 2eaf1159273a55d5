package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Ranges;
import org.floquetry.design.internal.yaml.Value;

/** Reads the {@code optimize} of a stack file. */
public final class OptimizeKeys {
  private static final int EVALUATIONS = 1000;
  private static final int MOST_EVALUATIONS = 10_000_000;

  private static final int MOST_STOCK = 100_000;

  private OptimizeKeys() {}

  /** The brief for a design, which was read with these settings. */
  public static SearchBrief read(ParsedDesign design, Map<String, String> settings) {
    Fields fields =
        design.file().top(settings).get("optimize").fields("vary", "goals", "seed", "evaluations");
    List<SearchBrief.Bounds> bounds = new ArrayList<>();
    SweepKeys.varied(fields).forEach((name, range) -> bounds.add(bounds(name, range)));
    List<Value> goals = fields.get("goals").items();
    if (goals.isEmpty()) {
      throw fields.get("goals").fault("The list is empty. Add a goal.");
    }
    List<SearchBrief.Goal> read =
        goals.stream().map(goal -> goal(goal, design.sweep().frequencies())).toList();
    if (design.ordersUnnamed().isPresent()
        && read.stream().anyMatch(goal -> goal.quantity().isOfHigherOrder())) {
      throw fields.get("goals").fault(design.ordersUnnamed().get());
    }
    return new SearchBrief(
        bounds,
        read,
        fields.find("seed").map(seed -> seed.whole(0, Integer.MAX_VALUE)).orElse(1),
        fields
            .find("evaluations")
            .map(most -> most.whole(1, MOST_EVALUATIONS))
            .orElse(EVALUATIONS));
  }

  private static SearchBrief.Bounds bounds(String name, Value range) {
    if (!range.isMapping()) {
      return stock(name, range);
    }
    Fields ends = range.fields("from", "to", "step", "points");
    if (ends.has("step") || ends.has("points")) {
      return stock(name, range);
    }
    double from = ends.get("from").setting();
    double to = ends.get("to").setting();
    if (!(from < to)) {
      throw range.fault("The bounds are crossed or equal. Make 'from' lower than 'to'.");
    }
    if (!Double.isFinite(to - from)) {
      throw range.fault("The bounds are too far apart to search. Narrow them.");
    }
    return new SearchBrief.Bounds(name, from, to, List.of());
  }

  private static SearchBrief.Bounds stock(String name, Value list) {
    List<Double> values =
        Arrays.stream(Ranges.read(list, MOST_STOCK, Value::setting))
            .sorted()
            .distinct()
            .boxed()
            .toList();
    if (values.size() < 2) {
      throw list.fault(
          "One value leaves no choice. List several, or give bounds as {from: 1, to: 2}.");
    }
    return new SearchBrief.Bounds(name, values.get(0), values.get(values.size() - 1), values);
  }

  private static SearchBrief.Goal goal(Value value, double[] frequencies) {
    Fields fields = value.fields("quantity", "band", "incidence", "above", "below", "weight");
    NamedQuantity quantity = quantity(fields.get("quantity"), frequencies.length);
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

  private static NamedQuantity quantity(Value value, int frequencies) {
    NamedQuantity quantity =
        Quantities.find(value.text())
            .orElseThrow(
                () ->
                    value.fault(
                        "'" + value.text().strip() + "' is not a quantity. " + Quantities.ADVICE));
    if (quantity.scale() == NamedQuantity.Scale.DELAY && frequencies == 1) {
      throw value.fault(
          "Group delay is a slope over frequency, and the stack has only one. Give a band under"
              + " 'frequency'.");
    }
    return quantity;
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
