package org.floquetry.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What one file gives on the screen's plane. It may be only a piece of a phasor, so the tests of a
 * whole field wait until it becomes a map.
 *
 * @param position where the first plane that was used lies along the normal
 * @param axes the tangential components that are present
 * @param magnitudes whether the values in the file look like magnitudes
 * @param time the file's time factor; the grid is under exp(+jωt) already
 */
record Sheet(
    Grid grid,
    List<OptionalDouble> frequencies,
    Optional<Quantity> quantity,
    Axis normal,
    double position,
    Set<Axis> axes,
    boolean complex,
    boolean magnitudes,
    TimeConvention time,
    List<Map.Entry<String, String>> facts,
    List<String> warnings) {

  FieldMap toMap(String name) {
    if (axes.size() < 2) {
      throw Refusal.of(
          "the field lacks a tangential component: the screen's plane needs "
              + normal.first().letter()
              + " and "
              + normal.second().letter()
              + ", and one alone is a scalar",
          "Export the whole vector, or join the files of both components under `parts`");
    }
    if (magnitudes) {
      throw Refusal.magnitudes(0, "every value is real and none is negative");
    }
    List<FieldMap.Field> fields = new ArrayList<>();
    for (int field = 0; field < frequencies.size(); field++) {
      OptionalDouble frequency = frequencies.get(field);
      double[] tangential = parts(grid.fields.get(field), 0, Layer.TANGENTIAL);
      if (isZero(tangential)) {
        throw Refusal.of(
            "the tangential field is all zero or NaN"
                + (frequency.isPresent() ? " at " + Units.gigahertz(frequency.getAsDouble()) : ""),
            "Check that the plane is the screen's and not inside metal, and that the wave excites"
                + " the screen");
      }
      fields.add(
          new FieldMap.Field(
              frequency, tangential, parts(grid.fields.get(field), Layer.TANGENTIAL, Layer.PARTS)));
    }
    List<String> doubts = new ArrayList<>(warnings);
    if (!complex || grid.fields.stream().allMatch(Sheet::isReal)) {
      doubts.add(
          "the field is a real snapshot, not a phasor, and lacks whatever is in quadrature with it;"
              + " export the complex field, or join two phases under `parts`");
    }
    List<String> named = new ArrayList<>();
    for (String doubt : doubts) {
      if (!named.contains(name + ": " + doubt)) {
        named.add(name + ": " + doubt);
      }
    }
    return new FieldMap(
        name, quantity.orElse(null), grid.x, grid.y, fields, grid.outlined, facts, named);
  }

  private static double[] parts(double[] values, int from, int to) {
    int count = to - from;
    double[] parts = new double[values.length / Layer.PARTS * count];
    Arrays.setAll(parts, at -> values[at / count * Layer.PARTS + from + at % count]);
    return parts;
  }

  private static boolean isReal(double[] values) {
    for (int i = 1; i < values.length; i += 2) {
      if (values[i] != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }
}
