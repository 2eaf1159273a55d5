package org.floquetry.design.internal.sweep;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.stackfile.ParsedDesign;

/**
 * What came of one point of a sweep.
 *
 * @param failure empty if the point was solved
 * @param rows for each frequency: it in GHz, θ and φ in degrees, and the values of the columns
 * @param error the estimated error in S. It ends a record, and older journals do without it.
 */
record PointOutcome(
    String failure,
    List<String> warnings,
    List<String> notes,
    List<double[]> rows,
    OptionalDouble error) {
  /** The numbers of a row that come before the columns' values. */
  static final int COORDINATES = 3;

  static final PointOutcome OUT_OF_MEMORY =
      failed("It needs more memory. Raise that, as with JAVA_OPTS=-Xmx4g, or lower 'accuracy'.");

  static PointOutcome failed(String reason) {
    return new PointOutcome(reason, List.of(), List.of(), List.of(), OptionalDouble.empty());
  }

  static PointOutcome of(ParsedDesign design, Response response, ResultColumns columns) {
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < response.size(); i++) {
      List<Double> values = columns.values(response, i);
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
    List<String> warnings =
        Stream.concat(design.warnings().stream(), response.warnings().stream()).distinct().toList();
    return new PointOutcome(
        "",
        warnings,
        Stream.concat(design.notes().stream(), response.notes().stream()).toList(),
        rows,
        response.estimatedError());
  }

  PointOutcome withWarning(String warning) {
    return new PointOutcome(
        failure, Stream.concat(warnings.stream(), Stream.of(warning)).toList(), notes, rows, error);
  }

  boolean isSolved() {
    return failure.isEmpty();
  }

  /** Its bytes in a journal. */
  byte[] encoded() {
    List<List<byte[]>> groups =
        Stream.of(List.of(failure), warnings, notes)
            .map(texts -> texts.stream().map(t -> t.getBytes(StandardCharsets.UTF_8)).toList())
            .toList();
    int size =
        Integer.BYTES * (groups.size() + 1)
            + groups.stream().flatMap(List::stream).mapToInt(t -> Integer.BYTES + t.length).sum()
            + rows.stream().mapToInt(row -> Integer.BYTES + Double.BYTES * row.length).sum()
            + (error.isPresent() ? Double.BYTES : 0);
    ByteBuffer out = ByteBuffer.allocate(size);
    for (List<byte[]> texts : groups) {
      out.putInt(texts.size());
      texts.forEach(letters -> out.putInt(letters.length).put(letters));
    }
    out.putInt(rows.size());
    for (double[] row : rows) {
      out.putInt(row.length);
      for (double value : row) {
        out.putDouble(value);
      }
    }
    error.ifPresent(out::putDouble);
    return out.array();
  }

  static PointOutcome decoded(ByteBuffer in) {
    String failure = texts(in).get(0);
    List<String> warnings = texts(in);
    List<String> notes = texts(in);
    List<double[]> rows = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      double[] row = new double[in.getInt()];
      Arrays.setAll(row, at -> in.getDouble());
      rows.add(row);
    }
    return new PointOutcome(
        failure,
        warnings,
        notes,
        rows,
        in.hasRemaining() ? OptionalDouble.of(in.getDouble()) : OptionalDouble.empty());
  }

  private static List<String> texts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      byte[] letters = new byte[in.getInt()];
      in.get(letters);
      texts.add(new String(letters, StandardCharsets.UTF_8));
    }
    return texts;
  }
}
