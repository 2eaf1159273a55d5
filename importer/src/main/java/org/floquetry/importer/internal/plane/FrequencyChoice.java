package org.floquetry.importer.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.GridLines;

/**
 * One field to take from a file.
 *
 * @param field its index in the file
 */
record FrequencyChoice(int field, OptionalDouble hertz) {
  /** Wide enough for single precision, and for a frequency typed to four digits. */
  private static final double TOLERANCE = 5e-4;

  /** The wanted fields in the order asked, or else all of them by rising frequency. */
  static List<FrequencyChoice> among(double[] stated, List<Double> wanted) {
    List<FrequencyChoice> chosen = new ArrayList<>();
    if (Double.isNaN(stated[0])) {
      if (!wanted.isEmpty() && wanted.size() != stated.length) {
        throw Refusal.of(
            "the file holds "
                + (stated.length == 1 ? "one field" : stated.length + " fields")
                + " and states no frequency, but "
                + wanted.size()
                + " are asked for",
            "Give `frequencies` (--frequency) one entry for each field, or leave it out");
      }
      for (int field = 0; field < stated.length; field++) {
        chosen.add(
            new FrequencyChoice(
                field,
                wanted.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(wanted.get(field))));
      }
      return chosen;
    }
    double[] ascending = stated.clone();
    Arrays.sort(ascending);
    for (int i = 0; i < (wanted.isEmpty() ? stated.length : wanted.size()); i++) {
      double hertz = wanted.isEmpty() ? ascending[i] : wanted.get(i);
      double nearest = ascending[GridLines.nearest(ascending, hertz)];
      if (Math.abs(nearest - hertz) > TOLERANCE * hertz) {
        throw Refusal.of(
            "the file has no field at "
                + FileUnits.exact(hertz * 1e-9)
                + " GHz; it has "
                + describe(stated),
            "Pick from those with `frequencies` (--frequency)");
      }
      int field = 0;
      while (stated[field] != nearest) {
        field++;
      }
      chosen.add(new FrequencyChoice(field, OptionalDouble.of(nearest)));
    }
    return chosen;
  }

  static String describe(double[] stated) {
    double[] ascending = stated.clone();
    Arrays.sort(ascending);
    return Double.isNaN(stated[0]) ? "not stated" : FileUnits.gigahertz(ascending);
  }
}
