package org.floquetry.design.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.internal.quantity.Observation;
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
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Verdict(
    SearchBrief.Goal goal,
    double worst,
    double frequency,
    Incidence incidence,
    double[] shortfalls) {
  /** The worst is NaN if the quantity has no value somewhere, as the phase of no wave has none. */
  static Verdict of(SearchBrief.Goal goal, List<Observation> waves) {
    Verdict worst = null;
    DoubleStream.Builder all = DoubleStream.builder();
    for (Observation wave : waves) {
      double[] values = goal.quantity().over(wave);
      for (int i = 0; i < values.length; i++) {
        if (goal.covers(wave.frequency(i))) {
          if (worst == null
              || Double.compare(goal.shortfall(values[i]), goal.shortfall(worst.worst)) > 0) {
            worst =
                new Verdict(goal, values[i], wave.frequency(i), wave.incidence(), new double[0]);
          }
          all.add(goal.shortfall(values[i]));
        }
      }
    }
    Objects.requireNonNull(worst, "The edges of a goal's band are always solved.");
    double[] shortfalls = all.build().toArray();
    Arrays.setAll(shortfalls, at -> shortfalls[at] * goal.weight() / Math.sqrt(shortfalls.length));
    return new Verdict(goal, worst.worst, worst.frequency, worst.incidence, shortfalls);
  }

  /** Its numbers in a journal. */
  double[] encoded() {
    return DoubleStream.concat(
            DoubleStream.of(worst, frequency, incidence.theta(), incidence.phi()),
            Arrays.stream(shortfalls))
        .toArray();
  }

  static Verdict decoded(SearchBrief.Goal goal, double[] row) {
    return new Verdict(
        goal,
        row[0],
        row[1],
        new Incidence(row[2], row[3]),
        Arrays.copyOfRange(row, 4, row.length));
  }

  /** The length of those of some shortfalls that are positive. */
  static double cost(double[] shortfalls) {
    return Math.sqrt(Arrays.stream(shortfalls).map(value -> value > 0 ? value * value : 0).sum());
  }

  /** Where the worst value lies, in words. */
  String place() {
    return Words.ghz(frequency) + ", " + Text.angles(incidence);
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
        + goal.quantity().name()
        + " "
        + String.join(" and ", limits)
        + (goal.from() == goal.to() ? " at " : " from " + Words.ghz(goal.from()) + " to ")
        + Words.ghz(goal.to())
        + ". The worst is "
        + Words.brief(worst)
        + ", at "
        + place()
        + ".";
  }
}
