package org.floquetry.design.internal.search;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.text.RecurringWarnings;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Run;

/** A design that was solved and held to the goals. */
record Trial(Map<String, String> settings, List<Verdict> verdicts, List<String> warnings) {
  /**
   * Solves the stack file's whole band, and not the goals' alone. The solver fits its profiles to
   * the band, and a verdict has to hold for the curve that a run of the best stack will show.
   */
  static Trial of(StackFile file, Map<String, String> settings, List<SearchBrief.Goal> goals) {
    ParsedDesign design = file.design(settings);
    Sweep sweep = Run.placed(design, () -> withEdges(design.sweep(), goals));
    Function<SearchBrief.Goal, List<Incidence>> waves =
        goal -> goal.incidences().isEmpty() ? design.incidences() : goal.incidences();
    List<Incidence> all = goals.stream().map(waves).flatMap(List::stream).distinct().toList();
    List<Response> responses =
        Run.placed(
            design, () -> design.stack().solveAll(sweep, all, design.accuracy(), done -> {}));
    List<Verdict> verdicts =
        goals.stream()
            .map(
                goal ->
                    Verdict.of(
                        goal,
                        waves.apply(goal).stream()
                            .map(wave -> responses.get(all.indexOf(wave)))
                            .toList()))
            .toList();
    Set<String> warnings = new LinkedHashSet<>(design.warnings());
    RecurringWarnings recurring = new RecurringWarnings("angle");
    responses.forEach(one -> recurring.add(Text.angles(one.incidence()), one.warnings()));
    warnings.addAll(recurring.list());
    return new Trial(settings, verdicts, List.copyOf(warnings));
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

  double cost() {
    return verdicts.stream().mapToDouble(Verdict::cost).sum();
  }

  double[] shortfalls() {
    return verdicts.stream()
        .flatMap(verdict -> verdict.shortfalls().stream())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  boolean meetsAll() {
    return verdicts.stream().allMatch(Verdict::isMet);
  }
}
