package org.floquetry.profile.internal.map;

import java.util.List;
import org.floquetry.profile.internal.tracing.MapSamples;

/**
 * The incident polarisations that some exports were simulated with, judged from their mean
 * currents.
 *
 * @param degrees the strongest direction of the electric field or the current, from 0 to 180
 * @param both whether the direction across it is present too
 */
record Polarisations(long degrees, boolean both) {
  private static final double PRESENT = 0.1;

  static Polarisations of(List<MapSamples> exports, boolean aperture) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (MapSamples samples : exports) {
      double total = 0;
      for (double value : samples.magnitude) {
        total += value;
      }
      for (double[] current : samples.currents) {
        double x = 0;
        double y = 0;
        for (int at = 0; at < current.length; at += 2) {
          x += current[at] / total;
          y += current[at + 1] / total;
        }
        xx += x * x;
        xy += x * y;
        yy += y * y;
      }
    }
    double spread = Math.hypot(xx - yy, 2 * xy);
    double angle = Math.toDegrees(Math.atan2(2 * xy, xx - yy) / 2) + (aperture ? 90 : 0);
    return new Polarisations(
        Math.floorMod(Math.round(angle), 180),
        xx + yy - spread > PRESENT * PRESENT * (xx + yy + spread));
  }

  /** The strongest direction, in words. */
  String direction() {
    return degrees % 90 == 0 ? (degrees == 0 ? "x" : "y") : degrees + " degrees from x";
  }

  /** What a screen of these fields alone cannot vouch for. */
  String doubt() {
    String across = new Polarisations((degrees + 90) % 180, false).direction();
    return "With 'refine: false' the screen has only the exported fields. "
        + (both
            ? "They hold both polarisations"
            : "They answer to E along "
                + direction()
                + " in the map's own axes, so it cannot vouch"
                + " for the polarisation with E along "
                + across
                + ", or for cross-polarisation")
        + ". Resonances, angles and close neighbours that the exports did not show are missed.";
  }
}
