package org.floquetry.importer.internal.plane;

import java.util.List;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** Tells magnitudes from phasors by the values, for files whose titles do not admit to them. */
public final class Magnitudes {
  private Magnitudes() {}

  /**
   * Whether every value is real and not negative, though the field's direction varies. A true field
   * that bends round an edge changes sign in one component; a field of one direction need not.
   */
  public static boolean fill(List<double[]> fields) {
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (double[] values : fields) {
      for (int i = 0; i < values.length; i += PlaneSamples.PARTS) {
        if (values[i] < 0 || values[i + 1] != 0 || values[i + 2] < 0 || values[i + 3] != 0) {
          return false;
        }
        xx += values[i] * values[i];
        yy += values[i + 2] * values[i + 2];
        xy += values[i] * values[i + 2];
      }
    }
    return xx * yy - xy * xy > 1e-8 * (xx + yy) * (xx + yy);
  }
}
