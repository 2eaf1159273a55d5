package org.floquetry.design.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.text.RecurringWarnings;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Run;
import org.jspecify.annotations.Nullable;

/**
 * A design that was solved and held to the goals.
 *
 * @param rough whether it was solved at low accuracy, in place of the stack file's
 * @param failure why it has no verdicts, or else empty
 */
record Trial(
    Map<String, String> settings,
    boolean rough,
    String failure,
    List<Verdict> verdicts,
    List<String> warnings) {
  /**
   * Solves the stack file's whole band, and not the goals' alone. The solver fits its profiles to
   * the band, and a verdict has to hold for the curve that a run of the best stack will show.
   */
  static Trial of(
      StackFile file, Map<String, String> settings, boolean rough, List<SearchBrief.Goal> goals) {
    ParsedDesign design;
    List<Incidence> all;
    List<Response> responses;
    try {
      design = file.design(settings);
      all = goals.stream().flatMap(goal -> waves(goal, design).stream()).distinct().toList();
      Accuracy accuracy = rough ? Accuracy.LOW : design.accuracy();
      responses =
          Run.placed(
              design,
              () ->
                  design
                      .stack()
                      .solveAll(withEdges(design.sweep(), goals), all, accuracy, done -> {}));
    } catch (RuntimeException fault) {
      if (!InputException.isRefusal(fault)) {
        throw fault;
      }
      return new Trial(settings, rough, String.valueOf(fault.getMessage()), List.of(), List.of());
    }
    Set<String> warnings = new LinkedHashSet<>(design.warnings());
    RecurringWarnings recurring = new RecurringWarnings("angle");
    responses.forEach(one -> recurring.add(Text.angles(one.incidence()), one.warnings()));
    warnings.addAll(recurring.list());
    List<Verdict> verdicts = new ArrayList<>();
    for (SearchBrief.Goal goal : goals) {
      List<Observation> observed =
          waves(goal, design).stream()
              .map(wave -> design.observed(responses.get(all.indexOf(wave))))
              .toList();
      Verdict verdict = Verdict.of(goal, observed);
      if (Double.isNaN(verdict.worst())) {
        String failure =
            goal.quantity().name()
                + " has no value at "
                + verdict.place()
                + ", where its wave vanishes or its phase jumps. Move the goal, or add"
                + " frequencies.";
        return new Trial(settings, rough, failure, List.of(), List.of());
      }
      goal.quantity().doubt(observed).ifPresent(warnings::add);
      verdicts.add(verdict);
    }
    return new Trial(settings, rough, "", verdicts, List.copyOf(warnings));
  }

  private static List<Incidence> waves(SearchBrief.Goal goal, ParsedDesign design) {
    return goal.incidences().isEmpty() ? design.incidences() : goal.incidences();
  }

  /** A goal is hardest at its edges, so they are solved even if they fall between frequencies. */
  private static Sweep withEdges(Sweep sweep, List<SearchBrief.Goal> goals) {
    double[] own = sweep.frequencies();
    DoubleStream edges =
        goals.stream()
            .flatMapToDouble(goal -> DoubleStream.of(goal.from(), goal.to()))
            .filter(
                edge ->
                    Arrays.stream(own)
                        .noneMatch(
                            near -> Math.abs(near / edge - 1) < SearchBrief.Goal.ROUNDING / 2));
    return Sweep.of(DoubleStream.concat(Arrays.stream(own), edges).toArray());
  }

  boolean isSolved() {
    return failure.isEmpty();
  }

  double cost() {
    return verdicts.stream().map(Verdict::shortfalls).mapToDouble(Verdict::cost).sum();
  }

  /** Whether it is better than another, or there is none. */
  boolean beats(@Nullable Trial other) {
    return other == null || cost() < other.cost();
  }

  double[] shortfalls() {
    return verdicts.stream().map(Verdict::shortfalls).flatMapToDouble(Arrays::stream).toArray();
  }

  long met() {
    return verdicts.stream().filter(Verdict::isMet).count();
  }

  boolean meetsAll() {
    return isSolved() && met() == verdicts.size();
  }
}
