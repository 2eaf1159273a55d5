package org.floquetry.circuit.internal.line;

import java.util.Optional;
import org.floquetry.circuit.internal.model.Conduction;
import org.floquetry.circuit.internal.model.Vacuum;

/**
 * The proximity effect on a patch of several skin depths. A conductor at a distance d draws the
 * current to the nearer face, which up to doubles the loss. The image of a harmonic of the current
 * J puts a field of (J/2) exp(−2 |k| d) on both faces, and that meets the arms of its {@link
 * Conduction}.
 *
 * @param ahead the distance to an aperture screen in front, or infinity
 * @param behind the same to one behind, or to the ground plane
 */
record Proximity(LossySheet sheet, double ahead, double behind) {
  /** That of a plane of a chain, if it is a patch of metal. */
  static Optional<Proximity> of(Chain chain, int plane) {
    return chain
        .planes()
        .get(plane)
        .loss()
        .filter(sheet -> !sheet.aperture())
        .map(sheet -> new Proximity(sheet, distance(chain, plane, -1), distance(chain, plane, 1)));
  }

  private static double distance(Chain chain, int plane, int step) {
    double distance = 0;
    for (int at = plane + step; at >= 0 && at <= chain.last(); at += step) {
      distance += chain.sections().get(Math.min(at, at - step)).thickness();
      Chain.Plane other = chain.planes().get(at);
      boolean film =
          other.loss().filter(loss -> loss.metal() instanceof Conduction.Film).isPresent();
      if ((other.isAperture() && !film) || (at == chain.last() && chain.back().isGround())) {
        return distance;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The most resistance that it adds, over the impedance of free space. */
  double resistance(double frequency) {
    return sheet.metal().arm(frequency).re() / (2 * Vacuum.IMPEDANCE);
  }

  /**
   * The share of that which a harmonic meets. The (0,0) lines have a part of it in their arms.
   * Those also lie in parallel in the path of the patch's own current, which is taken out here.
   */
  double share(double wavenumber, boolean specular) {
    double difference = image(wavenumber, ahead) - image(wavenumber, behind);
    double inArms = specular ? sheet.share() : 0;
    return difference * difference * (1 - inArms) - inArms;
  }

  private static double image(double wavenumber, double distance) {
    return Double.isFinite(distance) ? Math.exp(-2 * wavenumber * distance) : 0;
  }
}
