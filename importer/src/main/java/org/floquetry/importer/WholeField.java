package org.floquetry.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.grid.FieldGrid;
import org.floquetry.importer.internal.plane.ExtractedField;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** Makes a map of what one or several files gave, once it is known to be a whole vector field. */
final class WholeField {
  private WholeField() {}

  static FieldMap toMap(ExtractedField sheet, String name) {
    FieldGrid grid = sheet.grid();
    if (sheet.axes().size() < 2) {
      throw Refusal.of(
          "the field lacks a tangential component: the screen's plane needs "
              + Axes.letter(Axes.first(sheet.normal()))
              + " and "
              + Axes.letter(Axes.second(sheet.normal()))
              + ", and one alone is a scalar",
          "Export the whole vector, or join the files of both components under `parts`");
    }
    if (sheet.magnitudes()) {
      throw Refusal.magnitudes(0, "every value is real and none is negative");
    }
    List<FieldMap.Field> fields = new ArrayList<>();
    for (int field = 0; field < sheet.frequencies().size(); field++) {
      OptionalDouble frequency = sheet.frequencies().get(field);
      double[] tangential = parts(grid.fields.get(field), 0, PlaneSamples.TANGENTIAL);
      if (isZero(tangential)) {
        throw Refusal.of(
            "the tangential field is all zero or NaN"
                + (frequency.isPresent()
                    ? " at " + FileUnits.gigahertz(frequency.getAsDouble())
                    : ""),
            "Check that the plane is the screen's and not inside metal, and that the wave excites"
                + " the screen");
      }
      fields.add(
          new FieldMap.Field(
              frequency,
              tangential,
              parts(grid.fields.get(field), PlaneSamples.TANGENTIAL, PlaneSamples.PARTS)));
    }
    List<String> doubts = new ArrayList<>(sheet.warnings());
    if (!sheet.complex() || grid.fields.stream().allMatch(WholeField::isReal)) {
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
        name,
        sheet.quantity().orElse(null),
        grid.x,
        grid.y,
        fields,
        grid.outlined,
        sheet.facts(),
        named);
  }

  private static double[] parts(double[] values, int from, int to) {
    int count = to - from;
    double[] parts = new double[values.length / PlaneSamples.PARTS * count];
    Arrays.setAll(parts, at -> values[at / count * PlaneSamples.PARTS + from + at % count]);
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
