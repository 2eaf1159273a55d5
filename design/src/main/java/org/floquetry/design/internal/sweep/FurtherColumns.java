package org.floquetry.design.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Observation;

/**
 * The quantities that a sweep's table adds to its usual columns. With one frequency, a phase is
 * unwrapped from point to point along the horizontal axis of the plots.
 */
final class FurtherColumns {
  private final SweepGrid grid;
  private final List<NamedQuantity> quantities;
  private final OptionalInt along;

  /** For each quantity, the last value of each curve that is under way. */
  private final double[][] last;

  FurtherColumns(SweepGrid grid, List<NamedQuantity> wanted, OptionalInt along) {
    this.grid = grid;
    this.along = along;
    quantities = grid.columns().lacking(wanted);
    last = new double[quantities.size()][along.isPresent() ? grid.stride(along.getAsInt()) : 1];
  }

  List<String> titles() {
    return quantities.stream().map(NamedQuantity::name).toList();
  }

  /** The values of each quantity at the frequencies of a point. Every point must come, in order. */
  List<double[]> next(int point, Optional<Observation> wave) {
    boolean starts = along.isEmpty() || grid.index(point, along.getAsInt()) == 0;
    List<double[]> columns = new ArrayList<>();
    for (int at = 0; at < quantities.size(); at++) {
      NamedQuantity quantity = quantities.get(at);
      double[] values = wave.map(quantity::over).orElse(new double[0]);
      int curve = point % last[at].length;
      if (starts) {
        last[at][curve] = Double.NaN;
      }
      if (values.length == 1 && !Double.isNaN(values[0])) {
        values[0] = quantity.following(last[at][curve], values[0]);
        last[at][curve] = values[0];
      }
      columns.add(values);
    }
    return columns;
  }
}
