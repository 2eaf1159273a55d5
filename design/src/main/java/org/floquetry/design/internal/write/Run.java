package org.floquetry.design.internal.write;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Response;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.RecurringWarnings;
import org.floquetry.design.internal.text.Text;
import org.floquetry.fft.DesignException;

/** A design and its response to each incident wave. */
public record Run(
    ParsedDesign design, List<Response> responses, List<String> warnings, List<String> notes) {
  private static final int MOST_WARNINGS = 20;

  /** Solves a design. */
  public static Run of(ParsedDesign design, DoubleConsumer progress) {
    List<Response> responses =
        placed(
            design,
            () ->
                design
                    .stack()
                    .solveAll(design.sweep(), design.incidences(), design.accuracy(), progress));
    Set<String> warnings = new LinkedHashSet<>(design.warnings());
    Set<String> notes = new LinkedHashSet<>(design.notes());
    responses.forEach(response -> notes.addAll(response.notes()));
    RecurringWarnings recurring = new RecurringWarnings("angle");
    responses.forEach(one -> recurring.add(Text.angles(one.incidence()), one.warnings()));
    warnings.addAll(recurring.list());
    List<String> listed = new ArrayList<>(warnings.stream().limit(MOST_WARNINGS).toList());
    if (warnings.size() > MOST_WARNINGS) {
      listed.add("There are " + (warnings.size() - MOST_WARNINGS) + " more warnings.");
    }
    ErrorEstimate.note(largestError(responses)).ifPresent(notes::add);
    return new Run(design, responses, listed, List.copyOf(notes));
  }

  private static OptionalDouble largestError(List<Response> responses) {
    return responses.stream().flatMapToDouble(response -> response.estimatedError().stream()).max();
  }

  /** Its responses, as quantities take them. */
  public List<Observation> observations() {
    return responses.stream().map(design::observed).toList();
  }

  /** This run with some more warnings. */
  public Run withWarnings(List<String> more) {
    return new Run(
        design,
        responses,
        Stream.concat(warnings.stream(), more.stream()).distinct().toList(),
        notes);
  }

  /** The columns of its tables. */
  ResultColumns columns() {
    return new ResultColumns(design.circular()).withAbsorbers(responses.get(0).absorbers());
  }

  /** The largest estimated error of its responses. */
  public OptionalDouble estimatedError() {
    return largestError(responses);
  }

  /** Does some solving, and puts the stack file's name before a refusal that lacks it. */
  public static <T> T placed(ParsedDesign design, Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException refusal) {
      String message = String.valueOf(refusal.getMessage());
      throw new InputException(
          message.startsWith(design.file().name())
              ? message
              : design.file().name() + ": " + message);
    }
  }

  /** This run with the deeper estimate of its error among its notes. */
  public Run withErrorEstimate() {
    double largest = 0;
    for (Incidence incidence : design.incidences()) {
      largest =
          Math.max(
              largest,
              placed(
                  design,
                  () ->
                      design.stack().estimateError(design.sweep(), incidence, design.accuracy())));
    }
    List<String> more = new ArrayList<>(notes);
    more.add(
        "Estimated error: "
            + Words.brief(largest)
            + ", the largest change in any S-parameter when meshes, profiles and harmonics are"
            + " refined.");
    return new Run(design, responses, warnings, more);
  }
}
