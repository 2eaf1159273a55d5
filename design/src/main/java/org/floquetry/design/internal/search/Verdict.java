package org.floquetry.design.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.floquetry.design.internal.text.Text;

/**
 * How a design does on one goal.
 *
 * @param worst the value that is furthest beyond a limit, or nearest to one
 * @param frequency where that value is, in hertz
 * @param shortfalls at each wave and frequency of the goal, scaled so that the length of their
 *     positive part is the goal's weight times its root-mean-square shortfall
 */
record Verdict(
    SearchBrief.Goal goal,
    double worst,
    double frequency,
    Incidence incidence,
    List<Double> shortfalls) {
  static Verdict of(SearchBrief.Goal goal, List<Response> responses) {
    Quantities.Quantity quantity = Quantities.named(goal.quantity());
    Verdict worst = null;
    List<Double> shortfalls = new ArrayList<>();
    for (Response response : responses) {
      for (int i = 0; i < response.size(); i++) {
        if (goal.covers(response.frequency(i))) {
          double value = quantity.of(response, i);
          if (!Double.isFinite(value)) {
            throw new IllegalStateException("A result is " + value + ".");
          }
          if (worst == null || goal.shortfall(value) > goal.shortfall(worst.worst)) {
            worst =
                new Verdict(goal, value, response.frequency(i), response.incidence(), List.of());
          }
          shortfalls.add(goal.shortfall(value));
        }
      }
    }
    Objects.requireNonNull(worst, "The edges of a goal's band are always solved.");
    double scale = goal.weight() / Math.sqrt(shortfalls.size());
    return new Verdict(
        goal,
        worst.worst,
        worst.frequency,
        worst.incidence,
        shortfalls.stream().map(shortfall -> scale * shortfall).toList());
  }

  double cost() {
    return Math.sqrt(
        shortfalls.stream().mapToDouble(shortfall -> Math.pow(Math.max(0, shortfall), 2)).sum());
  }

  boolean isMet() {
    return goal.shortfall(worst) <= 0;
  }

  /** In words. */
  String describe() {
    List<String> limits = new ArrayList<>();
    if (Double.isFinite(goal.above())) {
      limits.add("above " + Text.coordinate(goal.above()));
    }
    if (Double.isFinite(goal.below())) {
      limits.add("below " + Text.coordinate(goal.below()));
    }
    return (isMet() ? "met: " : "NOT met: ")
        + goal.quantity()
        + " "
        + String.join(" and ", limits)
        + (goal.from() == goal.to() ? " at " : " from " + Words.ghz(goal.from()) + " to ")
        + Words.ghz(goal.to())
        + ". The worst is "
        + Words.brief(worst)
        + ", at "
        + Words.ghz(frequency)
        + ", "
        + Text.angles(incidence)
        + ".";
  }
}
