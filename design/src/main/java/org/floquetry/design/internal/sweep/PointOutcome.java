package org.floquetry.design.internal.sweep;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.journal.RecordContent;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.stackfile.ParsedDesign;

/**
 * What came of one point of a sweep. In a record, the error and then the details come last, and the
 * journals of earlier versions end before one or both.
 *
 * @param failure empty if the point was solved
 * @param rows for each frequency: it in GHz, θ and φ in degrees, and the values of the columns
 * @param error the estimated error in S
 */
record PointOutcome(
    String failure,
    List<String> warnings,
    List<String> notes,
    List<double[]> rows,
    OptionalDouble error,
    Optional<PointDetails> details) {
  /** The numbers of a row that come before the columns' values. */
  static final int COORDINATES = 3;

  static final PointOutcome OUT_OF_MEMORY =
      failed("It needs more memory. Raise that, as with JAVA_OPTS=-Xmx4g, or lower 'accuracy'.");

  static PointOutcome failed(String reason) {
    return new PointOutcome(
        reason, List.of(), List.of(), List.of(), OptionalDouble.empty(), Optional.empty());
  }

  static PointOutcome of(ParsedDesign design, Response response, ResultColumns columns) {
    Observation wave = design.observed(response);
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < response.size(); i++) {
      List<Double> values = columns.values(wave, i);
      double[] row = new double[COORDINATES + values.size()];
      row[0] = response.frequency(i) / 1e9;
      row[1] = Math.toDegrees(response.incidence().theta());
      row[2] = Math.toDegrees(response.incidence().phi());
      for (int at = 0; at < values.size(); at++) {
        row[COORDINATES + at] = values.get(at);
        if (!Double.isFinite(row[COORDINATES + at])) {
          throw new IllegalStateException("A result is " + values.get(at) + ".");
        }
      }
      rows.add(row);
    }
    return new PointOutcome(
        "",
        Stream.concat(design.warnings().stream(), response.warnings().stream()).distinct().toList(),
        Stream.concat(design.notes().stream(), response.notes().stream()).toList(),
        rows,
        response.estimatedError(),
        Optional.of(PointDetails.of(wave)));
  }

  PointOutcome withWarning(String warning) {
    return new PointOutcome(
        failure,
        Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
        notes,
        rows,
        error,
        details);
  }

  boolean isSolved() {
    return failure.isEmpty();
  }

  /** Its bytes in a journal. NaN stands for no error. */
  byte[] encoded() {
    RecordContent content =
        new RecordContent()
            .texts(List.of(failure))
            .texts(warnings)
            .texts(notes)
            .rows(rows)
            .bare(error.orElse(Double.NaN));
    details.ifPresent(
        more -> content.texts(more.absorbers()).rows(more.absorbed()).rows(more.lobes()));
    return content.toBytes();
  }

  static PointOutcome decoded(ByteBuffer in) {
    String failure = RecordContent.texts(in).get(0);
    List<String> warnings = RecordContent.texts(in);
    List<String> notes = RecordContent.texts(in);
    List<double[]> rows = RecordContent.rows(in);
    double error = in.hasRemaining() ? in.getDouble() : Double.NaN;
    return new PointOutcome(
        failure,
        warnings,
        notes,
        rows,
        Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(error),
        in.hasRemaining()
            ? Optional.of(
                new PointDetails(
                    RecordContent.texts(in), RecordContent.rows(in), RecordContent.rows(in)))
            : Optional.empty());
  }
}
