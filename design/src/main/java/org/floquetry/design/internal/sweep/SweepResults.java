package org.floquetry.design.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.figure.Shown;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.stackfile.SweepKeys;
import org.floquetry.design.internal.text.RecurringWarnings;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.ErrorEstimate;

/** The finished points of a shard or of a whole sweep. They are read from disk one at a time. */
public final class SweepResults {
  /** Fewer rows are printed in less time than another thread takes to wake. */
  private static final int ROWS_PER_BATCH = 200;

  private static final int MOST_WARNINGS = 10;

  private final SweepGrid grid;
  private final int first;
  private final int end;
  private final IntFunction<PointOutcome> outcomes;

  /** What holds for every solved point, and so is said once. */
  private final List<String> sharedWarnings = new ArrayList<>();

  private final List<String> sharedNotes = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private final List<Integer> remarkable = new ArrayList<>();
  private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
  private int solved;
  private String firstFailure = "";

  SweepResults(SweepGrid grid, Shard shard, IntFunction<PointOutcome> outcomes) {
    this.grid = grid;
    this.outcomes = outcomes;
    first = shard.first(grid);
    end = first + shard.size(grid);
    for (int point = first; point < end; point++) {
      PointOutcome outcome = outcomes.apply(point);
      outcome.error().ifPresent(errors);
      if (!outcome.isSolved() || !outcome.warnings().isEmpty()) {
        remarkable.add(point);
      }
      if (!outcome.isSolved()) {
        firstFailure = firstFailure.isEmpty() ? failure(point, outcome) : firstFailure;
      } else if (solved++ == 0) {
        sharedWarnings.addAll(outcome.warnings());
        sharedNotes.addAll(outcome.notes());
      } else {
        sharedWarnings.retainAll(outcome.warnings());
        sharedNotes.retainAll(outcome.notes());
      }
    }
  }

  private String failure(int point, PointOutcome outcome) {
    return grid.describe(point) + ": " + outcome.failure();
  }

  private List<String> ownWarnings(int point, PointOutcome outcome) {
    return outcome.warnings().stream()
        .filter(warning -> !sharedWarnings.contains(warning))
        .map(warning -> "At " + grid.describe(point) + ": " + warning)
        .toList();
  }

  PointOutcome outcome(int point) {
    return outcomes.apply(point);
  }

  /** A point's response, unless it failed. */
  Optional<Observation> wave(int point) {
    return wave(point, outcome(point));
  }

  private Optional<Observation> wave(int point, PointOutcome outcome) {
    return outcome.isSolved()
        ? Optional.of(new StoredWave(grid, point, outcome))
        : Optional.empty();
  }

  /** Adds the warnings about what is shown of the points. */
  void doubt(Shown shown) {
    // A stream's iterator reads no further than it is asked to.
    doubts.addAll(
        shown.doubts(
            () ->
                IntStream.range(first, end)
                    .mapToObj(this::wave)
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .iterator()));
  }

  /** The notes that hold for all points, with the largest error. */
  List<String> notes() {
    return withEstimate(sharedNotes);
  }

  /** Why there is nothing to write, if no point was solved. */
  public Optional<InputException> refusal() {
    return solved > 0
        ? Optional.empty()
        : Optional.of(grid.fault("Every point failed. The first is " + firstFailure));
  }

  /** The largest estimated error of any point. */
  OptionalDouble estimatedError() {
    return errors.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(errors.getMax());
  }

  /** How it went. */
  public List<String> summary() {
    return withEstimate(List.of("Solved " + solved + " of " + (end - first) + " points."));
  }

  private List<String> withEstimate(List<String> lines) {
    return Stream.concat(lines.stream(), ErrorEstimate.note(estimatedError()).stream()).toList();
  }

  private List<String> generalWarnings() {
    List<String> warnings = new ArrayList<>();
    if (solved < end - first) {
      warnings.add(
          (end - first - solved)
              + " of "
              + (end - first)
              + " points failed, and have no rows. The first is "
              + firstFailure);
    }
    warnings.addAll(sharedWarnings);
    warnings.addAll(doubts);
    return warnings;
  }

  /** The failures in brief, and each kind of warning once. */
  public List<String> warnings() {
    List<String> warnings = generalWarnings();
    RecurringWarnings recurring = new RecurringWarnings("point");
    // A place with no warnings makes every other warning name its points.
    recurring.add("", List.of());
    for (int point : remarkable) {
      recurring.add(
          grid.describe(point),
          outcome(point).warnings().stream().filter(one -> !sharedWarnings.contains(one)).toList());
    }
    List<String> own = recurring.list();
    own.stream().limit(MOST_WARNINGS).forEach(warnings::add);
    if (own.size() > MOST_WARNINGS) {
      warnings.add(
          "There are " + (own.size() - MOST_WARNINGS) + " more warnings. The CSV has all.");
    }
    return warnings;
  }

  /** One row for each point and frequency, under comments that name every failure and warning. */
  void writeCsv(Writer out, FurtherColumns further) throws IOException {
    Csv.comments(out, "#", grid.base().title(), fixedParameters(), notes(), generalWarnings());
    for (int point : remarkable) {
      PointOutcome outcome = outcome(point);
      if (!outcome.isSolved()) {
        out.write("# " + Text.inert("failed: " + failure(point, outcome)) + "\n");
      }
      for (String warning : ownWarnings(point, outcome)) {
        out.write("# " + Text.inert("warning: " + warning) + "\n");
      }
    }
    Csv.row(
        out, Stream.concat(grid.titles().stream(), further.titles().stream()).toList(), List.of());
    // Printing the digits takes a good share of a quick sweep's time, so it is shared out too.
    int batch =
        Math.max(Runtime.getRuntime().availableProcessors(), ROWS_PER_BATCH / grid.frequencies());
    for (int start = first; start < end; start += batch) {
      int from = start;
      List<PointOutcome> read =
          IntStream.range(from, Math.min(end, from + batch)).mapToObj(outcomes).toList();
      List<List<double[]>> more = new ArrayList<>();
      for (int at = 0; at < read.size(); at++) {
        more.add(further.next(from + at, wave(from + at, read.get(at))));
      }
      for (String rows :
          Parallel.map(read.size(), at -> rows(from + at, read.get(at), more.get(at)))) {
        out.write(rows);
      }
    }
  }

  private String rows(int point, PointOutcome outcome, List<double[]> further) {
    List<String> lead = new ArrayList<>(List.of(Integer.toString(point + 1)));
    lead.addAll(grid.swept(point).values());
    lead.add(Integer.toString(outcome.warnings().size()));
    StringBuilder rows = new StringBuilder();
    try {
      for (int i = 0; i < outcome.rows().size(); i++) {
        double[] row = outcome.rows().get(i);
        Csv.row(
            rows,
            Stream.concat(
                    lead.stream(),
                    Arrays.stream(row, 0, PointOutcome.COORDINATES).mapToObj(Text::coordinate))
                .toList(),
            Arrays.stream(row, PointOutcome.COORDINATES, row.length).boxed().toList(),
            further,
            i);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return rows.toString();
  }

  /** The parameters that are neither swept nor follow from one that is. */
  Map<String, Double> fixedParameters() {
    Map<String, Double> fixed = new LinkedHashMap<>(grid.base().parameters());
    fixed
        .keySet()
        .removeAll(SweepKeys.moving(grid.base().file(), grid.settings(), grid.swept(0).keySet()));
    return fixed;
  }
}
